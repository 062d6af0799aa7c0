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

fn noiseFace$(keys: vec4u, t: vec2f, z: f32, fade: vec4f) -> vec4f {
    let n = noiseCorners$(keys, t.x - vec4f(0.0, 1.0, 0.0, 1.0), t.y - vec4f(0.0, 0.0, 1.0, 1.0), z);
    let m = mix(n.xy, n.zw, fade.y);
    var face = vec4f(0.0, 0.0, 0.0, mix(m.x, m.y, fade.x));
#ifdef GRADIENT
    let weights = vec2f(1.0 - fade.x, fade.x).xyxy * vec2f(1.0 - fade.y, fade.y).xxyy;
    face.x = dot(weights, noiseCorners$(keys, vec4f(1.0), vec4f(0.0), 0.0)) + fade.z * (m.y - m.x);
    face.y = dot(weights, noiseCorners$(keys, vec4f(0.0), vec4f(1.0), 0.0)) + fade.w * mix(n.z - n.x, n.w - n.y, fade.x);
    face.z = dot(weights, noiseCorners$(keys, vec4f(0.0), vec4f(0.0), 1.0));
#endif
    return face;
}

fn noiseTraits$() -> vec2f {
    return vec2f(CUT_OFF, STEEPNESS);
}

fn noiseRead$(site: NoiseSite$, p: NoiseInputs) -> NoiseReading$ {
    let cell = floor(site.at);
    let t = site.at - cell;
    let fade = t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
    let slope = 30.0 * t * t * (t - 1.0) * (t - 1.0);
#ifdef SOLID
    let low = vec3u(vec3i(cell) + site.origin) * vec3u(CELL_PRIMES);
    let high = low + vec3u(CELL_PRIMES);
    let keys = vec2u(low.x, high.x).xyxy ^ vec2u(low.y, high.y).xxyy;
    let front = noiseFace$(keys ^ vec4u(low.z ^ site.key), t.xy, t.z, vec4f(fade.xy, slope.xy));
    let back = noiseFace$(keys ^ vec4u(high.z ^ site.key), t.xy, t.z - 1.0, vec4f(fade.xy, slope.xy));
    var sum = mix(front, back, fade.z);
    sum.z += slope.z * (back.w - front.w);
#else
    let start = noiseFrom$(site, cell);
    let keys = vec4u(noiseKey$(start, vec3i(0)), noiseKey$(start, vec3i(1, 0, 0)), noiseKey$(start, vec3i(0, 1, 0)), noiseKey$(start, vec3i(1, 1, 0)));
    let sum = noiseFace$(keys * (keys ^ vec4u(0x846ca68bu)), t.xy, 0.0, vec4f(fade.xy, slope.xy));
#endif
    return NoiseReading$(sum.w / OCTAVE_DEVIATION, sum.xyz / OCTAVE_DEVIATION, 0.0, vec3f(0.0));
}
