// The WGSL twin of gabor.glsl, which has the comments.

fn gaborRandom(h: vec4u, multiplier: u32) -> vec4f {
    return vec4f(bitcast<vec4i>(h * multiplier)) / 4294967296.0;
}

fn gaborBand(p: vec2f, dx: vec2f, dy: vec2f, filterWidth: f32) -> f32 {
    let window = 0.13;
    let omega = 6.2831853 * 1.25;
    let s = vec3f(window, window, 0.0) + filterWidth * filterWidth * vec3f(dx * dx + dy * dy, dx.x * dx.y + dy.x * dy.y);
    let det = max(s.x * s.y - s.z * s.z, window * window);
    let inv = vec3f(s.y, s.x, -s.z) / det;
    let gain = window * inverseSqrt(det);
    if (gain < 0.03) {
        return 0.0;
    }
    let cell = floor(p);
    var sum = vec4f(0.0);
    for (var j = -1; j <= 1; j++) {
        for (var i = -1; i <= 1; i++) {
            let key = vec2u(vec2i(cell) + vec2i(i, j)) * vec2u(0x8da6b343u, 0xd8163841u);
            let keys = (key.x ^ key.y) + vec4u(0x9e3779b9u, 0x3c6ef372u, 0xdaa66d2bu, 0x78dde6e4u);
            let h = keys * (keys ^ vec4u(0x7feb352du));
            let x = p.x - cell.x - f32(i) - 0.5 * (gaborRandom(h, 1u) + vec4f(0.5, 1.5, 0.5, 1.5));
            let y = p.y - cell.y - f32(j) - 0.5 * (gaborRandom(h, 0x846ca68bu) + vec4f(0.5, 0.5, 1.5, 1.5));
            let turn = gaborRandom(h, 0xcb1ab31fu);
            let wx = omega * turn * (3.1416 - turn * turn * (5.1328 - 2.2656 * turn * turn));
            let wy = sqrt(max(omega * omega - wx * wx, vec4f(0.0)));
            let fx = window * (inv.x * wx + inv.z * wy);
            let fy = window * (inv.z * wx + inv.y * wy);
            let exponent = inv.x * x * x + inv.y * y * y + 2.0 * inv.z * x * y + window * (omega * omega - wx * fx - wy * fy);
            sum += exp(-0.5 * exponent) * cos(fx * x + fy * y + 6.2831853 * gaborRandom(h, 0x2c1b3c6du));
        }
    }
    return dot(sum, vec4f(gain)) * inverseSqrt(6.2831853 * window);
}
