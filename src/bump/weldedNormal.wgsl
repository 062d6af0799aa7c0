// A vertex's normal, or where normals are split, the one that all vertices at its point share: see weldNormals.ts.
fn noiseWeldedNormal$(index: i32, normal: vec3f) -> vec3f {
#ifdef SPLIT
    let record = textureLoad(DIRECTIONS, vec2i(index % SURFACE_ROW, index / SURFACE_ROW), 0);
    return normal * (1.0 - record.w) + record.xyz;
#else
    return normal;
#endif
}
