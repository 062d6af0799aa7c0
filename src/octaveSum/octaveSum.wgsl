// The sum over octaves. Where it is linear and octaves double, the subband basis has done it already.

fn noiseOctaves$(surface: NoiseSurface, inputs: NoiseInputs) -> NoiseSum {
#ifdef LAID_ONCE
    noiseLayOnce$(surface, inputs);
#endif
#ifdef SEPARATE
    // Section 5's unoptimized sum: each octave is a noise of its own.
    var p = inputs;
    var sum = noiseZero();
    var power = 1.0;
    var total = 0.0;
    loop {
        // Before the octave is read: after a loop over projections, SwiftShader gives some pixels a wrong entry of a spectrum.
        let deviation = noiseDeviation$(p, power);
#ifdef FLOWING
        p.clock = noiseHasten$(inputs.clock, p.octave);
#endif
        var term = noiseMapped$(surface, p);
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
        if (!(p.octave < p.octaves)) {
            break;
        }
    }
#ifdef HISTOGRAM
    noiseFirstShare$ = noiseDeviation$(inputs, 1.0) * inverseSqrt(total);
#endif
    return noiseAdd(noiseZero(), sum, inverseSqrt(total));
#else
    return noiseMapped$(surface, inputs);
#endif
}

fn noiseEvaluate$(surface: NoiseSurface, inputs: NoiseInputs) -> NoiseResult {
    var p = inputs;
    p.octave = 0.0;
    p.octaves = clamp(p.octaves, 1.0, MAX_OCTAVES);
    // From here on, spacing counts steps of the sample grid: units of length at the vertices, and else pixels.
#ifndef VERTEX
    p.spacing = 1.0;
#endif
    p.filterWidth *= p.spacing;
#ifdef SLOPES
    let duals = noiseDuals(surface.positionDx, surface.positionDy);
#else
    let duals = mat2x3f(vec3f(0.0), vec3f(0.0));
#endif
    p.gridMetric = noiseGram(duals);
    var sum = noiseOctaves$(surface, p);
    // A ramp spans three standard deviations to each side.
    return NoiseResult(0.5 + sum.value / 6.0, sum.value, sum.variance, duals * sum.slope, sum.slopeVariance);
}

#ifdef SKIPPABLE
fn noiseEvaluateIfNeeded$(surface: NoiseSurface, inputs: NoiseInputs, needed: f32) -> NoiseResult {
    var result = NoiseResult(0.5, 0.0, 0.0, vec3f(0.0), 0.0);
    if (needed > 0.0) {
        result = noiseEvaluate$(surface, inputs);
    }
    return result;
}
#endif
