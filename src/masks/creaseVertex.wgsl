// The scale along the mesh's own axes, with z negative if it is mirrored. Where the vertices hold distances to creases, x and y are
// those: convex, then concave. See creaseData.ts.
fn noiseCreaseScale(index: i32, world: mat4x4f, skinScale: f32) -> vec3f {
    var scale = skinScale * vec3f(length(world[0].xyz), length(world[1].xyz), length(world[2].xyz));
#ifdef FIELD
    let pair = textureLoad(DISTANCES, vec2i((index / 2) % SURFACE_ROW, (index / 2) / SURFACE_ROW), 0);
    scale = vec3f(select(pair.zw, pair.xy, index % 2 == 0), 1.0) * (scale.x + scale.y + scale.z) / 3.0;
#endif
    return vec3f(scale.xy, scale.z * sign(dot(cross(world[0].xyz, world[1].xyz), world[2].xyz)));
}
