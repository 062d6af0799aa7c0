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

fn noiseRampMean$(at: f32, spread: f32) -> vec4f {
#ifdef FAR_REACH
    var place = vec2f(at - 0.5, sqrt(spread));
    place /= max(max(abs(place.x), place.y / RAMP_MAX_BLUR), 1.0);
    return noiseRamp$(0.5 + place.x, place.y);
#else
    return noiseRamp$(at, sqrt(spread));
#endif
}

#ifdef BY_HISTOGRAM
fn noiseNearColor$(at: f32, spread: f32, gain: f32, near: vec4f) -> vec4f {
    let power = gain * gain;
    let least = at + gain * near.x;
    let others = max(spread - power * near.w, 0.0);
#ifdef STEPPED
    return mix(noiseRampMean$(least, others), noiseRampMean$(least + gain * near.y, others), near.z);
#elif FOLDED
    let depth = abs(near.y) * inverseSqrt(near.z + 1e-12);
    let mean = abs(near.y) + 0.798 * sqrt(near.z) * exp(-depth * (1.25 + 0.35 * depth));
    let narrow = clamp(near.y * near.y + near.z - mean * mean, 0.0, mean * mean / 9.0 + others / (power + 1e-12));
    let wide = others + power * near.z;
    let both = noiseRampMean$(least + gain * near.y, wide) + noiseRampMean$(least - gain * near.y, wide);
    return clamp(both - noiseRampMean$(least - gain * mean, others + power * narrow), vec4f(0.0), vec4f(1.0));
#else
    return noiseRampMean$(least, others + power * near.z);
#endif
}

fn noiseOverPixel$(at: f32, spread: f32, gain: f32, pixel: mat4x4f) -> vec4f {
    let power = gain * gain;
    let far = pixel[0].z;
    var color = vec4f(0.0);
    if (far < 1.0) {
        color = (1.0 - far) * noiseNearColor$(at, spread, gain * pixel[0].w, pixel[1]);
    }
    let rest = max(spread - power * pixel[0].y, 0.0);
    for (var i = 0; far > 0.0 && SLICES > i; i++) {
        let slice = SLICE_TABLE[i];
        color += (far * slice.z) * noiseRampMean$(at + gain * (slice.x - pixel[0].x), rest + power * slice.y);
    }
    return color;
}
#endif

#ifdef GIVEN_PIXEL
fn noiseColor$(value: f32, variance: f32, contrast: f32, phase: f32, pixel: mat4x4f) -> vec4f {
#else
fn noiseColor$(value: f32, variance: f32, contrast: f32, phase: f32) -> vec4f {
#endif
    let at = 0.5 + (value - 0.5) * contrast + phase;
    var spread = max(variance, 0.0) * contrast * contrast / 36.0;
#ifdef FILTER_PHASE
    let slope = vec2f(dpdx(phase), dpdy(phase));
    spread += FILTER_WIDTH * FILTER_WIDTH * dot(slope, slope);
#endif
#ifdef BY_HISTOGRAM
    return noiseOverPixel$(at, spread, contrast / 6.0, pixel);
#else
    return noiseRampMean$(at, spread);
#endif
}
