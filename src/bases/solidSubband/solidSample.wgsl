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

// The subbands, or their derivatives, in units of the tile's span.
#unroll S SHEETS
fn noiseRead{S}$(at: vec3f, rounding: f32) -> vec4f {
#ifdef SMOOTH
    if (rounding > 0.0) {
        // Texel by texel, since a GPU's own blend between two has as few as 8 bits.
        let texel = floor(at * TILE_SIZE) + 0.5;
        var columns = noiseSpline$(at.x * TILE_SIZE - texel.x, rounding);
        var rows = noiseSpline$(at.y * TILE_SIZE - texel.y, rounding);
        var slices = noiseSpline$(at.z * TILE_SIZE - texel.z, rounding);
        let corner = fract(texel / TILE_SIZE) - 1.0 / TILE_SIZE;
        var sum = vec4f(-0.5);
        for (var slice = 0; slice < 3; slice++) {
            for (var row = 0; row < 3; row++) {
                for (var column = 0; column < 3; column++) {
                    sum += (columns.x * rows.x * slices.x) * FETCH{S}(corner + vec3f(f32(column), f32(row), f32(slice)) / TILE_SIZE);
                    columns = columns.yzx;
                }
                rows = rows.yzx;
            }
            slices = slices.yzx;
        }
        return sum * (1.0 + SMOOTH_LOSS * rounding * rounding);
    }
#endif
    return FETCH{S}(at) - 0.5;
}

fn noiseBands{S}$(lookup: NoiseLookup$) -> vec4f {
#ifdef ANIMATED
    return lookup.blend.x * noiseRead{S}$(lookup.now, lookup.rounding) + lookup.blend.y * noiseRead{S}$(lookup.next, lookup.rounding);
#else
    return noiseRead{S}$(lookup.now, lookup.rounding);
#endif
}
#endunroll

// w^t C w, for the covariance C of the four lobes. By symmetry it has only two different entries.
fn noiseVariance$(w: vec4f) -> f32 {
    var sum = w.x + w.y + w.z + w.w;
    return (OWN_COVARIANCE - CROSS_COVARIANCE) * dot(w, w) + CROSS_COVARIANCE * sum * sum;
}
