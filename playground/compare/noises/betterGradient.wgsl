// The WGSL twin of betterGradient.glsl, which has the comments.

fn betterGradientRow(texel: vec2f, x: vec4f, y: f32) -> vec4f {
    let angle = (6.2831853 * 255.0 / 256.0) * textureSampleLevel(peerTexture, peerTextureSampler, texel / 256.0, 0.0);
    let t = max(1.0 - 0.25 * (x * x + y * y), vec4f(0.0));
    let square = t * t;
    return (cos(angle) * x + sin(angle) * y) * square * square * (4.0 * t - 3.0);
}

fn betterGradientBand(p: vec2f, dx: vec2f, dy: vec2f, filterWidth: f32) -> f32 {
    let reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (1.69 * 0.48);
    if (reach >= 1.0) {
        return 0.0;
    }
    let cell = floor(p);
    let x = p.x - cell.x - vec4f(-1.0, 0.0, 1.0, 2.0);
    var sum = vec4f(0.0);
    for (var j = -1; j <= 2; j++) {
        sum += betterGradientRow(cell + vec2f(0.5, 0.5 + f32(j)), x, p.y - cell.y - f32(j));
    }
    return dot(sum, vec4f(3.6236)) * (1.0 - smoothstep(0.0, 1.0, reach));
}
