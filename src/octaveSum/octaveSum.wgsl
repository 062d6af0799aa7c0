// The sum over octaves. Where it is linear and octaves double, noiseScales has done it already.

#ifdef SHAPED
// The mean of |x| for a Gaussian x, and its derivative by the mean. erf is Abramowitz and Stegun's 7.1.25.
fn noiseFold$(mean: f32, variance: f32) -> vec2f {
    let deviation = sqrt(max(variance, 1e-8));
    let z = abs(mean) / deviation;
    let bell = exp(-0.5 * min(z * z, 100.0));
    let t = 1.0 / (1.0 + 0.33267 * z);
    let erf = 1.0 - bell * t * (0.3480242 + t * (-0.0958798 + t * 0.7478556));
    return vec2f(0.7978846 * deviation * bell + abs(mean) * erf, sign(mean) * erf);
}

// The mean of the shape over the pixel, whose unseen detail is a Gaussian of the removed variance.
// The constants give it mean 0 and variance 1 again.
fn noiseShape$(n: NoiseSum, gridMetric: vec3f) -> NoiseSum {
    let fold = noiseFold$(n.value, n.variance);
    let variance = max(n.value * n.value + n.variance - fold.x * fold.x, 0.0) * 2.7519384;
#ifdef TURBULENCE
    let shaped = (fold - vec2f(0.7978846, 0.0)) * 1.6588967;
    let steepness = 2.7519384;
#else
    // Less a softer fold, the creases stay sharp and the tops round off. Ridges are billows upside down.
    let shaped = (fold - noiseFold$(n.value, n.variance + 4.0) + vec2f(0.9862396, 0.0)) * (SHAPE_SIGN * 2.696862);
    let steepness = 3.911847;
#endif
    // Where a crease may lie in the pixel, the slopes on its two sides cancel.
    let cancelled = (1.0 - fold.y * fold.y) * noiseTransform(gridMetric, n.slope, n.slope).x;
    return NoiseSum(shaped.x, variance, shaped.y * n.slope, steepness * (n.slopeVariance + cancelled));
}
#endif

fn noiseOctaves$(surface: NoiseSurface, inputs: NoiseInputs) -> NoiseSum {
#ifdef SEPARATE
    // Section 5's unoptimized sum: each octave is a noise of its own.
    var p = inputs;
    var sum = noiseZero();
    var power = 1.0;
    var total = 0.0;
    loop {
        let amplitudes{G} = noiseAmplitude$(p, p.octave, {G}, power);
        let variance = noiseVariance$(amplitudes{ALL});
#ifdef SHAPED
        sum = noiseAdd(sum, noiseShape$(noiseCharts$(surface, p), p.gridMetric), sqrt(variance));
#else
        sum = noiseAdd(sum, noiseCharts$(surface, p), sqrt(variance));
#endif
        total += variance;
        power *= p.persistence;
        p.frequency *= p.lacunarity;
        p.octave += 1.0;
        if (!(p.octave < p.octaves)) {
            break;
        }
    }
    return noiseAdd(noiseZero(), sum, inverseSqrt(total));
#else
    return noiseCharts$(surface, inputs);
#endif
}
