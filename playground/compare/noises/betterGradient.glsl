// Better gradient noise (Kensler, Knoll and Shirley, 2008): gradients on a lattice, under a round kernel of radius 2. Lengths are in cells.

// Four lattice points in a row, at the offsets x and y from the sample.
vec4 betterGradientRow(vec2 texel, vec4 x, float y) {
    vec4 angle = (6.2831853 * 255.0 / 256.0) * textureLod(peerTexture, texel / 256.0, 0.0);
    vec4 t = max(1.0 - 0.25 * (x * x + y * y), 0.0);
    vec4 square = t * t;
    // The kernel's negative ring takes out the low frequencies.
    return (cos(angle) * x + sin(angle) * y) * square * square * (4.0 * t - 3.0);
}

float betterGradientBand(vec2 p, vec2 dx, vec2 dy, float filterWidth) {
    // Frequency clamping, as for wavelet noise. A wavelength is 1.69 cells.
    float reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (1.69 * 0.48);
    if (reach >= 1.0) {
        return 0.0;
    }
    vec2 cell = floor(p);
    vec4 x = p.x - cell.x - vec4(-1.0, 0.0, 1.0, 2.0);
    vec4 sum = vec4(0.0);
    for (int j = -1; j <= 2; j++) {
        sum += betterGradientRow(cell + vec2(0.5, 0.5 + float(j)), x, p.y - cell.y - float(j));
    }
    // The variance is half the integral of (r x kernel)^2 over the plane: 8 pi / 330.
    return dot(sum, vec4(3.6236)) * (1.0 - smoothstep(0.0, 1.0, reach));
}
