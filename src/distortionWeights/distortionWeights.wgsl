// Section 3.1: the weights gamma of one octave, on up to four scales. distortionWeights.ts is the CPU form.

struct NoiseWeights$ {
    scale0{G}: vec4f,
    scale1{G}: vec4f,
    scale2{G}: vec4f,
    scale3{G}: vec4f,
    // The coarsest scale, and 2 to its power.
    lowest: vec2f,
}

// w^t C w, for the covariance C of a tile's channels. COVARIANCE2 is its entry for lobes two apart.
#ifdef EIGHT_ORIENTATIONS
fn noiseVariance$(even: vec4f, odd: vec4f) -> f32 {
    let first = COVARIANCE0 * even + 2.0 * (COVARIANCE1 * odd + COVARIANCE2 * even.yzwx + COVARIANCE3 * odd.yzwx) + COVARIANCE4 * even.zwxy;
    let second = COVARIANCE0 * odd + 2.0 * (COVARIANCE1 * even.yzwx + COVARIANCE2 * odd.yzwx + COVARIANCE3 * even.zwxy) + COVARIANCE4 * odd.zwxy;
    return dot(even, first) + dot(odd, second);
}
#else
fn noiseVariance$(w: vec4f) -> f32 {
    return COVARIANCE0 * dot(w, w) + (2.0 * COVARIANCE1) * (w.x + w.z) * (w.y + w.w) + (2.0 * COVARIANCE2) * dot(w.xy, w.zw);
}
#endif

// A scale's share of a band, by how near the band is, from 0 at the next scale to 1 at this one: a quarter sine,
// as the cubic that has its slope, pi / 2, at 0 and its value at 1.
fn noiseShare$(nearness: vec4f) -> vec4f {
    let t = max(nearness, vec4f(0.0));
    return t * (1.57 - 0.57 * t * t);
}

fn noiseNoWeights$() -> NoiseWeights$ {
    var gamma: NoiseWeights$;
    gamma.lowest = vec2f(-f32(COARSER), 1.0 / f32(1u << u32(COARSER)));
    gamma.scale0{G} = vec4f(0.0);
    gamma.scale1{G} = vec4f(0.0);
    gamma.scale2{G} = vec4f(0.0);
    gamma.scale3{G} = vec4f(0.0);
    return gamma;
}

#if WINDOW == 1
// With no distortion, an octave is its one scale.
fn noiseWeights$(chart: NoiseChart) -> NoiseWeights$ {
    var gamma = noiseNoWeights$();
    gamma.scale0{G} = vec4f(1.0);
    return gamma;
}
#else
fn noiseWeights$(chart: NoiseChart) -> NoiseWeights$ {
    var gamma = noiseNoWeights$();
#if WINDOW > 3
    // The window follows the mean distortion. Lengths stay within an octave of it, so no weight jumps when the window does.
    let area = chart.metric.x * chart.metric.z;
    let mean = inverseSqrt(sqrt(max(max(area - chart.metric.y * chart.metric.y, 1e-6 * area), 1e-30)));
    let lowest = floor(log2(mean)) - 1.0;
    gamma.lowest = vec2f(lowest, exp2(lowest));
    let range = vec2f(0.5, 2.0) * (mean / gamma.lowest.y);
#else
    let range = vec2f(1.0, 2.0 * f32(WINDOW - 1));
#endif
    let metric = chart.metric * (gamma.lowest.y * gamma.lowest.y);
#unroll D DIRECTION_GROUPS
    // The paper's 1 / a, over the coarsest scale. It is also the gain, as a band's amplitude falls with its frequency.
    let length{D} = min(inverseSqrt(max(noiseAlong(metric, DIRECTION{D}), vec4f(1e-12))), vec4f(range.y));
    let ratio{D} = max(length{D}, vec4f(range.x));
#ifdef SHARPENED
    // Four lobes overlap so much that they blur the gain. This makes up for it, as least squares would.
    let gain{D} = length{D} * sqrt(length{D});
#else
    let gain{D} = length{D};
#endif
    let nearness0{D} = 2.0 - ratio{D};
    var nearness1{D} = ratio{D} - 1.0;
    var nearness2{D} = 0.5 * ratio{D} - 1.0;
    let nearness3{D} = 0.25 * ratio{D} - 1.0;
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
