// The surface in an exported graph, which has no precomputed records. Distortion comes from screen derivatives,
// and the one island map from two inputs.
NoiseSurface noiseStockSurface$(mat4 world, vec3 position, vec3 normal, vec2 uv, mat2x3 island) {
    NoiseSurface surface;
    mat3 isometry = noiseIsometry$(world, 1.0);
#ifdef PROJECTED
    surface = noiseSurface$(surface, world, isometry, position, normalize(normal + vec3(0.0, 0.0, -1e-9)));
#else
#ifdef VERTEX
    mat2x3 tangents = island;
#else
    mat2x3 pixels = noiseDuals(vec3(dFdx(uv), 0.0), vec3(dFdy(uv), 0.0));
    mat2x3 tangents = mat2x3(dFdx(position), dFdy(position)) * transpose(mat2(pixels));
#endif
    surface = noiseSurface$(surface, world, isometry, uv, tangents, island);
#endif
#ifndef VERTEX
    surface.dx = dFdx(surface.coord);
    surface.dy = dFdy(surface.coord);
#endif
    return surface;
}
