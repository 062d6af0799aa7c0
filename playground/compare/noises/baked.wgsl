// The WGSL twin of baked.glsl, which has the comments.

fn bakedBand(p: vec2f, dx: vec2f, dy: vec2f, filterWidth: f32) -> f32 {
    let widen = 2.8 * filterWidth;
    return (textureSampleGrad(peerTexture, peerTextureSampler, p, dx * widen, dy * widen).r - 0.5) * 6.0;
}
