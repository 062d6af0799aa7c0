// The WGSL twin of perlinNoise.glsl, which has the comments.

fn perlinCorners$(key: vec4u, x: vec4f, y: vec4f, z: f32) -> vec4f {
    let first = key * (key ^ vec4u(0x7feb352du));
    let second = first + first;
    let axis = bitcast<vec4i>(second + second);
    let u = select(y, x, axis < vec4i(0x2aaaaaab));
    let v = select(vec4f(z), y, axis < vec4i(-0x2aaaaaab));
    let top = vec4u(0x80000000u);
    return bitcast<vec4f>(bitcast<vec4u>(u) ^ (first & top)) + bitcast<vec4f>(bitcast<vec4u>(v) ^ (second & top));
}

fn perlinLattice$(p: vec3f, seed: u32) -> f32 {
    let cell = floor(p);
    let t = p - cell;
    let primes = vec3u(0x8da6b343u, 0xd8163841u, 0xcb1ab31fu);
    let low = vec3u(vec3i(cell)) * primes;
    let high = low + primes;
    let h = vec2u(low.x, high.x).xyxy ^ vec2u(low.y, high.y).xxyy;
    let x = t.x - vec4f(0.0, 1.0, 0.0, 1.0);
    let y = t.y - vec4f(0.0, 0.0, 1.0, 1.0);
    let fade = t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
    let n = mix(perlinCorners$(h ^ vec4u(low.z ^ seed), x, y, t.z), perlinCorners$(h ^ vec4u(high.z ^ seed), x, y, t.z - 1.0), fade.z);
    let m = mix(n.xy, n.zw, fade.y);
    return mix(m.x, m.y, fade.x);
}

fn perlinNoise$(position: vec3f, frequency: f32, octaves: f32, persistence: f32, lacunarity: f32, filterWidth: f32, dx: vec3f, dy: vec3f) -> vec3f {
    var p = mat3x3f(2.0, 3.0, 6.0, 3.0, -6.0, 2.0, 6.0, 2.0, -3.0) * position * (frequency * 1.81 / 7.0);
#ifdef CLAMPED
    var reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) * frequency / 0.48;
#else
    var reach = 0.0;
#endif
    var amplitude = 1.0;
    var sums = vec3f(0.0);
    for (var k = 0.0; k < min(max(octaves, 1.0), 16.0); k += 1.0) {
        let full = amplitude * min(max(octaves, 1.0) - k, 1.0);
        let kept = full * (1.0 - smoothstep(0.0, 1.0, reach));
        sums += vec3f(0.0, kept * kept, full * full);
        if (reach < 1.0) {
            sums.x += kept * perlinLattice$(p + (k + 1.0) * vec3f(0.37, 0.61, 0.83), SEED + u32(k) * 0x9e3779b9u);
        }
        p *= lacunarity;
        reach *= lacunarity;
        amplitude *= persistence;
    }
    let n = sums.x * inverseSqrt(sums.z) / 0.27;
    return vec3f(0.5 + n / 6.0, n, 1.0 - sums.y / sums.z);
}
