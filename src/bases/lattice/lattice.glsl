// One filtered octave of a lattice basis. lattice.ts explains the filter and its constants.

NoiseSum noiseMapped$(NoiseSurface surface, NoiseInputs p) {
#ifdef LAID_ONCE
    NoiseLaid$ laid = noiseLaid$;
    float scale = p.frequency;
#else
    NoiseLaid$ laid = noiseLay$(surface, p);
    float scale = 1.0;
#endif
    NoiseSite$ site = noiseSite$(laid, scale, p);
    // The deviation of the filter at which a reading is gone, and the mean square of the slope along any line.
    vec2 traits = noiseTraits$();
    float limit = traits.x * traits.x;
    float blur = laid.blur * scale * scale;
    site.widest = blur;
#ifdef TAPPED
    float excess = laid.excess * scale * scale;
    float sideWeight = SIDE_WEIGHT * clamp((excess / (blur - excess + UNSEEN_BLUR * limit) - TAPS_FROM) / (TAPS_TO - TAPS_FROM), 0.0, 1.0);
    site.widest = max(blur - sideWeight * (2.0 * TAP_SPAN * TAP_SPAN) * excess, 0.0);
#endif
    float kept = 1.0 - smoothstep(0.0, 1.0, sqrt(site.widest * (1.0 / limit)));
    float keptPower = kept * kept;

    NoiseReading$ mean = NoiseReading$(0.0, vec3(0.0), 0.0, vec3(0.0));
    NoiseReading$ centre = mean;
    if (kept > 0.0) {
#ifdef TAPPED
        // One loop, which ends at the centre: a software rasteriser runs every line at least once, whatever the branches.
        float left = 2.0 * sign(sideWeight);
        do {
            float side = min(left, 1.0) * (2.0 * left - 3.0);
            NoiseSite$ tap = site;
            tap.at += (side * scale) * laid.span;
            centre = noiseReadNow$(tap, p);
            mean = noiseAddReading$(mean, centre, mix(1.0 - 2.0 * sideWeight, sideWeight, abs(side)));
            left -= 1.0;
        } while (left >= 0.0);
#else
        centre = noiseReadNow$(site, p);
        mean = centre;
#endif
    }
#ifdef TAPPED
    keptPower *= 1.0 - sideWeight * (4.0 - 6.0 * sideWeight) * excess / (excess + TAP_LIKENESS * limit);
#endif

    NoiseSum sum = NoiseSum(kept * mean.value, 0.0, vec2(0.0), 0.0);
#ifdef VARIANCE
    sum.variance = 1.0 - keptPower * (1.0 - mean.variance);
#endif
#ifdef GRADIENT
    sum.slope = (kept * scale) * vec2(dot(mean.gradient, laid.dx), dot(mean.gradient, laid.dy));
#endif
#ifdef SLOPE_VARIANCE
    sum.slopeVariance = (1.0 - keptPower) * traits.y * scale * scale * dot(p.gridMetric, noiseGram(mat2x3(laid.dx, laid.dy)) * vec3(1.0, 2.0, 1.0));
#endif
#ifdef POINTWISE
    if (p.octave == 0.0) {
#ifdef OWN_NEAR
        vec3 near = centre.near;
#else
        // A blur pulls a value toward the mean, by as much as its slopes then spread it.
        vec3 near = vec3(centre.value * exp(-0.5 * traits.y * blur), 0.0, noiseBlurAlong$(site, centre.gradient));
#endif
        noiseNear$ = vec4(near.x - sum.value, near.yz, sum.variance);
        noiseFar$ = smoothstep(FAR_FROM, FAR_TO, sqrt(blur / limit));
    }
#endif
    return sum;
}
