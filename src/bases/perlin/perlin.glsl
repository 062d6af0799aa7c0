// Improved Perlin noise (Perlin, "Improving Noise", 2002), with an integer hash in place of the permutation table.

// Four corners' gradients, each dotted with its offset. A gradient is one of the twelve edge midpoints of a cube.
vec4 noiseCorners$(uvec4 key, vec4 x, vec4 y, float z) {
    // Squaring mixes well into the high bits, and needs no shifts, which some rasterisers do one lane at a time.
    uvec4 first = key * (key ^ 0x7feb352du);
    uvec4 second = first + first;
    // The two highest bits are the signs, and the rest picks the axis that is left out.
    // 0x2aaaaaab is a sixth of 2^32, so the two tests cut an int's range in thirds.
    ivec4 axis = ivec4(second + second);
    vec4 u = mix(y, x, lessThan(axis, ivec4(0x2aaaaaab)));
    vec4 v = mix(vec4(z), y, lessThan(axis, ivec4(-0x2aaaaaab)));
    return uintBitsToFloat(floatBitsToUint(u) ^ (first & 0x80000000u)) + uintBitsToFloat(floatBitsToUint(v) ^ (second & 0x80000000u));
}

float noiseLattice$(vec3 p, uint seed) {
    vec3 cell = floor(p);
    vec3 t = p - cell;
    uvec3 primes = uvec3(0x8da6b343u, 0xd8163841u, 0xcb1ab31fu);
    uvec3 low = uvec3(ivec3(cell)) * primes;
    uvec3 high = low + primes;
    uvec4 h = uvec2(low.x, high.x).xyxy ^ uvec2(low.y, high.y).xxyy;
    vec4 x = t.x - vec4(0.0, 1.0, 0.0, 1.0);
    vec4 y = t.y - vec4(0.0, 0.0, 1.0, 1.0);
    vec3 fade = t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
    vec4 n = mix(noiseCorners$(h ^ (low.z ^ seed), x, y, t.z), noiseCorners$(h ^ (high.z ^ seed), x, y, t.z - 1.0), fade.z);
    vec2 m = mix(n.xy, n.zw, fade.y);
    return mix(m.x, m.y, fade.x);
}

float noiseDeviation$(NoiseInputs p, float power) {
    return power * min(p.octaves - p.octave, 1.0);
}

// One octave. perlin.ts explains the constants.
NoiseSum noiseMapped$(NoiseSurface surface, NoiseInputs p) {
#ifdef FILTERED
    float reach = p.frequency * (p.filterWidth * sqrt(max(dot(surface.dx, surface.dx), dot(surface.dy, surface.dy))) / CUT_OFF);
#else
    float reach = 0.0;
#endif
    float kept = 1.0 - smoothstep(0.0, 1.0, reach);
    NoiseSum sum = noiseZero();
    sum.variance = 1.0 - kept * kept;
    if (reach < 1.0) {
        vec3 turned = mat3(LATTICE_TURN) * surface.coord;
        vec3 at = turned * p.frequency + (p.octave + 1.0) * vec3(OCTAVE_SHIFT);
        sum.value = (kept / OCTAVE_DEVIATION) * noiseLattice$(at, SEED + uint(p.octave) * 0x9e3779b9u);
    }
    return sum;
}
