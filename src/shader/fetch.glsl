// Reads one sheet. The level is explicit, since Direct3D's compiler unrolls or rejects a loop that needs derivatives.
#ifndef VOLUME
vec4 FETCH(vec2 at) {
#ifdef LAYERED
    return textureLod(SAMPLER, vec3(at, float(LAYER)), 0.0);
#else
    return textureLod(SAMPLER, at, 0.0);
#endif
}
#elif SLICED
// For a host without 3D textures: see sliceVolume.
vec4 FETCH(vec3 at) {
    vec3 texel = fract(at - 0.5 / SIDE) * SIDE;
    vec2 slices = mod(floor(texel.z) + vec2(0.0, 1.0), SIDE);
    vec4 corners = vec4(mod(slices, COLUMNS), floor(slices / COLUMNS)).xzyw;
    vec4 places = (corners * (SIDE + 1.0) + texel.xyxy + 0.5) / (COLUMNS * (SIDE + 1.0));
    return mix(textureLod(SAMPLER, places.xy, 0.0), textureLod(SAMPLER, places.zw, 0.0), fract(texel.z));
}
#else
vec4 FETCH(vec3 at) {
    return textureLod(SAMPLER, at, 0.0);
}
#endif
