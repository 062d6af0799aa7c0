// A baked texture, left to the hardware's mipmaps and anisotropic filter. Lengths are in repeats of the texture.

float bakedBand(vec2 p, vec2 dx, vec2 dy, float filterWidth) {
    // The hardware's filter is nearly a box, and this much wider a footprint brings it closest to the Gaussian.
    float widen = 2.8 * filterWidth;
    return (textureGrad(peerTexture, p, dx * widen, dy * widen).r - 0.5) * 6.0;
}
