// Keyframes are shifted copies of the noise, and a rotation from one to the next keeps the histogram. index numbers the scale.
fn noiseKeyframes$(clock: vec4f, index: f32) -> NoiseKeyframes {
    const quarterTurn = 1.5707963;
    // Scales change keyframe in turn, spread by the golden ratio.
    const stagger = 0.382;
    // How far a keyframe strays from its corner, in tiles.
    const stray = 0.375;
    let moment = clock.x + fract(stagger * index);
    let age = fract(moment);
    var keys = floor(moment) + vec2f(0.0, 1.0);
    keys -= clock.y * floor((keys + 0.5) / clock.y);
    // The last two hashes are for z.
    let bits = noiseHash(vec4i(keys.xyxy), vec4i(i32(index)) + vec4i(0, 0, 1024, 1024));
    // Even and odd keyframes keep to opposite corners of the tile, so that two in a row never coincide.
    let corners = fract(0.5 * keys);
    let now = corners.x + stray * vec3f(noiseRandomShift(bits.x), noiseRandomShift(bits.z).x);
    let next = corners.y + stray * vec3f(noiseRandomShift(bits.y), noiseRandomShift(bits.w).x);
    return NoiseKeyframes(age, vec2f(cos(quarterTurn * age), sin(quarterTurn * age)), now, next);
}
