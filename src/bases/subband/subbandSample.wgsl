// Section 5: one scale's subbands at a point. Coordinates are in tiles.

// Where to fetch for this keyframe and the next, and their weights.
struct NoiseLookup$ {
    now: NoiseTaps,
    next: NoiseTaps,
    blend: vec2f,
}

fn noiseLocate$(at: vec2f) -> NoiseTaps {
#ifdef STOCHASTIC
    // Patches a quarter of a tile across are shifted, never turned: that would scramble the orientations.
    let grid = noiseTriangleGrid(4.0 * vec2f(at.x - 0.5 * at.y, at.y));
    let columns = vec4i(vec4f(grid.first.x, grid.second.x, grid.third.x, 0.0)) & vec4i(255);
    let rows = vec4i(vec4f(grid.first.y, grid.second.y, grid.third.y, 0.0)) & vec4i(255);
    let bits = noiseHash(columns, rows);
    return NoiseTaps(at + noiseRandomShift(bits.x), at + noiseRandomShift(bits.y), at + noiseRandomShift(bits.z), grid.weights);
#elif WANG
    // Each corner of a cell has one of two colours, and the four pick a slot of the atlas: see cornerTiles.ts.
    let cell = floor(2.0 * at);
    let colours = noiseHash((i32(cell.x) + vec4i(0, 1, 0, 1)) & vec4i(255), (i32(cell.y) + vec4i(0, 0, 1, 1)) & vec4i(255)) >> vec4u(31u);
    let slots = LOW_SLOTS + colours.w * SLOTS_STEP;
    let slot = slots >> (4u * colours.x + 8u * colours.y + 16u * colours.z);
    let texel = 0.25 * (vec2f(f32(slot & 3u), f32((slot >> 2u) & 3u)) + (2.0 * at - cell));
    return NoiseTaps(texel, texel, texel, vec3f(1.0, 0.0, 0.0));
#else
    return NoiseTaps(at, at, at, vec3f(1.0, 0.0, 0.0));
#endif
}

// index numbers the scale. Each has a shift of its own, from the R2 sequence, which makes the scales independent.
fn noiseLookup$(coord: vec2f, shift: vec2f, index: f32, travel: vec2f, clock: vec4f) -> NoiseLookup$ {
    let at = coord + (shift + index * vec2f(0.75488, 0.56984));
#ifdef ANIMATED
    // Keyframes are shifted copies, and a rotation from one to the next keeps the histogram.
    const quarterTurn = 1.5707963;
    // Scales change keyframe in turn, spread by the golden ratio.
    const stagger = 0.382;
    // How far a keyframe strays from its corner, in tiles.
    const stray = 0.375;
    let moment = clock.x + fract(stagger * index);
    let age = fract(moment);
    var keys = floor(moment) + vec2f(0.0, 1.0);
    keys -= clock.y * floor((keys + 0.5) / clock.y);
    let bits = noiseHash(vec4i(keys.xyxy), vec4i(i32(index)));
    // Even and odd keyframes keep to opposite corners of the tile, so that two in a row never coincide.
    let corners = fract(0.5 * keys);
    let now = at + corners.x + stray * noiseRandomShift(bits.x) - age * travel;
    let next = at + corners.y + stray * noiseRandomShift(bits.y) - (age - 1.0) * travel;
    return NoiseLookup$(noiseLocate$(now), noiseLocate$(next), vec2f(cos(quarterTurn * age), sin(quarterTurn * age)));
#else
    let taps = noiseLocate$(at);
    return NoiseLookup$(taps, taps, vec2f(1.0, 0.0));
#endif
}

// Four subbands, or their derivatives, in units of TILE_SPAN.
#unroll S SHEETS
fn noiseTaps{S}$(taps: NoiseTaps) -> vec4f {
#ifdef STOCHASTIC
    return taps.weights.x * (FETCH{S}(taps.first) - 0.5) + taps.weights.y * (FETCH{S}(taps.second) - 0.5) + taps.weights.z * (FETCH{S}(taps.third) - 0.5);
#else
    return FETCH{S}(taps.first) - 0.5;
#endif
}

fn noiseBands{S}$(lookup: NoiseLookup$) -> vec4f {
#ifdef ANIMATED
    return lookup.blend.x * noiseTaps{S}$(lookup.now) + lookup.blend.y * noiseTaps{S}$(lookup.next);
#else
    return noiseTaps{S}$(lookup.now);
#endif
}
#endunroll
