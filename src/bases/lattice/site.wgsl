// The WGSL twin of site.glsl, which has the comments.

struct NoiseSite$ {
    at: vec3f,
    origin: vec3i,
    key: u32,
    dx: vec3f,
    dy: vec3f,
    around: f32,
    widest: f32,
    repeat: vec4f,
};

struct NoiseReading$ {
    value: f32,
    gradient: vec3f,
    variance: f32,
    near: vec3f,
};

fn noiseFrom$(site: NoiseSite$, cell: vec3f) -> NoiseSite$ {
    var start = site;
    start.at -= cell;
    start.origin += vec3i(cell);
#ifndef REPEATING
    let terms = vec3u(start.origin) * vec3u(CELL_PRIMES);
    start.key += terms.x + terms.y + terms.z;
#endif
    return start;
}

fn noiseKey$(start: NoiseSite$, steps: vec3i) -> u32 {
#ifdef REPEATING
    let cell = vec2f(start.origin.xy + steps.xy);
    var areas = vec2f(cell.x * start.repeat.w - cell.y * start.repeat.z, start.repeat.x * cell.y - start.repeat.y * cell.x);
    let whole = start.repeat.x * start.repeat.w - start.repeat.y * start.repeat.z;
    areas = mix(cell, areas - whole * floor((areas + 0.5) / max(whole, 1.0)), step(0.5, whole));
    let terms = vec3u(vec3i(vec2i(areas), 0)) * vec3u(CELL_PRIMES);
#else
    let terms = vec3u(steps) * vec3u(CELL_PRIMES);
#endif
    return start.key + (terms.x + terms.y + terms.z);
}

fn noiseScramble$(key: u32) -> u32 {
    let once = key * (key ^ 0x7feb352du);
    return once * (once ^ 0x846ca68bu);
}

fn noiseDraw$(bits: u32, stream: u32) -> f32 {
    return f32(bitcast<i32>(bits * stream)) * (1.0 / 4294967296.0);
}

fn noiseStray$(bits: u32) -> vec3f {
#ifdef SOLID
    return vec3f(noiseDraw$(bits, 1u), noiseDraw$(bits, STREAM_Y), noiseDraw$(bits, STREAM_Z));
#else
    return vec3f(noiseDraw$(bits, 1u), noiseDraw$(bits, STREAM_Y), 0.0);
#endif
}

fn noiseBlurAlong$(site: NoiseSite$, direction: vec3f) -> f32 {
    let along = vec2f(dot(direction, site.dx), dot(direction, site.dy));
    return dot(along, along) + site.around * dot(direction, direction);
}
