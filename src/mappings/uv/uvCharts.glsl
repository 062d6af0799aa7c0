// One chart: the coordinates themselves.
NoiseSum noiseMapped$(NoiseSurface surface, NoiseInputs p) {
#ifdef DIRECTION_IN_SPACE
    vec2 carried = vec2(dot(surface.carryFirst, p.direction), dot(surface.carrySecond, p.direction));
    // Over the mean length of the two gradients, so that the direction keeps its strength.
    vec2 direction = 2.0 * carried / max(length(surface.carryFirst) + length(surface.carrySecond), 1e-20);
#else
    vec2 direction = p.direction.xy;
#endif
    return noiseChart$(surface, p, vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), surface.shape, direction, vec2(0.0), 0.0);
}
