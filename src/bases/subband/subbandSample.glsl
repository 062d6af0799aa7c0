// Section 5: one scale's subbands at a point. Coordinates are in tiles.

// Where to fetch for this keyframe and the next, and their weights.
struct NoiseLookup$ {
    NoiseTaps now;
    NoiseTaps next;
    vec2 blend;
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
NoiseLookup$ noiseLookup$(vec2 coord, vec2 shift, float index, vec2 travel, vec4 clock) {
    vec2 at = coord + (shift + index * vec2(0.75488, 0.56984));
#ifdef ANIMATED
    // Keyframes are shifted copies, and a rotation from one to the next keeps the histogram.
    const float quarterTurn = 1.5707963;
    // Scales change keyframe in turn, spread by the golden ratio.
    const float stagger = 0.382;
    // How far a keyframe strays from its corner, in tiles.
    const float stray = 0.375;
    float moment = clock.x + fract(stagger * index);
    float age = fract(moment);
    vec2 keys = floor(moment) + vec2(0.0, 1.0);
    keys -= clock.y * floor((keys + 0.5) / clock.y);
    uvec4 bits = noiseHash(ivec4(keys.xyxy), ivec4(int(index)));
    // Even and odd keyframes keep to opposite corners of the tile, so that two in a row never coincide.
    vec2 corners = fract(0.5 * keys);
    vec2 now = at + corners.x + stray * noiseRandomShift(bits.x) - age * travel;
    vec2 next = at + corners.y + stray * noiseRandomShift(bits.y) - (age - 1.0) * travel;
    return NoiseLookup$(noiseLocate$(now), noiseLocate$(next), vec2(cos(quarterTurn * age), sin(quarterTurn * age)));
#else
    NoiseTaps taps = noiseLocate$(at);
    return NoiseLookup$(taps, taps, vec2(1.0, 0.0));
#endif
}

// Four subbands, or their derivatives, in units of TILE_SPAN.
#unroll S SHEETS
vec4 noiseTaps{S}$(NoiseTaps taps) {
#ifdef STOCHASTIC
    return taps.weights.x * (FETCH{S}(taps.first) - 0.5) + taps.weights.y * (FETCH{S}(taps.second) - 0.5) + taps.weights.z * (FETCH{S}(taps.third) - 0.5);
#else
    return FETCH{S}(taps.first) - 0.5;
#endif
}

vec4 noiseBands{S}$(NoiseLookup$ lookup) {
#ifdef ANIMATED
    return lookup.blend.x * noiseTaps{S}$(lookup.now) + lookup.blend.y * noiseTaps{S}$(lookup.next);
#else
    return noiseTaps{S}$(lookup.now);
#endif
}
#endunroll
