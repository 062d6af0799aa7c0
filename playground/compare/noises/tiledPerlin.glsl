// Perlin's tiled form (GPU Gems, chapter 5): a complex noise of 8^3 cells in a 3D texture. Lengths are in cells.

float tiledPerlinBand(vec3 p, vec3 dx, vec3 dy, float filterWidth) {
    // Frequency clamping, as in the Perlin block. A wavelength is 1.88 cells.
    float reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (1.88 * 0.48);
    if (reach >= 1.0) {
        return 0.0;
    }
    // In tiles. The block's rotation keeps floors and walls off the lattice's planes.
    vec3 at = (mat3(2.0, 3.0, 6.0, 3.0, -6.0, 2.0, 6.0, 2.0, -3.0) / (7.0 * 8.0)) * p;
    vec2 fine = (textureLod(peerTexture, at, 0.0).rg - 0.5) * 8.0;
    // The same tile, nine times as large, turns the phase. At 1.5 radians a deviation, a tenth of the repeat is left.
    float phase = 1.5 * (textureLod(peerTexture, at / 9.0, 0.0).r - 0.5) * 8.0;
    return (fine.x * cos(phase) - fine.y * sin(phase)) * (1.0 - smoothstep(0.0, 1.0, reach));
}
