// One octave's four subbands at a point of the volume. Coordinates are in tiles.

// Where to fetch for this keyframe and the next, their weights, and how far the interpolation is rounded.
struct NoiseLookup$ {
    highp vec3 now;
    highp vec3 next;
    highp vec2 blend;
    highp float rounding;
};

// index numbers the octave. Each has a shift of its own, which makes the octaves independent.
NoiseLookup$ noiseLookup$(vec3 coord, float index, vec3 travel, vec4 clock, float rounding) {
    vec3 at = coord + (vec3(SEED_SHIFT) + index * vec3(OCTAVE_SHIFT));
#ifdef ANIMATED
    NoiseKeyframes keys = noiseKeyframes$(clock, index);
    return NoiseLookup$(at + keys.now - keys.age * travel, at + keys.next - (keys.age - 1.0) * travel, keys.blend, rounding);
#else
    return NoiseLookup$(at, at, vec2(1.0, 0.0), rounding);
#endif
}

// The subbands, or their slopes, in units of the tile's span.
#unroll S SHEETS
vec4 noiseRead{S}$(vec3 at, float rounding) {
    return FETCH{S}(at) - 0.5;
}

#ifdef SMOOTH
// Texel by texel, since a GPU's own blend between two has as few as 8 bits.
vec4 noiseRead{S}Round$(vec3 at, float rounding) {
    vec3 point = at * TILE_SIZE;
    vec3 corner = floor(point) - 0.5;
    vec3 tap = vec3(0.0);
    vec4 sum = vec4(-0.5);
    do {
        vec3 weights = noiseSpline$(corner + tap - point, rounding);
        sum += (weights.x * weights.y * weights.z) * FETCH{S}((corner + tap) / TILE_SIZE);
        float nextRow = step(2.0, tap.x);
        float nextSlice = step(4.0, tap.x + tap.y);
        tap += vec3(1.0 - 3.0 * nextRow, nextRow - 3.0 * nextSlice, nextSlice);
    } while (tap.z < 3.0);
    return sum * (1.0 + SMOOTH_LOSS * rounding * rounding);
}
#endif

#unroll READ READS
vec4 noiseBands{S}{READ}$(NoiseLookup$ lookup) {
#ifdef ANIMATED
    return lookup.blend.x * noiseRead{S}{READ}$(lookup.now, lookup.rounding) + lookup.blend.y * noiseRead{S}{READ}$(lookup.next, lookup.rounding);
#else
    return noiseRead{S}{READ}$(lookup.now, lookup.rounding);
#endif
}
#endunroll
#endunroll

// w^t C w, for the covariance C of the four lobes. By symmetry it has only two different entries.
float noiseVariance$(vec4 w) {
    float sum = w.x + w.y + w.z + w.w;
    return (OWN_COVARIANCE - CROSS_COVARIANCE) * dot(w, w) + CROSS_COVARIANCE * sum * sum;
}
