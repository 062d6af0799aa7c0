// The WGSL twin of wavelet.glsl, which has the comments.

fn waveletFetch(uv: vec2f) -> f32 {
    return textureSampleLevel(peerTexture, peerTextureSampler, uv, 0.0).r;
}

fn waveletBand(p: vec2f, dx: vec2f, dy: vec2f, filterWidth: f32) -> f32 {
    let reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (2.65 * 0.48);
    if (reach >= 1.0) {
        return 0.0;
    }
    let cell = floor(p);
    let t = p - cell;
    let last = 0.5 * t * t;
    let first = last - t + 0.5;
    let upper = 0.25 + 0.5 * t;
    let a = (cell + 0.5 - first / (1.0 - upper)) / 256.0;
    let b = (cell + 0.5 + last / upper) / 256.0;
    let low = mix(waveletFetch(a), waveletFetch(vec2f(b.x, a.y)), upper.x);
    let high = mix(waveletFetch(vec2f(a.x, b.y)), waveletFetch(b), upper.x);
    return (mix(low, high, upper.y) - 0.5) * 20.0 * (1.0 - smoothstep(0.0, 1.0, reach));
}
