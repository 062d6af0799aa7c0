// A mask is a vec2: the mean over the pixel of the shift that it gives the ramp, and that shift's variance.

// How much a value changes from one pixel to the next.
fn noiseMaskStep(value: f32) -> f32 {
#ifdef VERTEX
    return 0.0;
#else
    return length(vec2f(dpdx(value), dpdy(value)));
#endif
}

// depth is how far a point lies inside the border, and farDepth how far past the band's other border, if it has one.
// The pixel's filter widens the transition; what it averages away is nearly all 0 or 1, which gives the variance.
fn noiseMaskBand(depth: f32, farDepth: f32, softness: f32, perPixel: f32, strength: f32) -> vec2f {
    let spread = max(length(vec2f(softness, FILTER_SPAN * perPixel)), 1e-12);
    let share = clamp(0.5 + depth / spread, 0.0, 1.0) - clamp(0.5 + farDepth / spread, 0.0, 1.0);
    let variance = share * (1.0 - share) * max(1.0 - softness / spread, 0.0);
    return vec2f(2.0 * share - 1.0, 4.0 * strength * variance) * strength;
}

fn noiseMaskBorder(value: f32, border: f32, softness: f32, strength: f32) -> vec2f {
    return noiseMaskBand(value - border, -1e18, softness, noiseMaskStep(value), strength);
}

// A vector of no length is square to all others.
fn noiseMaskAngle(normal: vec3f, direction: vec3f) -> f32 {
    return acos(clamp(dot(normal, direction) / max(length(normal) * length(direction), 1e-18), -1.0, 1.0));
}

fn noiseMask_intersect(before: vec2f, mask: vec2f) -> vec2f {
    return select(before, mask, mask.x < before.x);
}

fn noiseMask_union(before: vec2f, mask: vec2f) -> vec2f {
    return select(before, mask, mask.x > before.x);
}

fn noiseMask_add(before: vec2f, mask: vec2f) -> vec2f {
    return before + mask;
}
