// Section 5: J J^t at a vertex, from the projection of its tangent plane.
fn noiseVertexFootprint$(surface: NoiseSurface, worldPosition: vec3f, viewProjection: mat4x4f, viewport: vec2f) -> vec3f {
    let clip = viewProjection * vec4f(worldPosition, 1.0);
    let first = viewProjection * vec4f(surface.positionDx, 0.0);
    let second = viewProjection * vec4f(surface.positionDy, 0.0);
    let gain = 0.5 * viewport / max(clip.w * clip.w, 1e-12);
    let steps = noiseDuals(vec3f(gain * (first.xy * clip.w - clip.xy * first.w), 0.0), vec3f(gain * (second.xy * clip.w - clip.xy * second.w), 0.0));
    return noiseTransform(noiseGram(steps), vec2f(surface.dx.x, surface.dy.x), vec2f(surface.dx.y, surface.dy.y));
}
