// Reads one sheet. The level is explicit, since Direct3D's compiler unrolls or rejects a loop that needs derivatives.
vec4 FETCH(vec2 at) {
#ifdef LAYERED
    return textureLod(SAMPLER, vec3(at, float(LAYER)), 0.0);
#else
    return textureLod(SAMPLER, at, 0.0);
#endif
}
