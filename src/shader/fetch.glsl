// Reads one sheet. No sheet has mipmaps, so the level that derivatives pick is harmless, and some drivers are faster with it.
vec4 noiseFetch$(vec2 at) {
#ifdef LAYERED
    return textureLod(SAMPLER, vec3(at, LAYER), 0.0);
#else
#ifdef VERTEX
    return textureLod(SAMPLER, at, 0.0);
#else
    return texture(SAMPLER, at);
#endif
#endif
}
