// Linear interpolation, blurred by a box of up to one texel. At its widest that is the quadratic B-spline. See smooth.ts.

// The square of a sample grid's shorter step, roughly, from the Gram matrix of its two steps.
float noiseShorterStep$(vec3 gram) {
    return 2.0 * (gram.x * gram.z - gram.y * gram.y) / max(gram.x + gram.z, 1e-30);
}

// The box's width, from the square of a step in texels.
float noiseRounding$(float squaredStep) {
    return clamp((LINEAR_FROM - squaredStep) / (LINEAR_FROM - ROUND_UP_TO), 0.0, 1.0);
}

// The weights of a texel's lower neighbour, itself and its upper neighbour, at an offset from its centre.
vec3 noiseSpline$(float offset, float rounding) {
    float overlap = max(0.5 * rounding - abs(offset), 0.0);
    vec2 sides = max(vec2(-offset, offset), vec2(0.0)) + overlap * overlap / (2.0 * rounding);
    return vec3(sides.x, 1.0 - sides.x - sides.y, sides.y);
}
