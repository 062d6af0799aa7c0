// Section 5: one scale's subbands at a point. Coordinates are in tiles.

// Where to fetch for this keyframe and the next, their weights, and how far the interpolation is rounded.
struct NoiseLookup$ {
    NoiseTaps now;
    NoiseTaps next;
    highp vec2 blend;
    highp float rounding;
};

NoiseTaps noiseLocate$(vec2 at) {
#ifdef STOCHASTIC
    // Patches a quarter of a tile across are shifted, never turned: that would scramble the orientations.
    NoiseTaps grid = noiseTriangleGrid(4.0 * vec2(at.x - 0.5 * at.y, at.y));
    ivec4 columns = ivec4(vec4(grid.first.x, grid.second.x, grid.third.x, 0.0)) & ivec4(255);
    ivec4 rows = ivec4(vec4(grid.first.y, grid.second.y, grid.third.y, 0.0)) & ivec4(255);
    uvec4 bits = noiseHash(columns, rows);
    return NoiseTaps(at + noiseRandomShift(bits.x), at + noiseRandomShift(bits.y), at + noiseRandomShift(bits.z), grid.weights);
#elif WANG
    // Each corner of a cell has one of two colours, and the four pick a slot of the atlas: see cornerTiles.ts.
    vec2 cell = floor(2.0 * at);
    uvec4 colours = noiseHash((int(cell.x) + ivec4(0, 1, 0, 1)) & ivec4(255), (int(cell.y) + ivec4(0, 0, 1, 1)) & ivec4(255)) >> uvec4(31u);
    uint slots = LOW_SLOTS + colours.w * SLOTS_STEP;
    uint slot = slots >> (4u * colours.x + 8u * colours.y + 16u * colours.z);
    vec2 texel = 0.25 * (vec2(float(slot & 3u), float((slot >> 2u) & 3u)) + (2.0 * at - cell));
    return NoiseTaps(texel, texel, texel, vec3(1.0, 0.0, 0.0));
#else
    return NoiseTaps(at, at, at, vec3(1.0, 0.0, 0.0));
#endif
}

// index numbers the scale. Each has a shift of its own, from the R2 sequence, which makes the scales independent.
NoiseLookup$ noiseLookup$(vec2 coord, vec2 shift, float index, vec2 travel, vec4 clock, float rounding) {
    vec2 at = coord + (shift + index * vec2(0.75488, 0.56984));
#ifdef ANIMATED
    NoiseKeyframes keys = noiseKeyframes$(clock, index);
    vec2 now = at + keys.now.xy - keys.age * travel;
    vec2 next = at + keys.next.xy - (keys.age - 1.0) * travel;
    return NoiseLookup$(noiseLocate$(now), noiseLocate$(next), keys.blend, rounding);
#else
    NoiseTaps taps = noiseLocate$(at);
    return NoiseLookup$(taps, taps, vec2(1.0, 0.0), rounding);
#endif
}

// Four subbands, or their derivatives, in units of TILE_SPAN.
#unroll S SHEETS
vec4 noiseRead{S}$(vec2 at, float rounding) {
    return FETCH{S}(at) - 0.5;
}

#ifdef SMOOTH
// Texel by texel, since a GPU's own blend between two has as few as 8 bits.
vec4 noiseRead{S}Round$(vec2 at, float rounding) {
    vec2 point = at * SHEET_SIZE;
    vec2 corner = floor(point) - 0.5;
    vec2 tap = vec2(0.0);
    vec4 sum = vec4(-0.5);
    do {
        vec3 weights = noiseSpline$(vec3(corner + tap - point, 0.0), rounding);
        sum += (weights.x * weights.y) * FETCH{S}((corner + tap) / SHEET_SIZE);
        float nextRow = step(2.0, tap.x);
        tap += vec2(1.0 - 3.0 * nextRow, nextRow);
    } while (tap.y < 3.0);
    return sum * (1.0 + SMOOTH_LOSS * rounding * rounding);
}
#endif

#unroll READ READS
vec4 noiseTaps{S}{READ}$(NoiseTaps taps, float rounding) {
#ifdef STOCHASTIC
    return taps.weights.x * noiseRead{S}{READ}$(taps.first, rounding) + taps.weights.y * noiseRead{S}{READ}$(taps.second, rounding) + taps.weights.z * noiseRead{S}{READ}$(taps.third, rounding);
#else
    return noiseRead{S}{READ}$(taps.first, rounding);
#endif
}

vec4 noiseBands{S}{READ}$(NoiseLookup$ lookup) {
#ifdef ANIMATED
    return lookup.blend.x * noiseTaps{S}{READ}$(lookup.now, lookup.rounding) + lookup.blend.y * noiseTaps{S}{READ}$(lookup.next, lookup.rounding);
#else
    return noiseTaps{S}{READ}$(lookup.now, lookup.rounding);
#endif
}
#endunroll
#endunroll
