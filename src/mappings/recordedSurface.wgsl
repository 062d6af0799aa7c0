// The surface at a vertex, from its precomputed record: see surfaceData.ts.

fn noiseRecord$(record: i32, texel: i32) -> vec2i {
    return vec2i((2 * record + texel) % SURFACE_ROW, (2 * record) / SURFACE_ROW);
}

// The same as unpackNormal: an octahedral map, with 12 bits for each coordinate.
fn noiseUnpackNormal$(bits: i32) -> vec3f {
    let folded = vec2f(f32(bits >> 12u), f32(bits & 4095)) / 2047.0 - 1.0;
    let depth = 1.0 - abs(folded.x) - abs(folded.y);
    return normalize(vec3f(folded - max(-depth, 0.0) * (2.0 * step(vec2f(0.0), folded) - 1.0), depth));
}

// info holds the UV origin and the scale that a skeleton gives the mesh at rest.
fn noiseRecordedSurface$(index: i32, position: vec3f, uv: vec2f, world: mat4x4f, info: vec3f) -> NoiseSurface {
    let head = textureLoad(RECORDS, noiseRecord$(index, 0), 0);
    let tail = textureLoad(RECORDS, noiseRecord$(index, 1), 0);
    var point: NoiseVertex;
    point.position = position;
#ifdef READS_UV
    let islandHead = textureLoad(RECORDS, noiseRecord$(i32(tail.z), 0), 0);
    let islandTail = textureLoad(RECORDS, noiseRecord$(i32(tail.z), 1), 0);
    point.uv = uv - info.xy;
    point.tangents = mat2x3f(head.xyz, vec3f(head.w, tail.xy));
    point.island = mat2x3f(islandHead.xyz, vec3f(islandHead.w, islandTail.xy));
#else
    point.normal = noiseUnpackNormal$(i32(tail.w));
#endif
    var surface: NoiseSurface;
#ifdef STRAINED
    let strain = textureLoad(STRAINS, noiseRecord$(index, 0), 0);
    surface.strainDiagonal = strain.xyz;
    surface.strainShear = vec3f(strain.w, textureLoad(STRAINS, noiseRecord$(index, 1), 0).xy);
#endif
    return noiseSurface$(surface, noiseAnchor$(point, world, info.z));
}
