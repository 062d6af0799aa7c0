// The surface at a vertex, for a mapping that needs no precomputed record. The normal serves only slopes in the vertex stage.
NoiseSurface noiseBareSurface$(vec3 position, vec3 normal, mat4 world, float skinScale) {
    NoiseVertex point;
    point.position = position;
    // A mesh without normals still gets a direction.
    point.normal = normalize(normal + vec3(0.0, 0.0, -1e-9));
    NoiseSurface surface;
    return noiseSurface$(surface, noiseAnchor$(point, world, skinScale));
}
