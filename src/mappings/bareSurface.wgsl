// The surface at a vertex, for a mapping that needs no precomputed record. The normal serves only slopes in the vertex stage.
fn noiseBareSurface$(position: vec3f, normal: vec3f, world: mat4x4f, skinScale: f32) -> NoiseSurface {
    var point: NoiseVertex;
    point.position = position;
    // A mesh without normals still gets a direction.
    point.normal = normalize(normal + vec3f(0.0, 0.0, -1e-9));
    var surface: NoiseSurface;
    return noiseSurface$(surface, noiseAnchor$(point, world, skinScale));
}
