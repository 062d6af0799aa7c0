// The WGSL twin of lattice.glsl, which has the comments.

fn noiseMapped$(surface: NoiseSurface, p: NoiseInputs) -> NoiseSum {
#ifdef LAID_ONCE
    let laid = noiseLaid$;
    let scale = p.frequency;
#else
    let laid = noiseLay$(surface, p);
    let scale = 1.0;
#endif
    var site = noiseSite$(laid, scale, p);
    let traits = noiseTraits$();
    let limit = traits.x * traits.x;
    let blur = laid.blur * scale * scale;
    site.widest = blur;
#ifdef TAPPED
    let excess = laid.excess * scale * scale;
    let sideWeight = SIDE_WEIGHT * clamp((excess / (blur - excess + UNSEEN_BLUR * limit) - TAPS_FROM) / (TAPS_TO - TAPS_FROM), 0.0, 1.0);
    site.widest = max(blur - sideWeight * (2.0 * TAP_SPAN * TAP_SPAN) * excess, 0.0);
#endif
    let kept = 1.0 - smoothstep(0.0, 1.0, sqrt(site.widest * (1.0 / limit)));
    var keptPower = kept * kept;

    var mean = NoiseReading$(0.0, vec3f(0.0), 0.0, vec3f(0.0));
    var centre = mean;
    if (kept > 0.0) {
#ifdef TAPPED
        var left = 2.0 * sign(sideWeight);
        loop {
            let side = min(left, 1.0) * (2.0 * left - 3.0);
            var tap = site;
            tap.at += (side * scale) * laid.span;
            centre = noiseReadNow$(tap, p);
            mean = noiseAddReading$(mean, centre, mix(1.0 - 2.0 * sideWeight, sideWeight, abs(side)));
            left -= 1.0;
            if (!(left >= 0.0)) {
                break;
            }
        }
#else
        centre = noiseReadNow$(site, p);
        mean = centre;
#endif
    }
#ifdef TAPPED
    keptPower *= 1.0 - sideWeight * (4.0 - 6.0 * sideWeight) * excess / (excess + TAP_LIKENESS * limit);
#endif

    var sum = NoiseSum(kept * mean.value, 0.0, vec2f(0.0), 0.0);
#ifdef VARIANCE
    sum.variance = 1.0 - keptPower * (1.0 - mean.variance);
#endif
#ifdef GRADIENT
    sum.slope = (kept * scale) * vec2f(dot(mean.gradient, laid.dx), dot(mean.gradient, laid.dy));
#endif
#ifdef SLOPE_VARIANCE
    sum.slopeVariance = (1.0 - keptPower) * traits.y * scale * scale * dot(p.gridMetric, noiseGram(mat2x3f(laid.dx, laid.dy)) * vec3f(1.0, 2.0, 1.0));
#endif
#ifdef POINTWISE
    if (p.octave == 0.0) {
#ifdef OWN_NEAR
        let near = centre.near;
#else
        let near = vec3f(centre.value * exp(-0.5 * traits.y * blur), 0.0, noiseBlurAlong$(site, centre.gradient));
#endif
        noiseNear$ = vec4f(near.x - sum.value, near.yz, sum.variance);
        noiseFar$ = smoothstep(FAR_FROM, FAR_TO, sqrt(blur / limit));
    }
#endif
    return sum;
}
