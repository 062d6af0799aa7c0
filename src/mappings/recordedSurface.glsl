// The surface at a vertex, from its precomputed record: see surfaceData.ts.

ivec2 noiseRecord$(int record, int texel) {
    return ivec2((2 * record + texel) % SURFACE_ROW, (2 * record) / SURFACE_ROW);
}

// The same as unpackNormal: an octahedral map, with 12 bits for each coordinate.
vec3 noiseUnpackNormal$(int bits) {
    vec2 folded = vec2(float(bits >> 12u), float(bits & 4095)) / 2047.0 - 1.0;
    float depth = 1.0 - abs(folded.x) - abs(folded.y);
    return normalize(vec3(folded - max(-depth, 0.0) * (2.0 * step(vec2(0.0), folded) - 1.0), depth));
}

// info holds the UV origin and the scale that a skeleton gives the mesh at rest.
NoiseSurface noiseRecordedSurface$(int index, vec3 position, vec2 uv, mat4 world, vec3 info) {
    vec4 head = texelFetch(RECORDS, noiseRecord$(index, 0), 0);
    vec4 tail = texelFetch(RECORDS, noiseRecord$(index, 1), 0);
    NoiseVertex point;
    point.position = position;
#ifdef READS_UV
    vec4 islandHead = texelFetch(RECORDS, noiseRecord$(int(tail.z), 0), 0);
    vec4 islandTail = texelFetch(RECORDS, noiseRecord$(int(tail.z), 1), 0);
    point.uv = uv - info.xy;
    point.tangents = mat2x3(head.xyz, vec3(head.w, tail.xy));
    point.island = mat2x3(islandHead.xyz, vec3(islandHead.w, islandTail.xy));
#else
    point.normal = noiseUnpackNormal$(int(tail.w));
#endif
    NoiseSurface surface;
#ifdef STRAINED
    vec4 strain = texelFetch(STRAINS, noiseRecord$(index, 0), 0);
    surface.strainDiagonal = strain.xyz;
    surface.strainShear = vec3(strain.w, texelFetch(STRAINS, noiseRecord$(index, 1), 0).xy);
#endif
    return noiseSurface$(surface, noiseAnchor$(point, world, info.z));
}
