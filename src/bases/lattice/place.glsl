// From the surface to the cells of one octave.

#ifndef SOLID
// The rows of the map, whose first axis runs along the streaks. Under a period, they are whole cells to the period.
vec4 noiseRows$(NoiseInputs p) {
    vec2 gains = (p.frequency * CELLS_PER_CYCLE) * vec2(1.0 / max(p.stretch, 1.0), 1.0);
    vec4 axes = vec4(p.along, -p.along.y, p.along.x);
#ifdef REPEATING
    if (p.period > 0.0) {
        return floor(axes * max(gains * p.period, 1.0).xxyy + ROUND_UP) / p.period;
    }
#endif
    return axes * gains.xxyy;
}
#endif

vec3 noiseToCells$(vec3 v, NoiseInputs p) {
#ifdef SOLID
    vec3 squeezed = v;
#ifdef STEERED
    vec3 axis = vec3(p.axis.x * p.along + p.axis.y * vec2(-p.along.y, p.along.x), p.axis.z);
    squeezed -= axis * (dot(axis, v) * (1.0 - 1.0 / max(p.stretch, 1.0)) / max(dot(axis, axis), 1e-30));
#endif
    return (CELL_MAP * squeezed) * p.frequency;
#else
    vec4 rows = noiseRows$(p);
    return vec3(dot(rows.xy, v.xy), dot(rows.zw, v.xy), 0.0);
#endif
}

// A shift, which in the flat form stays in its plane.
vec3 noiseShift$(vec3 shift) {
#ifdef SOLID
    return shift;
#else
    return vec3(shift.xy, 0.0);
#endif
}

// A pixel among the cells.
struct NoiseLaid$ {
    highp vec3 at;
    highp vec3 dx;
    highp vec3 dy;
    highp vec4 repeat;
    // The filter's variances along its two axes, added up; what of that is the same in all directions; and by how much the
    // longer axis has more.
    highp float blur;
    highp float around;
    highp float excess;
    // The way to a side tap.
    highp vec3 span;
};

NoiseLaid$ noiseLay$(NoiseSurface surface, NoiseInputs p) {
    vec3 point = surface.coord + p.warp;
#ifdef ORIGIN_IN_SHADER
    point += p.origin;
#endif
#ifdef DRIFT_IN_SHADER
    point -= p.drift * p.clock.w;
#endif
    vec4 repeat = vec4(0.0);
#ifdef REPEATING
    if (p.period > 0.0) {
        point -= p.period * floor(point / p.period);
        repeat = floor(noiseRows$(p).xzyw * p.period + 0.5);
    }
#endif
    vec3 dx = noiseToCells$(surface.dx + p.warpDx, p);
    vec3 dy = noiseToCells$(surface.dy + p.warpDy, p);
    NoiseLaid$ laid = NoiseLaid$(noiseToCells$(point, p), dx, dy, repeat, 0.0, 0.0, 0.0, vec3(0.0));
#ifdef FILTERED
    float power = p.filterWidth * p.filterWidth;
    float cellsSquared = p.frequency * p.frequency * (CELLS_PER_CYCLE * CELLS_PER_CYCLE);
    vec3 gram = power * noiseGram(mat2x3(dx, dy));
    laid.around = p.warpVariance * cellsSquared;
#ifdef BY_SPACING
    // No normal has a say, so that vertices at one point get one value.
    laid.blur = power * cellsSquared + 2.0 * laid.around;
    laid.around = laid.blur;
#elif ISOTROPIC
    laid.blur = max(gram.x, gram.z) + 2.0 * laid.around;
    laid.around = laid.blur;
#else
    laid.blur = gram.x + gram.z + 2.0 * laid.around;
#endif
#ifdef TAPPED
    // Scaled first, since the fourth power of a pixel's size can leave the range of a float.
    vec2 lean = vec2(gram.x - gram.z, 2.0 * gram.y) / max(laid.blur, 1e-30);
    float radius = length(lean);
    vec2 lengthwise = mix(vec2(lean.y, radius - lean.x), vec2(radius + lean.x, lean.y), step(0.0, lean.x));
    vec3 span = dx * lengthwise.x + dy * lengthwise.y;
    laid.excess = radius * laid.blur;
    laid.span = span * (TAP_SPAN * sqrt(laid.excess / max(dot(span, span), 1e-30)));
#endif
#endif
    return laid;
}

#ifdef LAID_ONCE
// Unless the map changes from octave to octave, it is worked out once, for a frequency of 1.
NoiseLaid$ noiseLaid$;

void noiseLayOnce$(NoiseSurface surface, NoiseInputs inputs) {
    NoiseInputs p = inputs;
    p.frequency = 1.0;
    noiseLaid$ = noiseLay$(surface, p);
}
#endif

NoiseSite$ noiseSite$(NoiseLaid$ laid, float scale, NoiseInputs p) {
    vec3 at = laid.at * scale + noiseShift$(vec3(FIRST_SHIFT) + p.variant * SHIFT_CELLS + p.octave * vec3(OCTAVE_SHIFT));
#ifdef DIRECTED
    float width = p.filterWidth * scale;
#else
    float width = 0.0;
#endif
    NoiseSite$ site = NoiseSite$(at, ivec3(0), SEED + uint(int(p.octave)) * OCTAVE_KEY, laid.dx * width, laid.dy * width, laid.around * scale * scale, 0.0, laid.repeat);
#ifdef PHASED
    // Far places and long drifts, split on the CPU into whole cells and the rest.
    site.at += PHASE_TABLE[2 * int(p.octave)].xyz;
    uvec4 whole = uvec4(PHASE_TABLE[2 * int(p.octave) + 1]);
    site.origin = ivec3(whole.xyz | ((whole.w * uvec3(0x1000000u, 0x10000u, 0x100u)) & 0xff000000u));
#endif
    return site;
}

NoiseReading$ noiseAddReading$(NoiseReading$ sum, NoiseReading$ term, float weight) {
    return NoiseReading$(sum.value + weight * term.value, sum.gradient + weight * term.gradient, sum.variance + weight * term.variance, sum.near);
}

// The basis at this moment. One that does not move by itself fades from one shifted copy to the next.
NoiseReading$ noiseReadNow$(NoiseSite$ site, NoiseInputs p) {
#ifdef FADING
    NoiseKeyframes keys = noiseKeyframes$(p.clock, p.octave);
    vec3 travel = noiseToCells$(p.drift * p.clock.z, p);
    NoiseReading$ sum = NoiseReading$(0.0, vec3(0.0), 0.0, vec3(0.0));
    float next = 0.0;
    do {
        NoiseSite$ shifted = site;
        shifted.at += noiseShift$(mix(keys.now, keys.next, next) * SHIFT_CELLS) - (keys.age - next) * travel;
        sum = noiseAddReading$(sum, noiseRead$(shifted, p), mix(keys.blend.x, keys.blend.y, next));
        next += 1.0;
    } while (next < 2.0);
    return sum;
#else
    return noiseRead$(site, p);
#endif
}
