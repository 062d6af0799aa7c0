// Cellular noise (Worley, "A Cellular Texture Basis Function", 1996), with one point a cell. cellular.ts explains the constants.

// Three keyframes, and their weights: a quadratic B-spline, scaled to keep the variance.
struct NoiseMotion$ {
    highp uvec3 keys;
    highp vec3 weights;
};

NoiseMotion$ noiseMotion$(vec4 clock) {
    float t = fract(clock.x);
    vec3 frames = floor(clock.x) + vec3(0.0, 1.0, 2.0);
    frames -= clock.y * floor((frames + 0.5) / max(clock.y, 1.0));
    return NoiseMotion$(uvec3(frames) * KEYFRAME_KEY, normalize(vec3((1.0 - t) * (1.0 - t), 1.0 + 2.0 * t * (1.0 - t), t * t)));
}

// Three numbers of a cell, each of mean 0 and variance 1 / 12.
vec3 noiseOfCell$(uint key, NoiseMotion$ motion) {
#ifdef ANIMATED
    uvec3 keys = key + motion.keys;
    return mat3(noiseStray$(noiseScramble$(keys.x)), noiseStray$(noiseScramble$(keys.y)), noiseStray$(noiseScramble$(keys.z))) * motion.weights;
#else
    return noiseStray$(noiseScramble$(key));
#endif
}

// The way from the site to a cell's point, and its squared length.
vec4 noisePoint$(NoiseSite$ start, ivec3 steps, float jitter, NoiseMotion$ motion) {
    vec3 stray = noiseOfCell$(noiseKey$(start, steps), motion);
#ifdef ANIMATED
    stray = clamp(stray, -0.5, 0.5);
#endif
    vec3 way = vec3(steps) + vec3(CELL_CENTRE) - start.at + jitter * stray;
    return vec4(way, dot(way, way));
}

// A positive number with a cell's steps in its lowest bits. The least of these tells its cell, for far less than selecting vectors.
float noiseTagged$(float value, ivec3 steps) {
    return intBitsToFloat((floatBitsToInt(value) & ~63) | (steps.x + 4 * steps.y + 16 * steps.z));
}

ivec3 noiseTag$(float tagged) {
    return ivec3(vec3(floatBitsToInt(tagged) & ivec3(3, 12, 48)) / vec3(1.0, 4.0, 16.0));
}

// The square of twice the distance to the border between the cells of two points. Where only the filter looks for a border,
// distance counts in its deviations.
float noiseBorder$(NoiseSite$ site, vec4 nearest, vec4 other) {
    vec4 across = other - nearest;
#ifdef VALUE
    float span = noiseBlurAlong$(site, across.xyz);
#else
    float span = dot(across.xyz, across.xyz);
#endif
    // The point has no border with itself. Nothing is zero, since a GPU may take a tag on zero for zero.
    return (across.w * across.w + step(span, 1e-12) + 1e-20) / (span + 1e-16);
}

#ifdef VALUE
float noiseCellValue$(NoiseSite$ start, ivec3 steps, NoiseMotion$ motion) {
    return sqrt(12.0) * noiseOfCell$(noiseKey$(start, steps) ^ VALUE_KEY, motion).x;
}
#else
// The mean and the deviation of the distance.
vec2 noiseMoments$() {
    float jitter = noiseKnobs$.x;
    vec4 powers = vec4(1.0, jitter, jitter * jitter, jitter * jitter * jitter);
    return vec2(dot(vec4(MEAN_FIT), powers), dot(vec4(DEVIATION_FIT), powers));
}
#endif

vec2 noiseTraits$() {
#ifdef VALUE
    return vec2(CUT_OFF, 0.0);
#else
    return vec2(CUT_OFF, 1.0 / (DIMENSIONS * noiseMoments$().y * noiseMoments$().y));
#endif
}

NoiseReading$ noiseRead$(NoiseSite$ site, NoiseInputs p) {
    float jitter = MOST_JITTER * noiseKnobs$.x;
    // No point outside the cells that are searched is nearer than this. Distances are held to what it proves, and so never jump.
    float proven = 0.5 * (WIDTH.0 - jitter);
    NoiseSite$ start = noiseFrom$(site, floor(site.at - vec3(SEARCH_BACK)));
    NoiseMotion$ motion = noiseMotion$(p.clock);
    float least = 9.0;
#unroll Z DEPTH
#unroll Y WIDTH
#unroll X WIDTH
    vec4 point{X}{Y}{Z} = noisePoint$(start, ivec3({X}, {Y}, {Z}), jitter, motion);
#ifdef NEEDS_WAY
    least = min(least, noiseTagged$(point{X}{Y}{Z}.w + 1e-20, ivec3({X}, {Y}, {Z})));
#else
    least = min(least, point{X}{Y}{Z}.w);
#endif
#endunroll
#endunroll
#endunroll
#ifdef NEEDS_WAY
    vec4 nearest = noisePoint$(start, noiseTag$(least), jitter, motion);
#else
    vec4 nearest = vec4(0.0, 0.0, 0.0, least);
#endif
    float toPoint = sqrt(nearest.w);
    vec3 inward = nearest.xyz / max(toPoint, 1e-6);

#ifdef NEEDS_BORDER
    float border = 1e30;
#unroll Z DEPTH
#unroll Y WIDTH
#unroll X WIDTH
    border = min(border, noiseTagged$(noiseBorder$(site, nearest, point{X}{Y}{Z}), ivec3({X}, {Y}, {Z})));
#endunroll
#endunroll
#endunroll
    vec3 across = noisePoint$(start, noiseTag$(border), jitter, motion).xyz - nearest.xyz;
    vec3 outward = across * inversesqrt(dot(across, across) + 1e-20);
    float toBorder = 0.5 * sqrt(border);
    float blur = noiseBlurAlong$(site, outward);
#endif

#ifdef VALUE
    float value = noiseCellValue$(start, noiseTag$(least), motion);
#ifdef NEEDS_BORDER
    // The share that lies past the border: of this reading's blur, and of the whole pixel.
    vec2 past = smoothstep(-1.0, 1.0, -toBorder * inversesqrt(STEP_SPREAD * vec2(min((site.widest + 1e-20) / (blur + 1e-20), 1.0), 1.0)));
    float jump = noiseCellValue$(start, noiseTag$(border), motion) - value;
    return NoiseReading$(value + past.x * jump, vec3(0.0), past.x * (1.0 - past.x) * jump * jump, vec3(value, jump, past.y));
#else
    return NoiseReading$(value, vec3(0.0), 0.0, vec3(0.0));
#endif
#else
    vec2 moments = noiseMoments$();
    float gain = 1.0 / moments.y;
#ifdef EDGES
    vec3 slope = -outward;
    if (2.0 * toBorder > proven - toPoint) {
        toBorder = 0.5 * max(proven - toPoint, 0.0);
        slope = 0.5 * inward * step(toPoint, proven);
    }
    // The distance folds at the border. A blur rounds that crease, which adds to the mean as much as the cells' ridges lose.
    float sinking = RIDGE_LOSS / moments.x;
    float own = min(blur, site.widest);
    float rounded = sqrt(toBorder * toBorder + FOLD_POWER * own);
    vec3 near = vec3(-moments.x, toBorder - sinking * blur, blur * gain) * gain;
    return NoiseReading$((rounded - sinking * own - moments.x) * gain, slope * (gain * (toBorder + 1e-12) / (rounded + 1e-12)), 0.0, near);
#else
    return NoiseReading$((min(toPoint, proven) - moments.x) * gain, inward * (-gain * step(toPoint, proven)), 0.0, vec3(0.0));
#endif
#endif
}
