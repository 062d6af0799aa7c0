// The WGSL twin of sparse.glsl, which has the comments.

fn sparseRandom(h: vec4u, multiplier: u32) -> vec4f {
    return vec4f(bitcast<vec4i>(h * multiplier)) / 4294967296.0;
}

fn sparseImpulses(keys: vec4u, offset: vec2f) -> vec4f {
    let h = keys * (keys ^ vec4u(0x7feb352du));
    let x = offset.x + sparseRandom(h, 1u);
    let y = offset.y + sparseRandom(h, 0x846ca68bu);
    let t = max(1.0 - x * x - y * y, vec4f(0.0));
    return sparseRandom(h, 0x2c1b3c6du) * t * t * t;
}

fn sparseBand(p: vec2f, dx: vec2f, dy: vec2f, filterWidth: f32) -> f32 {
    let reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (2.28 * 0.7);
    if (reach >= 1.0) {
        return 0.0;
    }
    let cell = floor(p);
    var sum = vec4f(0.0);
    for (var j = -1; j <= 1; j++) {
        for (var i = -1; i <= 1; i++) {
            let key = vec2u(vec2i(cell) + vec2i(i, j)) * vec2u(0x8da6b343u, 0xd8163841u);
            let keys = (key.x ^ key.y) + vec4u(0x9e3779b9u, 0x3c6ef372u, 0xdaa66d2bu, 0x78dde6e4u);
            let offset = cell - p + vec2f(f32(i), f32(j)) + 0.5;
            sum += sparseImpulses(keys, offset) + sparseImpulses(keys + 0x78dde6e4u, offset);
        }
    }
    return dot(sum, vec4f(1.8282)) * (1.0 - smoothstep(0.0, 1.0, reach));
}
