// One octave's four subbands at a point of the volume. Coordinates are in tiles.

// Where to fetch for this keyframe and the next, their weights, and how far the interpolation is rounded.
struct NoiseLookup$ {
    now: vec3f,
    next: vec3f,
    blend: vec2f,
    rounding: f32,
}

// index numbers the octave. Each has a shift of its own, which makes the octaves independent.
fn noiseLookup$(coord: vec3f, index: f32, travel: vec3f, clock: vec4f, rounding: f32) -> NoiseLookup$ {
    let at = coord + (vec3f(SEED_SHIFT) + index * vec3f(OCTAVE_SHIFT));
#ifdef ANIMATED
    let keys = noiseKeyframes$(clock, index);
    return NoiseLookup$(at + keys.now - keys.age * travel, at + keys.next - (keys.age - 1.0) * travel, keys.blend, rounding);
#else
    return NoiseLookup$(at, at, vec2f(1.0, 0.0), rounding);
#endif
}

// The subbands, or their slopes, in units of the tile's span.
#unroll S SHEETS
fn noiseRead{S}$(at: vec3f, rounding: f32) -> vec4f {
    return FETCH{S}(at) - 0.5;
}

#ifdef SMOOTH
// Texel by texel, since a GPU's own blend between two has as few as 8 bits.
fn noiseRead{S}Round$(at: vec3f, rounding: f32) -> vec4f {
    let point = at * TILE_SIZE;
    let corner = floor(point) - 0.5;
    var tap = vec3f(0.0);
    var sum = vec4f(-0.5);
    loop {
        let weights = noiseSpline$(corner + tap - point, rounding);
        sum += (weights.x * weights.y * weights.z) * FETCH{S}((corner + tap) / TILE_SIZE);
        let nextRow = step(2.0, tap.x);
        let nextSlice = step(4.0, tap.x + tap.y);
        tap += vec3f(1.0 - 3.0 * nextRow, nextRow - 3.0 * nextSlice, nextSlice);
        if (!(tap.z < 3.0)) {
            break;
        }
    }
    return sum * (1.0 + SMOOTH_LOSS * rounding * rounding);
}
#endif

#unroll READ READS
fn noiseBands{S}{READ}$(lookup: NoiseLookup$) -> vec4f {
#ifdef ANIMATED
    return lookup.blend.x * noiseRead{S}{READ}$(lookup.now, lookup.rounding) + lookup.blend.y * noiseRead{S}{READ}$(lookup.next, lookup.rounding);
#else
    return noiseRead{S}{READ}$(lookup.now, lookup.rounding);
#endif
}
#endunroll
#endunroll

// w^t C w, for the covariance C of the four lobes. By symmetry it has only two different entries.
fn noiseVariance$(w: vec4f) -> f32 {
    var sum = w.x + w.y + w.z + w.w;
    return (OWN_COVARIANCE - CROSS_COVARIANCE) * dot(w, w) + CROSS_COVARIANCE * sum * sum;
}
