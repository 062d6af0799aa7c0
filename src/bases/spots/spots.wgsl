// The WGSL twin of spots.glsl, which has the comments.

fn noiseSpot$(sum: vec4f, start: NoiseSite$, steps: vec3i, sharpness: f32, chance: f32) -> vec4f {
    let bits = noiseScramble$(noiseKey$(start, steps));
    let way = vec3f(steps) + vec3f(CELL_CENTRE) - start.at + noiseStray$(bits);
    let bell = max(1.0 - sharpness * dot(way, way), 0.0);
    var height = noiseDraw$(bits, STREAM_HEIGHT);
    height += step(0.0, height) - 0.5;
    return sum + vec4f(way, bell) * (height * step(noiseDraw$(bits, STREAM_CHANCE), chance - 0.5) * bell * bell);
}

fn noiseTraits$() -> vec2f {
    let radius = 0.5 * noiseKnobs$.y;
    return vec2f(CUT_OFF * radius, STEEPNESS / (radius * radius));
}

fn noiseRead$(site: NoiseSite$, p: NoiseInputs) -> NoiseReading$ {
    let density = noiseKnobs$.x;
    let radius = 0.5 * noiseKnobs$.y;
    let sharpness = 1.0 / (radius * radius);
    var start = noiseFrom$(site, floor(site.at - vec3f(SEARCH_BACK)));
    var sum = vec4f(0.0);
    var left = density;
    loop {
#unroll Z DEPTH
#unroll Y 3
#unroll X 3
        sum = noiseSpot$(sum, start, vec3i({X}, {Y}, {Z}), sharpness, left);
#endunroll
#endunroll
#endunroll
        start.key += SPOT_KEY;
        left -= 1.0;
        if (!(left > 0.0)) {
            break;
        }
    }
    sum *= inverseSqrt(density * SPOT_POWER * pow(radius, DIMENSIONS));
    return NoiseReading$(sum.w, sum.xyz * (6.0 * sharpness), 0.0, vec3f(0.0));
}
