// What a lattice basis is asked, and what it answers. Lengths are in cells.

struct NoiseSite$ {
    // The point, measured from the cell origin.
    highp vec3 at;
    highp ivec3 origin;
    // Picks the pattern of this octave.
    highp uint key;
    // The filter: its two deviations, and a variance that is the same in all directions.
    highp vec3 dx;
    highp vec3 dy;
    highp float around;
    // The most variance that one reading should blur by. Further taps do the rest.
    highp float widest;
    // The cells that one period spans along U, and along V.
    highp vec4 repeat;
};

struct NoiseReading$ {
    highp float value;
    highp vec3 gradient;
    // What the basis's own blur removed.
    highp float variance;
    // For a ramp, the pixel's values are near.x + |g|, where g is a Gaussian of mean near.y and variance near.z.
    // Where the basis is stepped, they are near.x, and over the share near.z of the pixel near.y more.
    highp vec3 near;
};

// The same site, measured from one of its cells.
NoiseSite$ noiseFrom$(NoiseSite$ site, vec3 cell) {
    NoiseSite$ start = site;
    start.at -= cell;
    start.origin += ivec3(cell);
#ifndef REPEATING
    uvec3 terms = uvec3(start.origin) * uvec3(CELL_PRIMES);
    start.key += terms.x + terms.y + terms.z;
#endif
    return start;
}

// The key of the cell so many steps on from there.
uint noiseKey$(NoiseSite$ start, ivec3 steps) {
#ifdef REPEATING
    // Both periods change these two areas by multiples of their own.
    vec2 cell = vec2(start.origin.xy + steps.xy);
    vec2 areas = vec2(cell.x * start.repeat.w - cell.y * start.repeat.z, start.repeat.x * cell.y - start.repeat.y * cell.x);
    float whole = start.repeat.x * start.repeat.w - start.repeat.y * start.repeat.z;
    areas = mix(cell, areas - whole * floor((areas + 0.5) / max(whole, 1.0)), step(0.5, whole));
    uvec3 terms = uvec3(ivec3(ivec2(areas), 0)) * uvec3(CELL_PRIMES);
#else
    uvec3 terms = uvec3(steps) * uvec3(CELL_PRIMES);
#endif
    return start.key + (terms.x + terms.y + terms.z);
}

// Squaring mixes well into the high bits, and needs no shifts, which some rasterisers do one lane at a time.
uint noiseScramble$(uint key) {
    uint once = key * (key ^ 0x7feb352du);
    return once * (once ^ 0x846ca68bu);
}

// A number from -0.5 to 0.5. Each stream gives another from the same bits.
float noiseDraw$(uint bits, uint stream) {
    return float(int(bits * stream)) * (1.0 / 4294967296.0);
}

// A point of a cell, from its centre.
vec3 noiseStray$(uint bits) {
#ifdef SOLID
    return vec3(noiseDraw$(bits, 1u), noiseDraw$(bits, STREAM_Y), noiseDraw$(bits, STREAM_Z));
#else
    return vec3(noiseDraw$(bits, 1u), noiseDraw$(bits, STREAM_Y), 0.0);
#endif
}

// The filter's variance along a direction, times the direction's squared length.
float noiseBlurAlong$(NoiseSite$ site, vec3 direction) {
    vec2 along = vec2(dot(direction, site.dx), dot(direction, site.dy));
    return dot(along, along) + site.around * dot(direction, direction);
}
