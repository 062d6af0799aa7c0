// The surface at a vertex, from its precomputed record: see surfaceData.ts.

fn noiseRecord$(record: i32, texel: i32) -> vec2i {
    return vec2i((2 * record + texel) % SURFACE_ROW, (2 * record) / SURFACE_ROW);
}

// info holds the UV origin and the scale that a skeleton gives the mesh at rest.
fn noiseVertexSurface$(index: i32, position: vec3f, uv: vec2f, world: mat4x4f, info: vec3f) -> NoiseSurface {
    let head = textureLoad(RECORDS, noiseRecord$(index, 0), 0);
    let tail = textureLoad(RECORDS, noiseRecord$(index, 1), 0);
    let isometry = noiseIsometry$(world, info.z);
    var surface: NoiseSurface;
#ifdef STRAINED
    let strain = textureLoad(STRAINS, noiseRecord$(index, 0), 0);
    surface.strainDiagonal = strain.xyz;
    surface.strainShear = vec3f(strain.w, textureLoad(STRAINS, noiseRecord$(index, 1), 0).xy);
#endif
#ifdef PROJECTED
    let folded = vec2f(f32(i32(tail.w) >> 12u), f32(i32(tail.w) & 4095)) / 2047.0 - 1.0;
    let depth = 1.0 - abs(folded.x) - abs(folded.y);
    let normal = vec3f(folded - max(-depth, 0.0) * (2.0 * step(vec2f(0.0), folded) - 1.0), depth);
    return noiseSurface$(surface, world, isometry, position, normalize(normal));
#else
    let islandHead = textureLoad(RECORDS, noiseRecord$(i32(tail.z), 0), 0);
    let islandTail = textureLoad(RECORDS, noiseRecord$(i32(tail.z), 1), 0);
    let island = mat2x3f(islandHead.xyz, vec3f(islandHead.w, islandTail.xy));
    return noiseSurface$(surface, world, isometry, uv - info.xy, mat2x3f(head.xyz, vec3f(head.w, tail.xy)), island);
#endif
}

// Section 5: J J^t at a vertex, from the projection of its tangent plane.
fn noiseVertexFootprint$(surface: NoiseSurface, worldPosition: vec4f, viewProjection: mat4x4f, viewport: vec2f) -> vec3f {
    let clip = viewProjection * worldPosition;
    let first = viewProjection * vec4f(surface.positionDx, 0.0);
    let second = viewProjection * vec4f(surface.positionDy, 0.0);
    let gain = 0.5 * viewport / max(clip.w * clip.w, 1e-12);
    let steps = noiseDuals(vec3f(gain * (first.xy * clip.w - clip.xy * first.w), 0.0), vec3f(gain * (second.xy * clip.w - clip.xy * second.w), 0.0));
    return noiseTransform(noiseGram(steps), vec2f(surface.dx.x, surface.dy.x), vec2f(surface.dx.y, surface.dy.y));
}
