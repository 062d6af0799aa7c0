// The sum over octaves. Where it is linear and octaves double, noiseScales has done it already.

#ifdef SHAPED
// The mean of |x| for a Gaussian x, and its derivative by the mean. erf is Abramowitz and Stegun's 7.1.25.
vec2 noiseFold$(float mean, float variance) {
    float deviation = sqrt(max(variance, 1e-8));
    float z = abs(mean) / deviation;
    float bell = exp(-0.5 * min(z * z, 100.0));
    float t = 1.0 / (1.0 + 0.33267 * z);
    float erf = 1.0 - bell * t * (0.3480242 + t * (-0.0958798 + t * 0.7478556));
    return vec2(0.7978846 * deviation * bell + abs(mean) * erf, sign(mean) * erf);
}

// The mean of the shape over the pixel, whose unseen detail is a Gaussian of the removed variance.
// The constants give it mean 0 and variance 1 again.
NoiseSum noiseShape$(NoiseSum n, vec3 gridMetric) {
    vec2 fold = noiseFold$(n.value, n.variance);
    float variance = max(n.value * n.value + n.variance - fold.x * fold.x, 0.0) * 2.7519384;
#ifdef TURBULENCE
    vec2 shaped = (fold - vec2(0.7978846, 0.0)) * 1.6588967;
    float steepness = 2.7519384;
#else
    // Less a softer fold, the creases stay sharp and the tops round off. Ridges are billows upside down.
    vec2 shaped = (fold - noiseFold$(n.value, n.variance + 4.0) + vec2(0.9862396, 0.0)) * (SHAPE_SIGN * 2.696862);
    float steepness = 3.911847;
#endif
    // Where a crease may lie in the pixel, the slopes on its two sides cancel.
    float cancelled = (1.0 - fold.y * fold.y) * noiseTransform(gridMetric, n.slope, n.slope).x;
    return NoiseSum(shaped.x, variance, shaped.y * n.slope, steepness * (n.slopeVariance + cancelled));
}
#endif

NoiseSum noiseOctaves$(NoiseSurface surface, NoiseInputs inputs) {
#ifdef SEPARATE
    // Section 5's unoptimized sum: each octave is a noise of its own.
    NoiseInputs p = inputs;
    NoiseSum sum = noiseZero();
    float power = 1.0;
    float total = 0.0;
    do {
        vec4 amplitudes{G} = noiseAmplitude$(p, p.octave, {G}, power);
        float variance = noiseVariance$(amplitudes{ALL});
#ifdef SHAPED
        sum = noiseAdd(sum, noiseShape$(noiseCharts$(surface, p), p.gridMetric), sqrt(variance));
#else
        sum = noiseAdd(sum, noiseCharts$(surface, p), sqrt(variance));
#endif
        total += variance;
        power *= p.persistence;
        p.frequency *= p.lacunarity;
        p.octave += 1.0;
    } while (p.octave < p.octaves);
    return noiseAdd(noiseZero(), sum, inversesqrt(total));
#else
    return noiseCharts$(surface, inputs);
#endif
}
