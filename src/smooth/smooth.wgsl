// Linear interpolation, blurred by a box of up to one texel. At its widest that is the quadratic B-spline. See smooth.ts.

// The square of a sample grid's shorter step, roughly, from the Gram matrix of its two steps.
fn noiseShorterStep$(gram: vec3f) -> f32 {
    return 2.0 * (gram.x * gram.z - gram.y * gram.y) / max(gram.x + gram.z, 1e-30);
}

// The box's width, from the square of a step in texels.
fn noiseRounding$(squaredStep: f32) -> f32 {
    return clamp((LINEAR_FROM - squaredStep) / (LINEAR_FROM - ROUND_UP_TO), 0.0, 1.0);
}

// A texel's weight along each axis, at these offsets from it: the tent of linear interpolation, with its three corners rounded.
fn noiseSpline$(offsets: vec3f, rounding: f32) -> vec3f {
    let away = abs(offsets);
    let peak = max(0.5 * rounding - away, vec3f(0.0));
    let foot = max(0.5 * rounding - abs(1.0 - away), vec3f(0.0));
    return max(1.0 - away, vec3f(0.0)) + (0.5 * foot * foot - peak * peak) / rounding;
}
