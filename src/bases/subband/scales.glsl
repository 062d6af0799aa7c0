// Section 5's optimized sum: octaves are shifted copies of one set of weights, so each scale is fetched once.
// It is unrolled, because a loop costs a third more.

// The amplitude that the target spectrum gives an octave's four orientations.
vec4 noiseAmplitude$(NoiseInputs p, float octave, int group, float power) {
#ifdef SPECTRUM
    return SPECTRUM_TABLE[int(octave) * GROUPS + group];
#else
    return vec4(power * clamp(p.octaves - octave, 0.0, 1.0));
#endif
}

NoiseSum noiseScales$(NoiseChart chart, NoiseInputs p) {
    NoiseWeights$ gamma = noiseWeights$(chart);
    float scale = gamma.lowest.y;
    float index = p.octave + SCALE_STRIDE * gamma.lowest.x;
    float power = 1.0;
    // The amplitudes of the octaves whose first, second, third and fourth scale this is.
    vec4 amplitude0{G} = vec4(0.0);
    vec4 amplitude1{G} = vec4(0.0);
    vec4 amplitude2{G} = vec4(0.0);
    vec4 amplitude3{G} = vec4(0.0);
#ifdef FILTERED
    vec4 blur{G} = noiseBlur$(chart.footprint, TURN{G}) * (scale * scale);
#endif
#ifdef SLOPE_VARIANCE
    vec3 worldMetric = noiseTransform(p.gridMetric, vec2(chart.dx.x, chart.dy.x), vec2(chart.dx.y, chart.dy.y));
    vec4 steepness{G} = sqrt(max(noiseAlong(worldMetric, TURN{G}), vec4(0.0)));
#endif
    NoiseSum sum = noiseZero();
    float total = 0.0;
    float keptVariance = 0.0;
    // The sums of the octaves' squared amplitudes, and of the products of neighbours.
    vec2 overlaps = vec2(0.0);

#unroll J MAX_SCALES
#if SCALES > {J}
    {
        amplitude3{G} = amplitude2{G};
        amplitude2{G} = amplitude1{G};
        amplitude1{G} = amplitude0{G};
#if OCTAVES > {J}
#ifdef SEPARATE
        amplitude0{G} = vec4(1.0);
#ifdef SPECTRUM
        amplitude0{G} = noiseAmplitude$(p, p.octave, {G}, 1.0);
#endif
#else
        amplitude0{G} = noiseAmplitude$(p, {J}.0, {G}, power);
        power *= p.persistence;
#endif
#else
        amplitude0{G} = vec4(0.0);
#endif
        vec4 weight{G} = gamma.scale0{G} * amplitude0{G} + gamma.scale1{G} * amplitude1{G} + gamma.scale2{G} * amplitude2{G} + gamma.scale3{G} * amplitude3{G};
#ifdef SPECTRUM
        total += noiseVariance$(weight{ALL});
#else
#if WINDOW > 2
        total += noiseVariance$(weight{ALL});
#else
        overlaps += amplitude00.x * vec2(amplitude00.x, amplitude10.x);
#endif
#endif
#ifdef FILTERED
        vec4 kept{G} = weight{G} * noiseResponse$(blur{G});
        blur{G} *= 4.0;
#ifdef VARIANCE
        keptVariance += noiseVariance$(kept{ALL});
#endif
#ifdef SLOPE_VARIANCE
        vec4 slopes{G} = weight{G} * steepness{G};
        vec4 keptSlopes{G} = kept{G} * steepness{G};
        sum.slopeVariance += scale * scale * (noiseVariance$(slopes{ALL}) - noiseVariance$(keptSlopes{ALL}));
#endif
#else
        vec4 kept{G} = weight{G};
#endif
        // Fine scales are often filtered away, and an octave's spare scales often have no weight. For the rest the branch folds away.
        float strength = 0.0;
        strength += dot(kept{G}, kept{G});
        if ((6 > {J} && OCTAVES > {J} && ({J} > 0 || 3 > WINDOW)) || strength > 0.0) {
            NoiseLookup$ lookup = noiseLookup$(chart.coord * scale, chart.shift, index + SCALE_STRIDE * {J}.0, chart.travel * scale, p.clock);
            sum.value += dot(kept{G}, noiseBandsV{G}$(lookup));
#ifdef GRADIENT
            sum.slope += scale * vec2(dot(kept{G}, noiseBandsX{G}$(lookup)), dot(kept{G}, noiseBandsY{G}$(lookup)));
#endif
        }
        scale *= 2.0;
    }
#endif
#endunroll

    // Exactly variance 1 before filtering, whatever the weights. On one or two scales an octave, that has a short form.
#ifndef SPECTRUM
#if WINDOW > 1
#if WINDOW < 3
    vec4 both{G} = gamma.scale0{G} + gamma.scale1{G};
    total = (overlaps.x - overlaps.y) * (noiseVariance$(gamma.scale0{ALL}) + noiseVariance$(gamma.scale1{ALL})) + overlaps.y * noiseVariance$(both{ALL});
#endif
#else
    total = overlaps.x;
#endif
#endif
#ifdef FILTERED
    sum.variance = total - keptVariance;
#endif
    float gain = inversesqrt(max(total, 1e-30));
    const float radiansPerTile = 6.2831853 * TILE_CYCLES;
    vec2 slope = (gain * TILE_SPAN * radiansPerTile) * vec2(dot(sum.slope, chart.dx), dot(sum.slope, chart.dy));
    float slopeVariance = max(sum.slopeVariance * gain * gain, 0.0) * (BAND_SPREAD * radiansPerTile * radiansPerTile);
    return NoiseSum(sum.value * gain * TILE_SPAN, max(sum.variance * gain * gain, 0.0), slope, slopeVariance);
}
