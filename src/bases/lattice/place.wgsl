// The WGSL twin of place.glsl, which has the comments.

#ifndef SOLID
fn noiseRows$(p: NoiseInputs) -> vec4f {
    let gains = (p.frequency * CELLS_PER_CYCLE) * vec2f(1.0 / max(p.stretch, 1.0), 1.0);
    let axes = vec4f(p.along, -p.along.y, p.along.x);
#ifdef REPEATING
    if (p.period > 0.0) {
        return floor(axes * max(gains * p.period, vec2f(1.0)).xxyy + ROUND_UP) / p.period;
    }
#endif
    return axes * gains.xxyy;
}
#endif

fn noiseToCells$(v: vec3f, p: NoiseInputs) -> vec3f {
#ifdef SOLID
    var squeezed = v;
#ifdef STEERED
    let axis = vec3f(p.axis.x * p.along + p.axis.y * vec2f(-p.along.y, p.along.x), p.axis.z);
    squeezed -= axis * (dot(axis, v) * (1.0 - 1.0 / max(p.stretch, 1.0)) / max(dot(axis, axis), 1e-30));
#endif
    return (CELL_MAP * squeezed) * p.frequency;
#else
    let rows = noiseRows$(p);
    return vec3f(dot(rows.xy, v.xy), dot(rows.zw, v.xy), 0.0);
#endif
}

fn noiseShift$(shift: vec3f) -> vec3f {
#ifdef SOLID
    return shift;
#else
    return vec3f(shift.xy, 0.0);
#endif
}

struct NoiseLaid$ {
    at: vec3f,
    dx: vec3f,
    dy: vec3f,
    repeat: vec4f,
    blur: f32,
    around: f32,
    excess: f32,
    span: vec3f,
};

fn noiseLay$(surface: NoiseSurface, p: NoiseInputs) -> NoiseLaid$ {
    var point = surface.coord + p.warp;
#ifdef ORIGIN_IN_SHADER
    point += p.origin;
#endif
#ifdef DRIFT_IN_SHADER
    point -= p.drift * p.clock.w;
#endif
    var repeat = vec4f(0.0);
#ifdef REPEATING
    if (p.period > 0.0) {
        point -= p.period * floor(point / p.period);
        repeat = floor(noiseRows$(p).xzyw * p.period + 0.5);
    }
#endif
    let dx = noiseToCells$(surface.dx + p.warpDx, p);
    let dy = noiseToCells$(surface.dy + p.warpDy, p);
    var laid = NoiseLaid$(noiseToCells$(point, p), dx, dy, repeat, 0.0, 0.0, 0.0, vec3f(0.0));
#ifdef FILTERED
    let power = p.filterWidth * p.filterWidth;
    let cellsSquared = p.frequency * p.frequency * (CELLS_PER_CYCLE * CELLS_PER_CYCLE);
    let gram = power * noiseGram(mat2x3f(dx, dy));
    laid.around = p.warpVariance * cellsSquared;
#ifdef BY_SPACING
    laid.blur = power * cellsSquared + 2.0 * laid.around;
    laid.around = laid.blur;
#elif ISOTROPIC
    laid.blur = max(gram.x, gram.z) + 2.0 * laid.around;
    laid.around = laid.blur;
#else
    laid.blur = gram.x + gram.z + 2.0 * laid.around;
#endif
#ifdef TAPPED
    let lean = vec2f(gram.x - gram.z, 2.0 * gram.y) / max(laid.blur, 1e-30);
    let radius = length(lean);
    let lengthwise = mix(vec2f(lean.y, radius - lean.x), vec2f(radius + lean.x, lean.y), step(0.0, lean.x));
    let span = dx * lengthwise.x + dy * lengthwise.y;
    laid.excess = radius * laid.blur;
    laid.span = span * (TAP_SPAN * sqrt(laid.excess / max(dot(span, span), 1e-30)));
#endif
#endif
    return laid;
}

#ifdef LAID_ONCE
var<private> noiseLaid$: NoiseLaid$;

fn noiseLayOnce$(surface: NoiseSurface, inputs: NoiseInputs) {
    var p = inputs;
    p.frequency = 1.0;
    noiseLaid$ = noiseLay$(surface, p);
}
#endif

fn noiseSite$(laid: NoiseLaid$, scale: f32, p: NoiseInputs) -> NoiseSite$ {
    let at = laid.at * scale + noiseShift$(vec3f(FIRST_SHIFT) + p.variant * SHIFT_CELLS + p.octave * vec3f(OCTAVE_SHIFT));
#ifdef DIRECTED
    let width = p.filterWidth * scale;
#else
    let width = 0.0;
#endif
    var site = NoiseSite$(at, vec3i(0), SEED + u32(i32(p.octave)) * OCTAVE_KEY, laid.dx * width, laid.dy * width, laid.around * scale * scale, 0.0, laid.repeat);
#ifdef PHASED
    site.at += PHASE_TABLE[2 * i32(p.octave)].xyz;
    let whole = vec4u(PHASE_TABLE[2 * i32(p.octave) + 1]);
    site.origin = vec3i(whole.xyz | ((whole.w * vec3u(0x1000000u, 0x10000u, 0x100u)) & vec3u(0xff000000u)));
#endif
    return site;
}

fn noiseAddReading$(sum: NoiseReading$, term: NoiseReading$, weight: f32) -> NoiseReading$ {
    return NoiseReading$(sum.value + weight * term.value, sum.gradient + weight * term.gradient, sum.variance + weight * term.variance, sum.near);
}

fn noiseReadNow$(site: NoiseSite$, p: NoiseInputs) -> NoiseReading$ {
#ifdef FADING
    let keys = noiseKeyframes$(p.clock, p.octave);
    let travel = noiseToCells$(p.drift * p.clock.z, p);
    var sum = NoiseReading$();
    var next = 0.0;
    loop {
        var shifted = site;
        shifted.at += noiseShift$(mix(keys.now, keys.next, next) * SHIFT_CELLS) - (keys.age - next) * travel;
        sum = noiseAddReading$(sum, noiseRead$(shifted, p), mix(keys.blend.x, keys.blend.y, next));
        next += 1.0;
        if (next > 1.0) {
            break;
        }
    }
    return sum;
#else
    return noiseRead$(site, p);
#endif
}
