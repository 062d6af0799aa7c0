// A mask is a vec2: the mean over the pixel of the shift that it gives the ramp, and that shift's variance.

// How much a value changes from one pixel to the next.
float noiseMaskStep(float value) {
#ifdef VERTEX
    return 0.0;
#else
    return length(vec2(dFdx(value), dFdy(value)));
#endif
}

// depth is how far a point lies inside the border, and farDepth how far past the band's other border, if it has one.
// The pixel's filter widens the transition; what it averages away is nearly all 0 or 1, which gives the variance.
vec2 noiseMaskBand(float depth, float farDepth, float softness, float perPixel, float strength) {
    float spread = max(length(vec2(softness, FILTER_SPAN * perPixel)), 1e-12);
    float share = clamp(0.5 + depth / spread, 0.0, 1.0) - clamp(0.5 + farDepth / spread, 0.0, 1.0);
    float variance = share * (1.0 - share) * max(1.0 - softness / spread, 0.0);
    return vec2(2.0 * share - 1.0, 4.0 * strength * variance) * strength;
}

vec2 noiseMaskBorder(float value, float border, float softness, float strength) {
    return noiseMaskBand(value - border, -1e18, softness, noiseMaskStep(value), strength);
}

// A vector of no length is square to all others.
float noiseMaskAngle(vec3 normal, vec3 direction) {
    return acos(clamp(dot(normal, direction) / max(length(normal) * length(direction), 1e-18), -1.0, 1.0));
}

vec2 noiseMask_intersect(vec2 before, vec2 mask) {
    return mask.x < before.x ? mask : before;
}

vec2 noiseMask_union(vec2 before, vec2 mask) {
    return mask.x > before.x ? mask : before;
}

vec2 noiseMask_add(vec2 before, vec2 mask) {
    return before + mask;
}
