// Section 5: J J^t at a vertex, from the projection of its tangent plane.
vec3 noiseVertexFootprint$(NoiseSurface surface, vec3 worldPosition, mat4 viewProjection, vec2 viewport) {
    vec4 clip = viewProjection * vec4(worldPosition, 1.0);
    vec4 first = viewProjection * vec4(surface.positionDx, 0.0);
    vec4 second = viewProjection * vec4(surface.positionDy, 0.0);
    vec2 gain = 0.5 * viewport / max(clip.w * clip.w, 1e-12);
    mat2x3 steps = noiseDuals(vec3(gain * (first.xy * clip.w - clip.xy * first.w), 0.0), vec3(gain * (second.xy * clip.w - clip.xy * second.w), 0.0));
    return noiseTransform(noiseGram(steps), vec2(surface.dx.x, surface.dy.x), vec2(surface.dx.y, surface.dy.y));
}
