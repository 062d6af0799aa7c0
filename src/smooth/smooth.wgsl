// Linear interpolation, blurred by a box of up to one texel. At its widest that is the quadratic B-spline. See smooth.ts.

// The square of a sample grid's shorter step, roughly, from the Gram matrix of its two steps.
fn noiseShorterStep$(gram: vec3f) -> f32 {
    return 2.0 * (gram.x * gram.z - gram.y * gram.y) / max(gram.x + gram.z, 1e-30);
}

// The box's width, from the square of a step in texels.
fn noiseRounding$(squaredStep: f32) -> f32 {
    return clamp((LINEAR_FROM - squaredStep) / (LINEAR_FROM - ROUND_UP_TO), 0.0, 1.0);
}

// The weights of a texel's lower neighbour, itself and its upper neighbour, at an offset from its centre.
fn noiseSpline$(offset: f32, rounding: f32) -> vec3f {
    let overlap = max(0.5 * rounding - abs(offset), 0.0);
    let sides = max(vec2f(-offset, offset), vec2f(0.0)) + overlap * overlap / (2.0 * rounding);
    return vec3f(sides.x, 1.0 - sides.x - sides.y, sides.y);
}
