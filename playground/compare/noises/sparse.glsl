// Sparse convolution noise (Lewis, 1989): the kernel (1 - r^2)^3 at random places, with random weights. Lengths are in cells.
// A cell is as wide as the kernel's radius and holds 8 impulses, so about 25 kernels cover a point, and their sum is nearly Gaussian.

// Four numbers from -0.5 to 0.5. Each multiplier brings other bits of the hash to the top.
vec4 sparseRandom(uvec4 h, uint multiplier) {
    return vec4(ivec4(h * multiplier)) / 4294967296.0;
}

// Four impulses of the cell whose centre is at `offset` from the sample.
vec4 sparseImpulses(uvec4 keys, vec2 offset) {
    uvec4 h = keys * (keys ^ uvec4(0x7feb352du));
    vec4 x = offset.x + sparseRandom(h, 1u);
    vec4 y = offset.y + sparseRandom(h, 0x846ca68bu);
    vec4 t = max(1.0 - x * x - y * y, 0.0);
    return sparseRandom(h, 0x2c1b3c6du) * t * t * t;
}

float sparseBand(vec2 p, vec2 dx, vec2 dy, float filterWidth) {
    // A wavelength is 2.28 cells. The noise has power at all low frequencies, so an octave fades later than a band would.
    float reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (2.28 * 0.7);
    if (reach >= 1.0) {
        return 0.0;
    }
    vec2 cell = floor(p);
    vec4 sum = vec4(0.0);
    for (int j = -1; j <= 1; j++) {
        for (int i = -1; i <= 1; i++) {
            uvec2 key = uvec2(ivec2(cell) + ivec2(i, j)) * uvec2(0x8da6b343u, 0xd8163841u);
            uvec4 keys = (key.x ^ key.y) + uvec4(0x9e3779b9u, 0x3c6ef372u, 0xdaa66d2bu, 0x78dde6e4u);
            vec2 offset = cell - p + vec2(i, j) + 0.5;
            sum += sparseImpulses(keys, offset) + sparseImpulses(keys + 0x78dde6e4u, offset);
        }
    }
    // The variance of the sum is 8 impulses x 1 / 12 x pi / 7.
    return dot(sum, vec4(1.8282)) * (1.0 - smoothstep(0.0, 1.0, reach));
}
