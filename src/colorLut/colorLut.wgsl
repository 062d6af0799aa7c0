// The mean of a ramp over a pixel, in which the noise is a Gaussian round its filtered value.

fn noiseDecode$(color: vec4f) -> vec4f {
#ifdef LINEAR_SPACE
    return vec4f(pow(max(color.rgb, vec3f(1e-9)), vec3f(2.2)), color.a);
#else
    return color;
#endif
}

#ifdef FROM_TEXTURE
// Eight samples at the means of eight equally likely slices of the Gaussian, each from the mipmap that fills the gap to the next.
fn noiseRamp$(at: f32, deviation: f32) -> vec4f {
    let width = f32(textureDimensions(SAMPLER, 0).x);
    let level = log2(max(0.5 * deviation * width, 1.0));
    let quantiles = vec4f(0.158, 0.491, 0.895, 1.647) * deviation;
#ifdef REPEATING
    let above = fract(at + quantiles);
    let below = fract(at - quantiles);
#else
    let margin = min(0.5 * exp2(ceil(level)) / width, 0.5);
    let above = clamp(at + quantiles, vec4f(margin), vec4f(1.0 - margin));
    let below = clamp(at - quantiles, vec4f(margin), vec4f(1.0 - margin));
#endif
    var sum = vec4f(0.0);
#unroll Q 4
    sum += noiseDecode$(textureSampleLevel(SAMPLER, SAMPLER_STATE, vec2f(above[{Q}], 0.5), level)) + noiseDecode$(textureSampleLevel(SAMPLER, SAMPLER_STATE, vec2f(below[{Q}], 0.5), level));
#endunroll
    return sum / 8.0;
}
#else
fn noiseRamp$(at: f32, deviation: f32) -> vec4f {
#ifdef TABULATED
    // The table's layout: see rampTable.ts.
#ifdef REPEATING
    let column = fract(at);
#else
    let column = clamp(0.5 * at + 0.25, 0.001, 0.999);
#endif
    let row = (sqrt(min(deviation / RAMP_MAX_BLUR, 1.0)) * (RAMP_HEIGHT - 1.0) + 0.5) / RAMP_HEIGHT;
    return noiseDecode$(FETCH(vec2f(column, row)));
#elif TINTED
    // A straight ramp is its own mean.
    return noiseDecode$(mix(FIRST_COLOR, LAST_COLOR, clamp(at, 0.0, 1.0)));
#else
    return noiseDecode$(vec4f(vec3f(clamp(at, 0.0, 1.0)), 1.0));
#endif
}
#endif

// value is 0.5 + n / 6, and variance is that of n.
fn noiseColor$(value: f32, variance: f32, contrast: f32, phase: f32) -> vec4f {
    var spread = max(variance, 0.0) * contrast * contrast / 36.0;
#ifdef FILTER_PHASE
    let slope = vec2f(dpdx(phase), dpdy(phase));
    spread += FILTER_WIDTH * FILTER_WIDTH * dot(slope, slope);
#endif
#ifdef FAR_REACH
    // From beyond its table a ramp is a step, so only the distance in deviations matters.
    var place = vec2f((value - 0.5) * contrast + phase, sqrt(spread));
    place /= max(max(abs(place.x), place.y / RAMP_MAX_BLUR), 1.0);
    return noiseRamp$(0.5 + place.x, place.y);
#else
    return noiseRamp$(0.5 + (value - 0.5) * contrast + phase, sqrt(spread));
#endif
}
