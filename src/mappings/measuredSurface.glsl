// The surface in an exported graph, which has no precomputed records. Distortion comes from screen derivatives,
// and the one island map from two inputs. Such graphs are GLSL only.
NoiseSurface noiseMeasuredSurface$(mat4 world, vec3 position, vec3 normal, vec2 uv, mat2x3 island) {
    NoiseVertex point;
    point.position = position;
    // A mesh without normals still gets a direction.
    point.normal = normalize(normal + vec3(0.0, 0.0, -1e-9));
    point.uv = uv;
    point.island = island;
    point.tangents = island;
#ifdef MEASURES_TANGENTS
    mat2x3 pixels = noiseDuals(vec3(dFdx(uv), 0.0), vec3(dFdy(uv), 0.0));
    point.tangents = mat2x3(dFdx(position), dFdy(position)) * transpose(mat2(pixels));
#endif
    NoiseSurface surface;
    return noiseSurface$(surface, noiseAnchor$(point, world, 1.0));
}
