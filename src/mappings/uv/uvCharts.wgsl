// One chart: the coordinates themselves.
fn noiseMapped$(surface: NoiseSurface, p: NoiseInputs) -> NoiseSum {
#ifdef DIRECTION_IN_SPACE
    let carried = vec2f(dot(surface.carryFirst, p.direction), dot(surface.carrySecond, p.direction));
    // Over the mean length of the two gradients, so that the direction keeps its strength.
    let direction = 2.0 * carried / max(length(surface.carryFirst) + length(surface.carrySecond), 1e-20);
#else
    let direction = p.direction.xy;
#endif
    return noiseChart$(surface, p, vec3f(1.0, 0.0, 0.0), vec3f(0.0, 1.0, 0.0), surface.shape, direction, vec2f(0.0), 0.0);
}
