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

// The subbands, or their derivatives, in units of the tile's span.
#unroll S SHEETS
vec4 noiseRead{S}$(vec3 at, float rounding) {
#ifdef SMOOTH
    if (rounding > 0.0) {
        // Texel by texel, since a GPU's own blend between two has as few as 8 bits.
        vec3 texel = floor(at * TILE_SIZE) + 0.5;
        vec3 columns = noiseSpline$(at.x * TILE_SIZE - texel.x, rounding);
        vec3 rows = noiseSpline$(at.y * TILE_SIZE - texel.y, rounding);
        vec3 slices = noiseSpline$(at.z * TILE_SIZE - texel.z, rounding);
        vec3 corner = fract(texel / TILE_SIZE) - 1.0 / TILE_SIZE;
        vec4 sum = vec4(-0.5);
        for (int slice = 0; slice < 3; slice++) {
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    sum += (columns.x * rows.x * slices.x) * FETCH{S}(corner + vec3(float(column), float(row), float(slice)) / TILE_SIZE);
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

vec4 noiseBands{S}$(NoiseLookup$ lookup) {
#ifdef ANIMATED
    return lookup.blend.x * noiseRead{S}$(lookup.now, lookup.rounding) + lookup.blend.y * noiseRead{S}$(lookup.next, lookup.rounding);
#else
    return noiseRead{S}$(lookup.now, lookup.rounding);
#endif
}
#endunroll

// w^t C w, for the covariance C of the four lobes. By symmetry it has only two different entries.
float noiseVariance$(vec4 w) {
    float sum = w.x + w.y + w.z + w.w;
    return (OWN_COVARIANCE - CROSS_COVARIANCE) * dot(w, w) + CROSS_COVARIANCE * sum * sum;
}
