// The scale along the mesh's own axes, with z negative if it is mirrored. Where the vertices hold distances to creases, x and y are
// those: convex, then concave. See creaseData.ts.
vec3 noiseCreaseScale(int index, mat4 world, float skinScale) {
    vec3 scale = skinScale * vec3(length(world[0].xyz), length(world[1].xyz), length(world[2].xyz));
#ifdef FIELD
    vec4 pair = texelFetch(DISTANCES, ivec2((index / 2) % SURFACE_ROW, (index / 2) / SURFACE_ROW), 0);
    scale = vec3(index % 2 == 0 ? pair.xy : pair.zw, 1.0) * (scale.x + scale.y + scale.z) / 3.0;
#endif
    return vec3(scale.xy, scale.z * sign(dot(cross(world[0].xyz, world[1].xyz), world[2].xyz)));
}
