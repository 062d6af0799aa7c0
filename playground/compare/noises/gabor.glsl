// Gabor noise with its analytic filter (Lagae, Lefebvre, Drettakis and Dutré, 2009): a sum of Gaussian-windowed cosines.
// Lengths are in cells. A cell is 1.25 wavelengths wide, where a kernel has fallen to 2%, and holds four kernels.

// Four numbers from -0.5 to 0.5. Each multiplier brings other bits of the hash to the top.
vec4 gaborRandom(uvec4 h, uint multiplier) {
    return vec4(ivec4(h * multiplier)) / 4294967296.0;
}

float gaborBand(vec2 p, vec2 dx, vec2 dy, float filterWidth) {
    // The window's variance gives the bandwidth of the anisotropic noise: a quarter of the frequency.
    float window = 0.13;
    float omega = 6.2831853 * 1.25;
    // A kernel times the pixel's Gaussian, in the frequency domain, is another kernel. This is its covariance: xx, yy, xy.
    vec3 s = vec3(window, window, 0.0) + filterWidth * filterWidth * vec3(dx * dx + dy * dy, dx.x * dx.y + dy.x * dy.y);
    float det = max(s.x * s.y - s.z * s.z, window * window);
    vec3 inv = vec3(s.y, s.x, -s.z) / det;
    float gain = window * inversesqrt(det);
    if (gain < 0.03) {
        return 0.0;
    }
    vec2 cell = floor(p);
    vec4 sum = vec4(0.0);
    for (int j = -1; j <= 1; j++) {
        for (int i = -1; i <= 1; i++) {
            uvec2 key = uvec2(ivec2(cell) + ivec2(i, j)) * uvec2(0x8da6b343u, 0xd8163841u);
            uvec4 keys = (key.x ^ key.y) + uvec4(0x9e3779b9u, 0x3c6ef372u, 0xdaa66d2bu, 0x78dde6e4u);
            uvec4 h = keys * (keys ^ uvec4(0x7feb352du));
            // One kernel in each quarter of the cell: stratified kernels reach a Gaussian histogram with fewer of them.
            vec4 x = p.x - cell.x - float(i) - 0.5 * (gaborRandom(h, 1u) + vec4(0.5, 1.5, 0.5, 1.5));
            vec4 y = p.y - cell.y - float(j) - 0.5 * (gaborRandom(h, 0x846ca68bu) + vec4(0.5, 0.5, 1.5, 1.5));
            vec4 turn = gaborRandom(h, 0xcb1ab31fu);
            // The sine and cosine of pi x turn, by a polynomial.
            vec4 wx = omega * turn * (3.1416 - turn * turn * (5.1328 - 2.2656 * turn * turn));
            vec4 wy = sqrt(max(omega * omega - wx * wx, vec4(0.0)));
            vec4 fx = window * (inv.x * wx + inv.z * wy);
            vec4 fy = window * (inv.z * wx + inv.y * wy);
            vec4 exponent = inv.x * x * x + inv.y * y * y + 2.0 * inv.z * x * y + window * (omega * omega - wx * fx - wy * fy);
            sum += exp(-0.5 * exponent) * cos(fx * x + fy * y + 6.2831853 * gaborRandom(h, 0x2c1b3c6du));
        }
    }
    // The variance of the sum is 4 kernels x pi x window / 2.
    return dot(sum, vec4(gain)) * inversesqrt(6.2831853 * window);
}
