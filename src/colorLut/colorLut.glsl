// The mean of a ramp over a pixel, in which the noise is a Gaussian round its filtered value.

vec4 noiseDecode$(vec4 color) {
#ifdef LINEAR_SPACE
    return vec4(pow(max(color.rgb, vec3(1e-9)), vec3(2.2)), color.a);
#else
    return color;
#endif
}

#ifdef FROM_TEXTURE
// Eight samples at the means of eight equally likely slices of the Gaussian, each from the mipmap that fills the gap to the next.
vec4 noiseRamp$(float at, float deviation) {
    float width = float(textureSize(SAMPLER, 0).x);
    float level = log2(max(0.5 * deviation * width, 1.0));
    vec4 quantiles = vec4(0.158, 0.491, 0.895, 1.647) * deviation;
#ifdef REPEATING
    vec4 above = fract(at + quantiles);
    vec4 below = fract(at - quantiles);
#else
    float margin = min(0.5 * exp2(ceil(level)) / width, 0.5);
    vec4 above = clamp(at + quantiles, vec4(margin), vec4(1.0 - margin));
    vec4 below = clamp(at - quantiles, vec4(margin), vec4(1.0 - margin));
#endif
    vec4 sum = vec4(0.0);
#unroll Q 4
    sum += noiseDecode$(textureLod(SAMPLER, vec2(above[{Q}], 0.5), level)) + noiseDecode$(textureLod(SAMPLER, vec2(below[{Q}], 0.5), level));
#endunroll
    return sum / 8.0;
}
#else
vec4 noiseRamp$(float at, float deviation) {
#ifdef TABULATED
    // The table's layout: see rampTable.ts.
#ifdef REPEATING
    float column = fract(at);
#else
    float column = clamp(0.5 * at + 0.25, 0.001, 0.999);
#endif
    float row = (sqrt(min(deviation / RAMP_MAX_BLUR, 1.0)) * (RAMP_HEIGHT - 1.0) + 0.5) / RAMP_HEIGHT;
    return noiseDecode$(FETCH(vec2(column, row)));
#elif TINTED
    // A straight ramp is its own mean.
    return noiseDecode$(mix(FIRST_COLOR, LAST_COLOR, clamp(at, 0.0, 1.0)));
#else
    return noiseDecode$(vec4(vec3(clamp(at, 0.0, 1.0)), 1.0));
#endif
}
#endif

vec4 noiseRampMean$(float at, float spread) {
#ifdef FAR_REACH
    // From beyond its table a ramp is a step, so only the distance in deviations matters.
    vec2 place = vec2(at - 0.5, sqrt(spread));
    place /= max(max(abs(place.x), place.y / RAMP_MAX_BLUR), 1.0);
    return noiseRamp$(0.5 + place.x, place.y);
#else
    return noiseRamp$(at, sqrt(spread));
#endif
}

#ifdef BY_HISTOGRAM
// The same for a noise that is not Gaussian. pixel.glsl describes the pixel, and gain takes the noise to the ramp.
vec4 noiseNearColor$(float at, float spread, float gain, vec4 near) {
    float power = gain * gain;
    float least = at + gain * near.x;
    float others = max(spread - power * near.w, 0.0);
#ifdef STEPPED
    return mix(noiseRampMean$(least, others), noiseRampMean$(least + gain * near.y, others), near.z);
#elif FOLDED
    // The Gaussian and its mirror image hold the folded one, and as much again below the fold. That is taken off by one lookup,
    // which is kept narrow so that it does not reach past the fold, where a crack would be. mean is a fit to the folded mean.
    float depth = abs(near.y) * inversesqrt(near.z + 1e-12);
    float mean = abs(near.y) + 0.798 * sqrt(near.z) * exp(-depth * (1.25 + 0.35 * depth));
    float narrow = clamp(near.y * near.y + near.z - mean * mean, 0.0, mean * mean / 9.0 + others / (power + 1e-12));
    float wide = others + power * near.z;
    vec4 both = noiseRampMean$(least + gain * near.y, wide) + noiseRampMean$(least - gain * near.y, wide);
    return clamp(both - noiseRampMean$(least - gain * mean, others + power * narrow), vec4(0.0), vec4(1.0));
#else
    return noiseRampMean$(least, others + power * near.z);
#endif
}

vec4 noiseOverPixel$(float at, float spread, float gain, mat4 pixel) {
    float power = gain * gain;
    float far = pixel[0].z;
    vec4 color = vec4(0.0);
    if (far < 1.0) {
        color = (1.0 - far) * noiseNearColor$(at, spread, gain * pixel[0].w, pixel[1]);
    }
    float rest = max(spread - power * pixel[0].y, 0.0);
    for (int i = 0; far > 0.0 && SLICES > i; i++) {
        vec4 slice = SLICE_TABLE[i];
        color += (far * slice.z) * noiseRampMean$(at + gain * (slice.x - pixel[0].x), rest + power * slice.y);
    }
    return color;
}
#endif

// value is 0.5 + n / 6, and variance is that of n.
#ifdef GIVEN_PIXEL
vec4 noiseColor$(float value, float variance, float contrast, float phase, mat4 pixel) {
#else
vec4 noiseColor$(float value, float variance, float contrast, float phase) {
#endif
    float at = 0.5 + (value - 0.5) * contrast + phase;
    float spread = max(variance, 0.0) * contrast * contrast / 36.0;
#ifdef FILTER_PHASE
    vec2 slope = vec2(dFdx(phase), dFdy(phase));
    spread += FILTER_WIDTH * FILTER_WIDTH * dot(slope, slope);
#endif
#ifdef BY_HISTOGRAM
    return noiseOverPixel$(at, spread, contrast / 6.0, pixel);
#else
    return noiseRampMean$(at, spread);
#endif
}
