// The sum over the octaves of a solid noise. solidSubband.ts explains the constants.

// From the noise's space to the volume's, in tiles.
vec3 noiseToVolume$(vec3 v, NoiseInputs p) {
    vec3 squeezed = v;
#ifdef STEERED
    vec3 axis = vec3(p.axis.x * p.along + p.axis.y * vec2(-p.along.y, p.along.x), p.axis.z);
    squeezed -= axis * (dot(axis, v) * (1.0 - 1.0 / max(p.stretch, 1.0)) / max(dot(axis, axis), 1e-30));
#endif
    return mat3(SEED_TURN) * (squeezed * p.frequency);
}

// A vector along the four lobes, which point to corners of the cube (1, 1, 1). Their squares add up to 4 times its own.
vec4 noiseLobes$(vec3 v) {
    vec2 pairs = vec2(v.y + v.z, v.y - v.z);
    return vec4(v.x + pairs.x, v.x - pairs.x, pairs.y - v.x, -pairs.y - v.x);
}

// A quadratic form's mean over each lobe, from its values along the lobes.
vec4 noiseOverLobes$(vec4 squares, float along, float around) {
    return (along / 3.0) * squares + (around / 4.0) * (squares.x + squares.y + squares.z + squares.w);
}

// z of the filter's response 1 / (1 + z), for each lobe of the first octave.
vec4 noiseBlur$(vec3 dx, vec3 dy, NoiseInputs p) {
    const float gain = 0.5 * RADIANS_PER_TILE * RADIANS_PER_TILE;
    // A disc of radius 1 reaches 2 / 3 along a lobe, in the mean square, and 2 in all.
    const float disc = gain * (BLUR_ALONG * 2.0 / 3.0 + BLUR_AROUND * 2.0);
    float power = p.filterWidth * p.filterWidth;
    float unitSquared = p.frequency * p.frequency * (TILES_PER_CYCLE * TILES_PER_CYCLE);
#ifdef VERTEX
    // No normal has a say, so that vertices at one point get one value.
    vec4 blur = vec4(disc * power * unitSquared);
#elif ISOTROPIC
    // As wide as the footprint's diagonal, which at a grazing angle is its longer side.
    vec4 blur = vec4(disc * power * (dot(dx, dx) + dot(dy, dy)));
#else
    vec4 x = noiseLobes$(dx);
    vec4 y = noiseLobes$(dy);
    vec4 blur = noiseOverLobes$(x * x + y * y, gain * BLUR_ALONG * power, gain * BLUR_AROUND * power);
#endif
#ifdef WARPED
    blur += disc * unitSquared * p.warpVariance;
#endif
    return blur;
}

NoiseSum noiseMapped$(NoiseSurface surface, NoiseInputs p) {
    vec3 point = surface.coord + p.warp;
#ifdef ORIGIN_IN_SHADER
    point += p.origin;
#endif
#ifdef DRIFT_IN_SHADER
    point -= p.drift * p.clock.w;
#endif
    vec3 at = noiseToVolume$(point, p);
#ifdef PHASED
    // Far places and long drifts, reduced on the CPU in double precision.
    at += PHASE_TABLE[int(p.octave)].xyz;
#endif
    vec3 dx = noiseToVolume$(surface.dx + p.warpDx, p);
    vec3 dy = noiseToVolume$(surface.dy + p.warpDy, p);
    vec3 travel = noiseToVolume$(p.drift * p.clock.z, p);
#ifdef FILTERED
    vec4 blur = noiseBlur$(dx, dy, p);
#endif
#ifdef SMOOTH
    vec4 weights[OCTAVES];
#ifdef VERTEX
    float squaredStep = (p.spacing * p.spacing * p.frequency * p.frequency) * (TILES_PER_CYCLE * TILES_PER_CYCLE * TILE_SIZE * TILE_SIZE);
#else
    float squaredStep = noiseShorterStep$(noiseGram(mat2x3(dx * TILE_SIZE, dy * TILE_SIZE)));
#endif
#endif
#ifdef SLOPE_VARIANCE
    vec4 alongX = noiseLobes$(dx);
    vec4 alongY = noiseLobes$(dy);
    vec4 inWorld = p.gridMetric.x * alongX * alongX + 2.0 * p.gridMetric.y * alongX * alongY + p.gridMetric.z * alongY * alongY;
    vec4 steepness = sqrt(max(noiseOverLobes$(inWorld, LOBE_ALONG, LOBE_AROUND), vec4(0.0)));
#endif
    NoiseSum sum = noiseZero();
    vec4 slope = vec4(0.0);
    float total = 0.0;
    float totalSlope = 0.0;
    float power = 1.0;
    float scale = 1.0;

#unroll J MAX_OCTAVES
#if OCTAVES > {J}
    {
#ifdef SEPARATE
        // The one octave is weighed by noiseOctaves.
        float level = 1.0;
#else
        float level = noiseAmplitudes$({J}.0, 0, noiseLevel$(p, {J}.0, power)).x;
#endif
        total += level * level;
#ifdef FILTERED
        vec4 kept = level / (1.0 + blur * (scale * scale));
#else
        vec4 kept = vec4(level);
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
        float linear = 1.0 - sign(noiseRounding$(squaredStep * scale * scale));
#else
        float linear = 1.0;
#endif
        // The first octaves are rarely filtered away, and for them the branch folds away.
        if (USUALLY_SEEN > {J} || dot(kept, kept) > FAINTEST * FAINTEST * total) {
            NoiseLookup$ lookup = noiseLookup$(at * scale + p.variant, p.octave + {J}.0, travel * scale, p.clock, 0.0);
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
    for (int j = 0; OCTAVES > j && noiseRounding$(squaredStep * scale * scale) > 0.0; j++) {
        // An index that is not a constant costs a software rasteriser more than this.
        vec4 picked = vec4(0.0);
#unroll J MAX_OCTAVES
#if OCTAVES > {J}
        picked += float(j == {J}) * weights[{J}];
#endif
#endunroll
        float rounding = noiseRounding$(squaredStep * scale * scale);
        NoiseLookup$ lookup = noiseLookup$(at * scale + p.variant, p.octave + float(j), travel * scale, p.clock, rounding);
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
    float gain = inversesqrt(max(total, 1e-30));
    sum.value *= gain * TILE_SPAN;
    sum.variance = max(sum.variance * gain * gain, 0.0);
    sum.slope = (gain * TILE_SPAN * SLOPE_UNIT * RADIANS_PER_TILE) * vec2(dot(slope, noiseLobes$(dx)), dot(slope, noiseLobes$(dy)));
    sum.slopeVariance = max(sum.slopeVariance * gain * gain, 0.0) * (BAND_SPREAD * RADIANS_PER_TILE * RADIANS_PER_TILE);
    return sum;
}
