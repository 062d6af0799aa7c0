// The WGSL twin of fetch.glsl.
fn fetchBand(p: vec2f, dx: vec2f, dy: vec2f, filterWidth: f32) -> f32 {
    return dot(textureSampleLevel(peerTexture, peerTextureSampler, p, 0.0), vec4f(1.5)) - 3.0;
}
