// The sum over octaves. Where it is linear and octaves double, the subband basis has done it already.

NoiseSum noiseOctaves$(NoiseSurface surface, NoiseInputs inputs) {
#ifdef LAID_ONCE
    noiseLayOnce$(surface, inputs);
#endif
#ifdef SEPARATE
    // Section 5's unoptimized sum: each octave is a noise of its own.
    NoiseInputs p = inputs;
    NoiseSum sum = noiseZero();
    float power = 1.0;
    float total = 0.0;
    do {
        // Before the octave is read: after a loop over projections, SwiftShader gives some pixels a wrong entry of a spectrum.
        float deviation = noiseDeviation$(p, power);
#ifdef FLOWING
        p.clock = noiseHasten$(inputs.clock, p.octave);
#endif
        NoiseSum term = noiseMapped$(surface, p);
#ifdef FLOWING
        p = noiseCarry$(p, term);
#endif
#ifdef SHAPED
        term = noiseShape$(term, p.gridMetric);
#endif
        sum = noiseAdd(sum, term, deviation);
        total += deviation * deviation;
        power *= p.persistence;
        p.frequency *= p.lacunarity;
        p.octave += 1.0;
    } while (p.octave < p.octaves);
#ifdef HISTOGRAM
    noiseFirstShare$ = noiseDeviation$(inputs, 1.0) * inversesqrt(total);
#endif
    return noiseAdd(noiseZero(), sum, inversesqrt(total));
#else
    return noiseMapped$(surface, inputs);
#endif
}

NoiseResult noiseEvaluate$(NoiseSurface surface, NoiseInputs inputs) {
    NoiseInputs p = inputs;
    p.octave = 0.0;
    p.octaves = clamp(p.octaves, 1.0, MAX_OCTAVES);
    // From here on, spacing counts steps of the sample grid: units of length at the vertices, and else pixels.
#ifndef VERTEX
    p.spacing = 1.0;
#endif
    p.filterWidth *= p.spacing;
#ifdef SLOPES
    mat2x3 duals = noiseDuals(surface.positionDx, surface.positionDy);
#else
    mat2x3 duals = mat2x3(vec3(0.0), vec3(0.0));
#endif
    p.gridMetric = noiseGram(duals);
    NoiseSum sum = noiseOctaves$(surface, p);
    // A ramp spans three standard deviations to each side.
    return NoiseResult(0.5 + sum.value / 6.0, sum.value, sum.variance, duals * sum.slope, sum.slopeVariance);
}

#ifdef SKIPPABLE
NoiseResult noiseEvaluateIfNeeded$(NoiseSurface surface, NoiseInputs inputs, float needed) {
    NoiseResult result = NoiseResult(0.5, 0.0, 0.0, vec3(0.0), 0.0);
    if (needed > 0.0) {
        result = noiseEvaluate$(surface, inputs);
    }
    return result;
}
#endif
