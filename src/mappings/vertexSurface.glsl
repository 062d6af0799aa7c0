// The surface at a vertex, from its precomputed record: see surfaceData.ts.

ivec2 noiseRecord$(int record, int texel) {
    return ivec2((2 * record + texel) % SURFACE_ROW, (2 * record) / SURFACE_ROW);
}

// info holds the UV origin and the scale that a skeleton gives the mesh at rest.
NoiseSurface noiseVertexSurface$(int index, vec3 position, vec2 uv, mat4 world, vec3 info) {
    vec4 head = texelFetch(RECORDS, noiseRecord$(index, 0), 0);
    vec4 tail = texelFetch(RECORDS, noiseRecord$(index, 1), 0);
    mat3 isometry = noiseIsometry$(world, info.z);
    NoiseSurface surface;
#ifdef STRAINED
    vec4 strain = texelFetch(STRAINS, noiseRecord$(index, 0), 0);
    surface.strainDiagonal = strain.xyz;
    surface.strainShear = vec3(strain.w, texelFetch(STRAINS, noiseRecord$(index, 1), 0).xy);
#endif
#ifdef PROJECTED
    vec2 folded = vec2(float(int(tail.w) >> 12u), float(int(tail.w) & 4095)) / 2047.0 - 1.0;
    float depth = 1.0 - abs(folded.x) - abs(folded.y);
    vec3 normal = vec3(folded - max(-depth, 0.0) * (2.0 * step(vec2(0.0), folded) - 1.0), depth);
    return noiseSurface$(surface, world, isometry, position, normalize(normal));
#else
    vec4 islandHead = texelFetch(RECORDS, noiseRecord$(int(tail.z), 0), 0);
    vec4 islandTail = texelFetch(RECORDS, noiseRecord$(int(tail.z), 1), 0);
    mat2x3 island = mat2x3(islandHead.xyz, vec3(islandHead.w, islandTail.xy));
    return noiseSurface$(surface, world, isometry, uv - info.xy, mat2x3(head.xyz, vec3(head.w, tail.xy)), island);
#endif
}

// Section 5: J J^t at a vertex, from the projection of its tangent plane.
vec3 noiseVertexFootprint$(NoiseSurface surface, vec4 worldPosition, mat4 viewProjection, vec2 viewport) {
    vec4 clip = viewProjection * worldPosition;
    vec4 first = viewProjection * vec4(surface.positionDx, 0.0);
    vec4 second = viewProjection * vec4(surface.positionDy, 0.0);
    vec2 gain = 0.5 * viewport / max(clip.w * clip.w, 1e-12);
    mat2x3 steps = noiseDuals(vec3(gain * (first.xy * clip.w - clip.xy * first.w), 0.0), vec3(gain * (second.xy * clip.w - clip.xy * second.w), 0.0));
    return noiseTransform(noiseGram(steps), vec2(surface.dx.x, surface.dy.x), vec2(surface.dx.y, surface.dy.y));
}
