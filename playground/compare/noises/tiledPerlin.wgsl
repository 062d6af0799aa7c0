// The WGSL twin of tiledPerlin.glsl, which has the comments.

fn tiledPerlinBand(p: vec3f, dx: vec3f, dy: vec3f, filterWidth: f32) -> f32 {
    let reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (1.88 * 0.48);
    if (reach >= 1.0) {
        return 0.0;
    }
    let at = (mat3x3f(2.0, 3.0, 6.0, 3.0, -6.0, 2.0, 6.0, 2.0, -3.0) * (1.0 / (7.0 * 8.0))) * p;
    let fine = (textureSampleLevel(peerTexture, peerTextureSampler, at, 0.0).rg - 0.5) * 8.0;
    let phase = 1.5 * (textureSampleLevel(peerTexture, peerTextureSampler, at / 9.0, 0.0).r - 0.5) * 8.0;
    return (fine.x * cos(phase) - fine.y * sin(phase)) * (1.0 - smoothstep(0.0, 1.0, reach));
}
