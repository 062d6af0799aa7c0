// The WGSL twin of perlin.glsl, which has the comments.

fn noiseCorners$(key: vec4u, x: vec4f, y: vec4f, z: f32) -> vec4f {
    let first = key * (key ^ vec4u(0x7feb352du));
    let second = first + first;
    let axis = bitcast<vec4i>(second + second);
    let u = select(y, x, axis < vec4i(0x2aaaaaab));
    let v = select(vec4f(z), y, axis < vec4i(-0x2aaaaaab));
    let top = vec4u(0x80000000u);
    return bitcast<vec4f>(bitcast<vec4u>(u) ^ (first & top)) + bitcast<vec4f>(bitcast<vec4u>(v) ^ (second & top));
}

fn noiseLattice$(p: vec3f, seed: u32) -> f32 {
    let cell = floor(p);
    let t = p - cell;
    let primes = vec3u(0x8da6b343u, 0xd8163841u, 0xcb1ab31fu);
    let low = vec3u(vec3i(cell)) * primes;
    let high = low + primes;
    let h = vec2u(low.x, high.x).xyxy ^ vec2u(low.y, high.y).xxyy;
    let x = t.x - vec4f(0.0, 1.0, 0.0, 1.0);
    let y = t.y - vec4f(0.0, 0.0, 1.0, 1.0);
    let fade = t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
    let n = mix(noiseCorners$(h ^ vec4u(low.z ^ seed), x, y, t.z), noiseCorners$(h ^ vec4u(high.z ^ seed), x, y, t.z - 1.0), fade.z);
    let m = mix(n.xy, n.zw, fade.y);
    return mix(m.x, m.y, fade.x);
}

fn noiseDeviation$(p: NoiseInputs, power: f32) -> f32 {
    return power * min(p.octaves - p.octave, 1.0);
}

// One octave. perlin.ts explains the constants.
fn noiseMapped$(surface: NoiseSurface, p: NoiseInputs) -> NoiseSum {
#ifdef FILTERED
    let reach = p.frequency * (p.filterWidth * sqrt(max(dot(surface.dx, surface.dx), dot(surface.dy, surface.dy))) / CUT_OFF);
#else
    let reach = 0.0;
#endif
    let kept = 1.0 - smoothstep(0.0, 1.0, reach);
    var sum = noiseZero();
    sum.variance = 1.0 - kept * kept;
    if (reach < 1.0) {
        let turned = mat3x3f(LATTICE_TURN) * surface.coord;
        let at = turned * p.frequency + (p.octave + 1.0) * vec3f(OCTAVE_SHIFT);
        sum.value = (kept / OCTAVE_DEVIATION) * noiseLattice$(at, SEED + u32(p.octave) * 0x9e3779b9u);
    }
    return sum;
}
