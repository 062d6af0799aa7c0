// Linear interpolation, blurred by a box of up to one texel. At its widest that is the quadratic B-spline. See smooth.ts.

// The square of a sample grid's shorter step, roughly, from the Gram matrix of its two steps.
float noiseShorterStep$(vec3 gram) {
    return 2.0 * (gram.x * gram.z - gram.y * gram.y) / max(gram.x + gram.z, 1e-30);
}

// The box's width, from the square of a step in texels.
float noiseRounding$(float squaredStep) {
    return clamp((LINEAR_FROM - squaredStep) / (LINEAR_FROM - ROUND_UP_TO), 0.0, 1.0);
}

// A texel's weight along each axis, at these offsets from it: the tent of linear interpolation, with its three corners rounded.
vec3 noiseSpline$(vec3 offsets, float rounding) {
    vec3 away = abs(offsets);
    vec3 peak = max(0.5 * rounding - away, vec3(0.0));
    vec3 foot = max(0.5 * rounding - abs(1.0 - away), vec3(0.0));
    return max(1.0 - away, vec3(0.0)) + (0.5 * foot * foot - peak * peak) / rounding;
}
