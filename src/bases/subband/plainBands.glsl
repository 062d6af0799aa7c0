// The first scale as it is, with no weights.
vec4 noisePlainBands$(vec2 coord, float frequency, vec4 clock, vec2 shift) {
    return TILE_SPAN * READ_BANDS(noiseLookup$(coord * (frequency / TILE_CYCLES), shift, 0.0, vec2(0.0), clock, 1.0));
}
