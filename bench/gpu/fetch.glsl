// The least that a noise made of tiles can cost: one bilinear fetch, with no weights.
float fetchBand(vec2 p, vec2 dx, vec2 dy, float filterWidth) {
    return dot(textureLod(peerTexture, p, 0.0), vec4(1.5)) - 3.0;
}
