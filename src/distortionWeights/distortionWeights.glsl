// Section 3.1: the weights gamma of one octave, on up to four scales. distortionWeights.ts is the CPU form.

struct NoiseWeights$ {
    highp vec4 scale0{G};
    highp vec4 scale1{G};
    highp vec4 scale2{G};
    highp vec4 scale3{G};
    // The coarsest scale, and 2 to its power.
    highp vec2 lowest;
};

// w^t C w, for the covariance C of a tile's channels. COVARIANCE2 is its entry for lobes two apart.
#ifdef EIGHT_ORIENTATIONS
float noiseVariance$(vec4 even, vec4 odd) {
    vec4 first = COVARIANCE0 * even + 2.0 * (COVARIANCE1 * odd + COVARIANCE2 * even.yzwx + COVARIANCE3 * odd.yzwx) + COVARIANCE4 * even.zwxy;
    vec4 second = COVARIANCE0 * odd + 2.0 * (COVARIANCE1 * even.yzwx + COVARIANCE2 * odd.yzwx + COVARIANCE3 * even.zwxy) + COVARIANCE4 * odd.zwxy;
    return dot(even, first) + dot(odd, second);
}
#else
float noiseVariance$(vec4 w) {
    return COVARIANCE0 * dot(w, w) + (2.0 * COVARIANCE1) * (w.x + w.z) * (w.y + w.w) + (2.0 * COVARIANCE2) * dot(w.xy, w.zw);
}
#endif

// A scale's share of a band, by how near the band is, from 0 at the next scale to 1 at this one: a quarter sine,
// as the cubic that has its slope, pi / 2, at 0 and its value at 1.
vec4 noiseShare$(vec4 nearness) {
    vec4 t = max(nearness, vec4(0.0));
    return t * (1.57 - 0.57 * t * t);
}

NoiseWeights$ noiseNoWeights$() {
    NoiseWeights$ gamma;
    gamma.lowest = vec2(-float(COARSER), 1.0 / float(1u << uint(COARSER)));
    gamma.scale0{G} = vec4(0.0);
    gamma.scale1{G} = vec4(0.0);
    gamma.scale2{G} = vec4(0.0);
    gamma.scale3{G} = vec4(0.0);
    return gamma;
}

#if WINDOW == 1
// With no distortion, an octave is its one scale.
NoiseWeights$ noiseWeights$(NoiseChart chart) {
    NoiseWeights$ gamma = noiseNoWeights$();
    gamma.scale0{G} = vec4(1.0);
    return gamma;
}
#else
NoiseWeights$ noiseWeights$(NoiseChart chart) {
    NoiseWeights$ gamma = noiseNoWeights$();
#if WINDOW > 3
    // The window follows the mean distortion. Lengths stay within an octave of it, so no weight jumps when the window does.
    float area = chart.metric.x * chart.metric.z;
    float mean = inversesqrt(sqrt(max(max(area - chart.metric.y * chart.metric.y, 1e-6 * area), 1e-30)));
    float lowest = floor(log2(mean)) - 1.0;
    gamma.lowest = vec2(lowest, exp2(lowest));
    vec2 range = vec2(0.5, 2.0) * (mean / gamma.lowest.y);
#else
    vec2 range = vec2(1.0, 2.0 * float(WINDOW - 1));
#endif
    vec3 metric = chart.metric * (gamma.lowest.y * gamma.lowest.y);
#unroll D DIRECTION_GROUPS
    // The paper's 1 / a, over the coarsest scale. It is also the gain, as a band's amplitude falls with its frequency.
    vec4 length{D} = min(inversesqrt(max(noiseAlong(metric, DIRECTION{D}), vec4(1e-12))), vec4(range.y));
    vec4 ratio{D} = max(length{D}, vec4(range.x));
#ifdef SHARPENED
    // Four lobes overlap so much that they blur the gain. This makes up for it, as least squares would.
    vec4 gain{D} = length{D} * sqrt(length{D});
#else
    vec4 gain{D} = length{D};
#endif
    vec4 nearness0{D} = 2.0 - ratio{D};
    vec4 nearness1{D} = ratio{D} - 1.0;
    vec4 nearness2{D} = 0.5 * ratio{D} - 1.0;
    vec4 nearness3{D} = 0.25 * ratio{D} - 1.0;
#if WINDOW > 2
    nearness1{D} = min(nearness1{D}, 1.0 - nearness2{D});
#endif
#if WINDOW > 3
    nearness2{D} = min(nearness2{D}, 1.0 - nearness3{D});
#endif
#unroll M 4
#if WINDOW <= {M}
    // The window ends before this scale.
#elif LEAST_SQUARES
    // The target, sampled in twice as many directions as there are lobes, is projected on them.
    gamma.scale{M}{G} += PROJECTION{G}{D} * (noiseShare$(nearness{M}{D}) * gain{D});
#else
    gamma.scale{M}{D} = noiseShare$(nearness{M}{D}) * gain{D};
#endif
#endunroll
#endunroll
    return gamma;
}
#endif
