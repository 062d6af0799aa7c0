// Sparse convolution (Lewis 1989; van Wijk 1991): spots of either sign, scattered through the cells. spots.ts explains the constants.

// Adds one spot to a sum of values, in w, and of their gradients. chance is how likely the spot is to be there.
vec4 noiseSpot$(vec4 sum, NoiseSite$ start, ivec3 steps, float sharpness, float chance) {
    uint bits = noiseScramble$(noiseKey$(start, steps));
    vec3 way = vec3(steps) + vec3(CELL_CENTRE) - start.at + noiseStray$(bits);
    float bell = max(1.0 - sharpness * dot(way, way), 0.0);
    float height = noiseDraw$(bits, STREAM_HEIGHT);
    height += step(0.0, height) - 0.5;
    return sum + vec4(way, bell) * (height * step(noiseDraw$(bits, STREAM_CHANCE), chance - 0.5) * bell * bell);
}

vec2 noiseTraits$() {
    float radius = 0.5 * noiseKnobs$.y;
    return vec2(CUT_OFF * radius, STEEPNESS / (radius * radius));
}

NoiseReading$ noiseRead$(NoiseSite$ site, NoiseInputs p) {
    float density = noiseKnobs$.x;
    float radius = 0.5 * noiseKnobs$.y;
    float sharpness = 1.0 / (radius * radius);
    NoiseSite$ start = noiseFrom$(site, floor(site.at - vec3(SEARCH_BACK)));
    vec4 sum = vec4(0.0);
    float left = density;
    do {
#unroll Z DEPTH
#unroll Y 3
#unroll X 3
        sum = noiseSpot$(sum, start, ivec3({X}, {Y}, {Z}), sharpness, left);
#endunroll
#endunroll
#endunroll
        start.key += SPOT_KEY;
        left -= 1.0;
    } while (left > 0.0);
    // Campbell's theorem gives the variance.
    sum *= inversesqrt(density * SPOT_POWER * pow(radius, DIMENSIONS));
    return NoiseReading$(sum.w, sum.xyz * (6.0 * sharpness), 0.0, vec3(0.0));
}
