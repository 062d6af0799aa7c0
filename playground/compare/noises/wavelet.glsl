// Wavelet noise (Cook and DeRose, 2005): a quadratic B-spline through a tile of band-limited coefficients. Lengths are in texels.

float waveletBand(vec2 p, vec2 dx, vec2 dy, float filterWidth) {
    // Frequency clamping by the footprint's longer side, with the fade of the Perlin block. A wavelength is 2.65 texels.
    float reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) / (2.65 * 0.48);
    if (reach >= 1.0) {
        return 0.0;
    }
    // Each bilinear fetch takes an outer coefficient and half of the middle one, so four fetches do the work of nine.
    vec2 cell = floor(p);
    vec2 t = p - cell;
    vec2 last = 0.5 * t * t;
    vec2 first = last - t + 0.5;
    vec2 upper = 0.25 + 0.5 * t;
    vec2 a = (cell + 0.5 - first / (1.0 - upper)) / 256.0;
    vec2 b = (cell + 0.5 + last / upper) / 256.0;
    float low = mix(textureLod(peerTexture, a, 0.0).r, textureLod(peerTexture, vec2(b.x, a.y), 0.0).r, upper.x);
    float high = mix(textureLod(peerTexture, vec2(a.x, b.y), 0.0).r, textureLod(peerTexture, b, 0.0).r, upper.x);
    return (mix(low, high, upper.y) - 0.5) * 20.0 * (1.0 - smoothstep(0.0, 1.0, reach));
}
