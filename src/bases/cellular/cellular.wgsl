// The WGSL twin of cellular.glsl, which has the comments.

struct NoiseMotion$ {
    keys: vec3u,
    weights: vec3f,
};

fn noiseMotion$(clock: vec4f) -> NoiseMotion$ {
    let t = fract(clock.x);
    var frames = floor(clock.x) + vec3f(0.0, 1.0, 2.0);
    frames -= clock.y * floor((frames + 0.5) / max(clock.y, 1.0));
    return NoiseMotion$(vec3u(frames) * KEYFRAME_KEY, normalize(vec3f((1.0 - t) * (1.0 - t), 1.0 + 2.0 * t * (1.0 - t), t * t)));
}

fn noiseOfCell$(key: u32, motion: NoiseMotion$) -> vec3f {
#ifdef ANIMATED
    let keys = key + motion.keys;
    return mat3x3f(noiseStray$(noiseScramble$(keys.x)), noiseStray$(noiseScramble$(keys.y)), noiseStray$(noiseScramble$(keys.z))) * motion.weights;
#else
    return noiseStray$(noiseScramble$(key));
#endif
}

fn noisePoint$(start: NoiseSite$, steps: vec3i, jitter: f32, motion: NoiseMotion$) -> vec4f {
    var stray = noiseOfCell$(noiseKey$(start, steps), motion);
#ifdef ANIMATED
    stray = clamp(stray, vec3f(-0.5), vec3f(0.5));
#endif
    let way = vec3f(steps) + vec3f(CELL_CENTRE) - start.at + jitter * stray;
    return vec4f(way, dot(way, way));
}

fn noiseTagged$(value: f32, steps: vec3i) -> f32 {
    return bitcast<f32>((bitcast<i32>(value) & ~63) | (steps.x + 4 * steps.y + 16 * steps.z));
}

fn noiseTag$(tagged: f32) -> vec3i {
    return vec3i(vec3f(vec3i(bitcast<i32>(tagged)) & vec3i(3, 12, 48)) / vec3f(1.0, 4.0, 16.0));
}

fn noiseBorder$(site: NoiseSite$, nearest: vec4f, other: vec4f) -> f32 {
    let across = other - nearest;
#ifdef VALUE
    let span = noiseBlurAlong$(site, across.xyz);
#else
    let span = dot(across.xyz, across.xyz);
#endif
    return (across.w * across.w + step(span, 1e-12) + 1e-20) / (span + 1e-16);
}

#ifdef VALUE
fn noiseCellValue$(start: NoiseSite$, steps: vec3i, motion: NoiseMotion$) -> f32 {
    return sqrt(12.0) * noiseOfCell$(noiseKey$(start, steps) ^ VALUE_KEY, motion).x;
}
#else
fn noiseMoments$() -> vec2f {
    let jitter = noiseKnobs$.x;
    let powers = vec4f(1.0, jitter, jitter * jitter, jitter * jitter * jitter);
    return vec2f(dot(vec4f(MEAN_FIT), powers), dot(vec4f(DEVIATION_FIT), powers));
}
#endif

fn noiseTraits$() -> vec2f {
#ifdef VALUE
    return vec2f(CUT_OFF, 0.0);
#else
    return vec2f(CUT_OFF, 1.0 / (DIMENSIONS * noiseMoments$().y * noiseMoments$().y));
#endif
}

fn noiseRead$(site: NoiseSite$, p: NoiseInputs) -> NoiseReading$ {
    let jitter = MOST_JITTER * noiseKnobs$.x;
    let proven = 0.5 * (WIDTH.0 - jitter);
    let start = noiseFrom$(site, floor(site.at - vec3f(SEARCH_BACK)));
    let motion = noiseMotion$(p.clock);
    var least = 9.0;
#unroll Z DEPTH
#unroll Y WIDTH
#unroll X WIDTH
    let point{X}{Y}{Z} = noisePoint$(start, vec3i({X}, {Y}, {Z}), jitter, motion);
#ifdef NEEDS_WAY
    least = min(least, noiseTagged$(point{X}{Y}{Z}.w + 1e-20, vec3i({X}, {Y}, {Z})));
#else
    least = min(least, point{X}{Y}{Z}.w);
#endif
#endunroll
#endunroll
#endunroll
#ifdef NEEDS_WAY
    let nearest = noisePoint$(start, noiseTag$(least), jitter, motion);
#else
    let nearest = vec4f(0.0, 0.0, 0.0, least);
#endif
    let toPoint = sqrt(nearest.w);
    let inward = nearest.xyz / max(toPoint, 1e-6);

#ifdef NEEDS_BORDER
    var border = 1e30;
#unroll Z DEPTH
#unroll Y WIDTH
#unroll X WIDTH
    border = min(border, noiseTagged$(noiseBorder$(site, nearest, point{X}{Y}{Z}), vec3i({X}, {Y}, {Z})));
#endunroll
#endunroll
#endunroll
    let across = noisePoint$(start, noiseTag$(border), jitter, motion).xyz - nearest.xyz;
    let outward = across * inverseSqrt(dot(across, across) + 1e-20);
    var toBorder = 0.5 * sqrt(border);
    let blur = noiseBlurAlong$(site, outward);
#endif

#ifdef VALUE
    let value = noiseCellValue$(start, noiseTag$(least), motion);
#ifdef NEEDS_BORDER
    let past = smoothstep(vec2f(-1.0), vec2f(1.0), -toBorder * inverseSqrt(STEP_SPREAD * vec2f(min((site.widest + 1e-20) / (blur + 1e-20), 1.0), 1.0)));
    let jump = noiseCellValue$(start, noiseTag$(border), motion) - value;
    return NoiseReading$(value + past.x * jump, vec3f(0.0), past.x * (1.0 - past.x) * jump * jump, vec3f(value, jump, past.y));
#else
    return NoiseReading$(value, vec3f(0.0), 0.0, vec3f(0.0));
#endif
#else
    let moments = noiseMoments$();
    let gain = 1.0 / moments.y;
#ifdef EDGES
    var slope = -outward;
    if (2.0 * toBorder > proven - toPoint) {
        toBorder = 0.5 * max(proven - toPoint, 0.0);
        slope = 0.5 * inward * step(toPoint, proven);
    }
    let sinking = RIDGE_LOSS / moments.x;
    let own = min(blur, site.widest);
    let rounded = sqrt(toBorder * toBorder + FOLD_POWER * own);
    let near = vec3f(-moments.x, toBorder - sinking * blur, blur * gain) * gain;
    return NoiseReading$((rounded - sinking * own - moments.x) * gain, slope * (gain * (toBorder + 1e-12) / (rounded + 1e-12)), 0.0, near);
#else
    return NoiseReading$((min(toPoint, proven) - moments.x) * gain, inward * (-gain * step(toPoint, proven)), 0.0, vec3f(0.0));
#endif
#endif
}
