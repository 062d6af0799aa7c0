// The first scale as it is, with no weights.
fn noisePlainBands$(coord: vec2f, frequency: f32, clock: vec4f, shift: vec2f) -> vec4f {
    return TILE_SPAN * READ_BANDS(noiseLookup$(coord * (frequency / TILE_CYCLES), shift, 0.0, vec2f(0.0), clock, 1.0));
}
