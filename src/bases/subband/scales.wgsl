// Section 5's optimized sum: octaves are shifted copies of one set of weights, so each scale is fetched once.
// It is unrolled, because a loop costs a third more.

// The fractal's level for the octave that begins at a scale.
fn noiseLevelAt$(p: NoiseInputs, scale: i32, power: f32) -> f32 {
#ifdef SEPARATE
    // The one octave is weighed by noiseOctaves.
    return 1.0;
#else
    return noiseLevel$(p, f32(scale), power);
#endif
}

// Whether a scale is fetched without a test of its weight. The answer is a constant, so the branch folds away.
fn noiseAlwaysFetched$(scale: i32) -> bool {
    // Finer scales than these are often filtered away.
    const usuallySeen = 6;
    // A window of three or more scales is for a few distorted places. Elsewhere its ends have no weight.
    let isSpare = scale >= OCTAVES || (scale == 0 && WINDOW >= 3);
    return usuallySeen > scale && !isSpare;
}

fn noiseFlat$(chart: NoiseChart, p: NoiseInputs) -> NoiseSum {
    let gamma = noiseWeights$(chart);
    var scale = gamma.lowest.y;
    let index = p.octave + SCALE_STRIDE * gamma.lowest.x;
    var power = 1.0;
    var level = 0.0;
    // The amplitudes of the octaves whose first, second, third and fourth scale is the one at hand.
    var first{G} = vec4f(0.0);
    var second{G} = vec4f(0.0);
    var third{G} = vec4f(0.0);
    var fourth{G} = vec4f(0.0);
#ifdef FILTERED
    var blur{G} = noiseBlur$(chart.footprint, TURN{G}) * (scale * scale);
#endif
#ifdef SMOOTH
    let gram = vec3f(dot(chart.dx, chart.dx), dot(chart.dx, chart.dy), dot(chart.dy, chart.dy));
    let squaredStep = noiseShorterStep$(gram * (TILE_SIZE * TILE_SIZE * p.spacing * p.spacing));
    var weights{G}: array<vec4f, SCALES>;
#endif
#ifdef SLOPE_VARIANCE
    let worldMetric = noiseTransform(p.gridMetric, vec2f(chart.dx.x, chart.dy.x), vec2f(chart.dx.y, chart.dy.y));
    let steepness{G} = sqrt(max(noiseAlong(worldMetric, TURN{G}), vec4f(0.0)));
#endif
    var sum = noiseZero();
    var total = 0.0;
    var keptVariance = 0.0;
    // The sums of the octaves' squared levels, and of the products of neighbours.
    var overlaps = vec2f(0.0);

// Each {J} below is a scale, and each {G} a group of four orientations.
#unroll J MAX_SCALES
#if SCALES > {J}
    {
        fourth{G} = third{G};
        third{G} = second{G};
        second{G} = first{G};
        first{G} = vec4f(0.0);
#if OCTAVES > {J}
        let previousLevel = level;
        level = noiseLevelAt$(p, {J}, power);
        power *= p.persistence;
        overlaps += level * vec2f(level, previousLevel);
        first{G} = noiseAmplitudes$(p.octave + {J}.0, {G}, level);
#endif
        let weight{G} = gamma.scale0{G} * first{G} + gamma.scale1{G} * second{G} + gamma.scale2{G} * third{G} + gamma.scale3{G} * fourth{G};
#ifdef SPECTRUM
        total += noiseVariance$(weight{ALL});
#elif WINDOW > 2
        total += noiseVariance$(weight{ALL});
#endif
#ifdef FILTERED
        let kept{G} = weight{G} * noiseResponse$(blur{G});
        blur{G} *= 4.0;
#else
        let kept{G} = weight{G};
#endif
#ifdef VARIANCE
        keptVariance += noiseVariance$(kept{ALL});
#endif
#ifdef SLOPE_VARIANCE
        let slopes{G} = weight{G} * steepness{G};
        let keptSlopes{G} = kept{G} * steepness{G};
        sum.slopeVariance += scale * scale * (noiseVariance$(slopes{ALL}) - noiseVariance$(keptSlopes{ALL}));
#endif
        var strength = 0.0;
        strength += dot(kept{G}, kept{G});
#ifdef SMOOTH
        weights{G}[{J}] = kept{G};
        let linear = 1.0 - sign(noiseRounding$(squaredStep * scale * scale));
#else
        let linear = 1.0;
#endif
        if (noiseAlwaysFetched$({J}) || strength > 0.0) {
            let lookup = noiseLookup$(chart.coord * scale, chart.shift, index + SCALE_STRIDE * {J}.0, chart.travel * scale, p.clock, 0.0);
            sum.value += linear * dot(kept{G}, noiseBandsV{G}$(lookup));
#ifdef GRADIENT
            sum.slope += (linear * scale) * vec2f(dot(kept{G}, noiseBandsX{G}$(lookup)), dot(kept{G}, noiseBandsY{G}$(lookup)));
#endif
        }
        scale *= 2.0;
    }
#endif
#endunroll

#ifdef SMOOTH
    // Magnified scales are read in one loop of their own. Unrolled, a software rasteriser would pay for it at every scale.
    scale = gamma.lowest.y;
    for (var j = 0; SCALES > j && noiseRounding$(squaredStep * scale * scale) > 0.0; j++) {
        // An index that is not a constant costs a software rasteriser more than this.
        var picked{G} = vec4f(0.0);
#unroll J MAX_SCALES
#if SCALES > {J}
        picked{G} += f32(j == {J}) * weights{G}[{J}];
#endif
#endunroll
        let rounding = noiseRounding$(squaredStep * scale * scale);
        let lookup = noiseLookup$(chart.coord * scale, chart.shift, index + SCALE_STRIDE * f32(j), chart.travel * scale, p.clock, rounding);
        sum.value += dot(picked{G}, noiseBandsV{G}Round$(lookup));
#ifdef GRADIENT
        sum.slope += scale * vec2f(dot(picked{G}, noiseBandsX{G}Round$(lookup)), dot(picked{G}, noiseBandsY{G}Round$(lookup)));
#endif
        scale *= 2.0;
    }
#endif

    // Exactly variance 1 before filtering, whatever the weights. A fractal on one or two scales an octave has a short form.
#ifndef SPECTRUM
#if WINDOW == 1
    total = overlaps.x;
#elif WINDOW == 2
    let both{G} = gamma.scale0{G} + gamma.scale1{G};
    total = (overlaps.x - overlaps.y) * (noiseVariance$(gamma.scale0{ALL}) + noiseVariance$(gamma.scale1{ALL})) + overlaps.y * noiseVariance$(both{ALL});
#endif
#endif
#ifdef VARIANCE
    sum.variance = total - keptVariance;
#endif
    let gain = inverseSqrt(max(total, 1e-30));
    const radiansPerTile = 6.2831853 * TILE_CYCLES;
    let slope = (gain * TILE_SPAN * radiansPerTile) * vec2f(dot(sum.slope, chart.dx), dot(sum.slope, chart.dy));
    let slopeVariance = max(sum.slopeVariance * gain * gain, 0.0) * (BAND_SPREAD * radiansPerTile * radiansPerTile);
    return NoiseSum(sum.value * gain * TILE_SPAN, max(sum.variance * gain * gain, 0.0), slope, slopeVariance);
}
