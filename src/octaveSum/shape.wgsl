// Turbulence, ridges and billows. shapes.ts derives the constants.

// The mean of |x| for a Gaussian x, and its derivative by the mean. erf is Abramowitz and Stegun's 7.1.25.
fn noiseFold$(mean: f32, variance: f32) -> vec2f {
    let deviation = sqrt(max(variance, 1e-8));
    let z = abs(mean) / deviation;
    let bell = exp(-0.5 * min(z * z, 100.0));
    let t = 1.0 / (1.0 + 0.33267 * z);
    let erf = 1.0 - bell * t * (0.3480242 + t * (-0.0958798 + t * 0.7478556));
    return vec2f(FOLDED_MEAN * deviation * bell + abs(mean) * erf, sign(mean) * erf);
}

// The mean of the shape over the pixel, whose unseen detail is a Gaussian of the removed variance.
fn noiseShape$(n: NoiseSum, gridMetric: vec3f) -> NoiseSum {
    let fold = noiseFold$(n.value, n.variance);
    let variance = max(n.value * n.value + n.variance - fold.x * fold.x, 0.0) / FOLDED_VARIANCE;
    var shaped = fold;
#ifdef ROUNDED
    // Less a softer fold, the creases stay sharp and the tops round off.
    shaped -= noiseFold$(n.value, n.variance + SOFTNESS);
#endif
#ifdef LATTICE
    // Its own mean and gain, but what the filter has removed was folded as a Gaussian.
    shaped = (shaped - vec2f(mix(OWN_MOMENTS.x, SHAPE_MEAN, min(n.variance, 1.0)), 0.0)) * OWN_MOMENTS.y;
#else
    shaped = (shaped - vec2f(SHAPE_MEAN, 0.0)) * SHAPE_GAIN;
#endif
    // Where a crease may lie in the pixel, the slopes on its two sides cancel.
    let cancelled = (1.0 - fold.y * fold.y) * noiseTransform(gridMetric, n.slope, n.slope).x;
    return NoiseSum(shaped.x, variance, shaped.y * n.slope, SHAPE_STEEPNESS * (n.slopeVariance + cancelled));
}
