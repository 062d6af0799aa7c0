// Keyframes are shifted copies of the noise, and a rotation from one to the next keeps the histogram. index numbers the scale.
NoiseKeyframes noiseKeyframes$(vec4 clock, float index) {
    const float quarterTurn = 1.5707963;
    // Scales change keyframe in turn, spread by the golden ratio.
    const float stagger = 0.382;
    // How far a keyframe strays from its corner, in tiles.
    const float stray = 0.375;
    float moment = clock.x + fract(stagger * index);
    float age = fract(moment);
    vec2 keys = floor(moment) + vec2(0.0, 1.0);
    keys -= clock.y * floor((keys + 0.5) / clock.y);
    // The last two hashes are for z.
    uvec4 bits = noiseHash(ivec4(keys.xyxy), ivec4(int(index)) + ivec4(0, 0, 1024, 1024));
    // Even and odd keyframes keep to opposite corners of the tile, so that two in a row never coincide.
    vec2 corners = fract(0.5 * keys);
    vec3 now = corners.x + stray * vec3(noiseRandomShift(bits.x), noiseRandomShift(bits.z).x);
    vec3 next = corners.y + stray * vec3(noiseRandomShift(bits.y), noiseRandomShift(bits.w).x);
    return NoiseKeyframes(age, vec2(cos(quarterTurn * age), sin(quarterTurn * age)), now, next);
}
