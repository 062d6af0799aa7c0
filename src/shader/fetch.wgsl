// Reads one sheet. The level is explicit, which allows fetches in control flow that is not uniform.
#ifdef VOLUME
fn FETCH(at: vec3f) -> vec4f {
#else
fn FETCH(at: vec2f) -> vec4f {
#endif
#ifdef LAYERED
    return textureSampleLevel(SAMPLER, SAMPLER_STATE, at, LAYER, 0.0);
#else
    return textureSampleLevel(SAMPLER, SAMPLER_STATE, at, 0.0);
#endif
}
