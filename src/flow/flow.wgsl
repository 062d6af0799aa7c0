// The WGSL twin of flow.glsl, which has the comments.

var<private> noiseFlow$: f32;

fn noiseHasten$(clock: vec4f, octave: f32) -> vec4f {
    let rate = min(floor(exp2(HASTE * octave * sign(noiseFlow$)) + 0.5), MOST_HASTE);
    return vec4f(clock.xy * rate, clock.z / rate, clock.w);
}

fn noiseCarry$(inputs: NoiseInputs, term: NoiseSum) -> NoiseInputs {
    var p = inputs;
    let turn = noiseTurn(6.2831853 * fract(0.5 * p.clock.x + OCTAVE_TURN * p.octave));
    let push = vec3f(turn, 0.7 * (turn.x - turn.y)) * (noiseFlow$ * REACH / p.frequency);
    p.warp += push * term.value;
    p.warpDx += push * term.slope.x;
    p.warpDy += push * term.slope.y;
    p.warpVariance += dot(push, push) * term.variance / 3.0;
    return p;
}
