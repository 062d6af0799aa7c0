// The sum over the octaves of a solid noise. solidSubband.ts explains the constants.

// From the noise's space to the volume's, in tiles.
fn noiseToVolume$(v: vec3f, p: NoiseInputs) -> vec3f {
    var squeezed = v;
#ifdef STEERED
    let axis = vec3f(p.axis.x * p.along + p.axis.y * vec2f(-p.along.y, p.along.x), p.axis.z);
    squeezed -= axis * (dot(axis, v) * (1.0 - 1.0 / max(p.stretch, 1.0)) / max(dot(axis, axis), 1e-30));
#endif
    return mat3x3f(SEED_TURN) * (squeezed * p.frequency);
}

// A vector along the four lobes, which point to corners of the cube (1, 1, 1). Their squares add up to 4 times its own.
fn noiseLobes$(v: vec3f) -> vec4f {
    let pairs = vec2f(v.y + v.z, v.y - v.z);
    return vec4f(v.x + pairs.x, v.x - pairs.x, pairs.y - v.x, -pairs.y - v.x);
}

// A quadratic form's mean over each lobe, from its values along the lobes.
fn noiseOverLobes$(squares: vec4f, along: f32, around: f32) -> vec4f {
    return (along / 3.0) * squares + (around / 4.0) * (squares.x + squares.y + squares.z + squares.w);
}

// z of the filter's response 1 / (1 + z), for each lobe of the first octave.
fn noiseBlur$(dx: vec3f, dy: vec3f, p: NoiseInputs) -> vec4f {
    const gain = 0.5 * RADIANS_PER_TILE * RADIANS_PER_TILE;
    // A disc of radius 1 reaches 2 / 3 along a lobe, in the mean square, and 2 in all.
    const disc = gain * (BLUR_ALONG * 2.0 / 3.0 + BLUR_AROUND * 2.0);
    var power = p.filterWidth * p.filterWidth;
    let unitSquared = p.frequency * p.frequency * (TILES_PER_CYCLE * TILES_PER_CYCLE);
#ifdef VERTEX
    // No normal has a say, so that vertices at one point get one value.
    var blur = vec4f(disc * power * unitSquared);
#elif ISOTROPIC
    // As wide as the footprint's diagonal, which at a grazing angle is its longer side.
    var blur = vec4f(disc * power * (dot(dx, dx) + dot(dy, dy)));
#else
    let x = noiseLobes$(dx);
    let y = noiseLobes$(dy);
    var blur = noiseOverLobes$(x * x + y * y, gain * BLUR_ALONG * power, gain * BLUR_AROUND * power);
#endif
#ifdef WARPED
    blur += disc * unitSquared * p.warpVariance;
#endif
    return blur;
}

fn noiseMapped$(surface: NoiseSurface, p: NoiseInputs) -> NoiseSum {
    var point = surface.coord + p.warp;
#ifdef ORIGIN_IN_SHADER
    point += p.origin;
#endif
#ifdef DRIFT_IN_SHADER
    point -= p.drift * p.clock.w;
#endif
    var at = noiseToVolume$(point, p);
#ifdef PHASED
    // Far places and long drifts, reduced on the CPU in double precision.
    at += PHASE_TABLE[i32(p.octave)].xyz;
#endif
    let dx = noiseToVolume$(surface.dx + p.warpDx, p);
    let dy = noiseToVolume$(surface.dy + p.warpDy, p);
    let travel = noiseToVolume$(p.drift * p.clock.z, p);
#ifdef FILTERED
    var blur = noiseBlur$(dx, dy, p);
#endif
#ifdef SMOOTH
    var weights: array<vec4f, OCTAVES>;
#ifdef VERTEX
    let squaredStep = (p.spacing * p.spacing * p.frequency * p.frequency) * (TILES_PER_CYCLE * TILES_PER_CYCLE * TILE_SIZE * TILE_SIZE);
#else
    let squaredStep = noiseShorterStep$(noiseGram(mat2x3f(dx * TILE_SIZE, dy * TILE_SIZE)));
#endif
#endif
#ifdef SLOPE_VARIANCE
    let alongX = noiseLobes$(dx);
    let alongY = noiseLobes$(dy);
    let inWorld = p.gridMetric.x * alongX * alongX + 2.0 * p.gridMetric.y * alongX * alongY + p.gridMetric.z * alongY * alongY;
    let steepness = sqrt(max(noiseOverLobes$(inWorld, LOBE_ALONG, LOBE_AROUND), vec4f(0.0)));
#endif
    var sum = noiseZero();
    var slope = vec4f(0.0);
    var total = 0.0;
    var totalSlope = 0.0;
    var power = 1.0;
    var scale = 1.0;

#unroll J MAX_OCTAVES
#if OCTAVES > {J}
    {
#ifdef SEPARATE
        // The one octave is weighed by noiseOctaves.
        let level = 1.0;
#else
        let level = noiseAmplitudes$({J}.0, 0, noiseLevel$(p, {J}.0, power)).x;
#endif
        total += level * level;
#ifdef FILTERED
        let kept = level / (1.0 + blur * (scale * scale));
#else
        let kept = vec4f(level);
#endif
#ifdef VARIANCE
        sum.variance -= noiseVariance$(kept);
#endif
#ifdef SLOPE_VARIANCE
        totalSlope += (scale * scale) * (level * level);
        sum.slopeVariance -= (scale * scale) * noiseVariance$(kept * steepness);
#endif
#ifdef SMOOTH
        weights[{J}] = kept;
        let linear = 1.0 - sign(noiseRounding$(squaredStep * scale * scale));
#else
        let linear = 1.0;
#endif
        // The first octaves are rarely filtered away, and for them the branch folds away.
        if (USUALLY_SEEN > {J} || dot(kept, kept) > FAINTEST * FAINTEST * total) {
            let lookup = noiseLookup$(at * scale + p.variant, p.octave + {J}.0, travel * scale, p.clock, 0.0);
            sum.value += linear * dot(kept, noiseBandsV$(lookup));
#ifdef GRADIENT
            slope += (linear * scale) * kept * noiseBandsS$(lookup);
#endif
        }
        power *= p.persistence;
        scale *= 2.0;
    }
#endif
#endunroll

#ifdef SMOOTH
    // Magnified octaves are read in one loop of their own. Unrolled, a software rasteriser would pay for it at every octave.
    scale = 1.0;
    for (var j = 0; OCTAVES > j && noiseRounding$(squaredStep * scale * scale) > 0.0; j++) {
        // An index that is not a constant costs a software rasteriser more than this.
        var picked = vec4f(0.0);
#unroll J MAX_OCTAVES
#if OCTAVES > {J}
        picked += f32(j == {J}) * weights[{J}];
#endif
#endunroll
        let rounding = noiseRounding$(squaredStep * scale * scale);
        let lookup = noiseLookup$(at * scale + p.variant, p.octave + f32(j), travel * scale, p.clock, rounding);
        sum.value += dot(picked, noiseBandsVRound$(lookup));
#ifdef GRADIENT
        slope += scale * picked * noiseBandsSRound$(lookup);
#endif
        scale *= 2.0;
    }
#endif

#ifdef VARIANCE
    sum.variance += total;
#endif
#ifdef SLOPE_VARIANCE
    sum.slopeVariance += totalSlope * noiseVariance$(steepness);
#endif
    let gain = inverseSqrt(max(total, 1e-30));
    sum.value *= gain * TILE_SPAN;
    sum.variance = max(sum.variance * gain * gain, 0.0);
    sum.slope = (gain * TILE_SPAN * SLOPE_UNIT * RADIANS_PER_TILE) * vec2f(dot(slope, noiseLobes$(dx)), dot(slope, noiseLobes$(dy)));
    sum.slopeVariance = max(sum.slopeVariance * gain * gain, 0.0) * (BAND_SPREAD * RADIANS_PER_TILE * RADIANS_PER_TILE);
    return sum;
}
