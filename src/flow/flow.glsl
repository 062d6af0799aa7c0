// Flow noise (after Perlin and Neyret 2001). flow.ts explains the constants.

float noiseFlow$;

// An octave's clock. It runs a whole number of times as fast as the first one's, so that a loop still closes.
vec4 noiseHasten$(vec4 clock, float octave) {
    float rate = min(floor(exp2(HASTE * octave * sign(noiseFlow$)) + 0.5), MOST_HASTE);
    return vec4(clock.xy * rate, clock.z / rate, clock.w);
}

// Moves the lookup of all finer octaves by this one's value, along a direction that turns. Crests and troughs circle opposite ways.
NoiseInputs noiseCarry$(NoiseInputs inputs, NoiseSum term) {
    NoiseInputs p = inputs;
    vec2 turn = noiseTurn(6.2831853 * fract(0.5 * p.clock.x + OCTAVE_TURN * p.octave));
    vec3 push = vec3(turn, 0.7 * (turn.x - turn.y)) * (noiseFlow$ * REACH / p.frequency);
    p.warp += push * term.value;
    p.warpDx += push * term.slope.x;
    p.warpDy += push * term.slope.y;
    p.warpVariance += dot(push, push) * term.variance / 3.0;
    return p;
}
