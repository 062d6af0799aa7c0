// A vertex's normal, or where normals are split, the one that all vertices at its point share: see weldNormals.ts.
vec3 noiseWeldedNormal$(int index, vec3 normal) {
#ifdef SPLIT
    vec4 record = texelFetch(DIRECTIONS, ivec2(index % SURFACE_ROW, index / SURFACE_ROW), 0);
    return normal * (1.0 - record.w) + record.xyz;
#else
    return normal;
#endif
}
