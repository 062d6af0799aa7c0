// Section 5: one scale's subbands at a point. Coordinates are in tiles.

// Where to fetch for this keyframe and the next, their weights, and how far the interpolation is rounded.
struct NoiseLookup$ {
    now: NoiseTaps,
    next: NoiseTaps,
    blend: vec2f,
    rounding: f32,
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
fn noiseLookup$(coord: vec2f, shift: vec2f, index: f32, travel: vec2f, clock: vec4f, rounding: f32) -> NoiseLookup$ {
    let at = coord + (shift + index * vec2f(0.75488, 0.56984));
#ifdef ANIMATED
    let keys = noiseKeyframes$(clock, index);
    let now = at + keys.now.xy - keys.age * travel;
    let next = at + keys.next.xy - (keys.age - 1.0) * travel;
    return NoiseLookup$(noiseLocate$(now), noiseLocate$(next), keys.blend, rounding);
#else
    let taps = noiseLocate$(at);
    return NoiseLookup$(taps, taps, vec2f(1.0, 0.0), rounding);
#endif
}

// Four subbands, or their derivatives, in units of TILE_SPAN.
#unroll S SHEETS
fn noiseRead{S}$(at: vec2f, rounding: f32) -> vec4f {
    return FETCH{S}(at) - 0.5;
}

#ifdef SMOOTH
// Texel by texel, since a GPU's own blend between two has as few as 8 bits.
fn noiseRead{S}Round$(at: vec2f, rounding: f32) -> vec4f {
    let point = at * SHEET_SIZE;
    let corner = floor(point) - 0.5;
    var tap = vec2f(0.0);
    var sum = vec4f(-0.5);
    loop {
        let weights = noiseSpline$(vec3f(corner + tap - point, 0.0), rounding);
        sum += (weights.x * weights.y) * FETCH{S}((corner + tap) / SHEET_SIZE);
        let nextRow = step(2.0, tap.x);
        tap += vec2f(1.0 - 3.0 * nextRow, nextRow);
        if (!(tap.y < 3.0)) {
            break;
        }
    }
    return sum * (1.0 + SMOOTH_LOSS * rounding * rounding);
}
#endif

#unroll READ READS
fn noiseTaps{S}{READ}$(taps: NoiseTaps, rounding: f32) -> vec4f {
#ifdef STOCHASTIC
    return taps.weights.x * noiseRead{S}{READ}$(taps.first, rounding) + taps.weights.y * noiseRead{S}{READ}$(taps.second, rounding) + taps.weights.z * noiseRead{S}{READ}$(taps.third, rounding);
#else
    return noiseRead{S}{READ}$(taps.first, rounding);
#endif
}

fn noiseBands{S}{READ}$(lookup: NoiseLookup$) -> vec4f {
#ifdef ANIMATED
    return lookup.blend.x * noiseTaps{S}{READ}$(lookup.now, lookup.rounding) + lookup.blend.y * noiseTaps{S}{READ}$(lookup.next, lookup.rounding);
#else
    return noiseTaps{S}{READ}$(lookup.now, lookup.rounding);
#endif
}
#endunroll
#endunroll
