// Improved Perlin noise (Perlin, "Improving Noise", 2002), with an integer hash in place of the permutation table.

// Four corners' gradients, each dotted with its offset. A gradient is one of the twelve edge midpoints of a cube.
vec4 perlinCorners$(uvec4 key, vec4 x, vec4 y, float z) {
    // Squaring mixes well into the high bits, and needs no shifts, which some rasterisers do one lane at a time.
    uvec4 first = key * (key ^ 0x7feb352du);
    uvec4 second = first + first;
    // The two highest bits are the signs, and the rest picks the axis that is left out.
    ivec4 axis = ivec4(second + second);
    vec4 u = mix(y, x, lessThan(axis, ivec4(0x2aaaaaab)));
    vec4 v = mix(vec4(z), y, lessThan(axis, ivec4(-0x2aaaaaab)));
    return uintBitsToFloat(floatBitsToUint(u) ^ (first & 0x80000000u)) + uintBitsToFloat(floatBitsToUint(v) ^ (second & 0x80000000u));
}

float perlinLattice$(vec3 p, uint seed) {
    vec3 cell = floor(p);
    vec3 t = p - cell;
    uvec3 primes = uvec3(0x8da6b343u, 0xd8163841u, 0xcb1ab31fu);
    uvec3 low = uvec3(ivec3(cell)) * primes;
    uvec3 high = low + primes;
    uvec4 h = uvec2(low.x, high.x).xyxy ^ uvec2(low.y, high.y).xxyy;
    vec4 x = t.x - vec4(0.0, 1.0, 0.0, 1.0);
    vec4 y = t.y - vec4(0.0, 0.0, 1.0, 1.0);
    vec3 fade = t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
    vec4 n = mix(perlinCorners$(h ^ (low.z ^ seed), x, y, t.z), perlinCorners$(h ^ (high.z ^ seed), x, y, t.z - 1.0), fade.z);
    vec2 m = mix(n.xy, n.zw, fade.y);
    return mix(m.x, m.y, fade.x);
}

// Returns the noise on 0..1, the signed noise, and the variance that clamping removed.
// `dx` and `dy` are the position's change over a pixel.
vec3 perlinNoise$(vec3 position, float frequency, float octaves, float persistence, float lacunarity, float filterWidth, vec3 dx, vec3 dy) {
    // The rotation keeps floors and walls off the lattice's planes, where the contrast is lower.
    // 1.81 cells a wavelength give the feature size of the anisotropic noise.
    vec3 p = mat3(2.0, 3.0, 6.0, 3.0, -6.0, 2.0, 6.0, 2.0, -3.0) * position * (frequency * 1.81 / 7.0);
#ifdef CLAMPED
    // An octave is gone at 0.48 cycles per deviation, a fit to the Gaussian filter's mean gain over the band.
    float reach = filterWidth * sqrt(max(dot(dx, dx), dot(dy, dy))) * frequency / 0.48;
#else
    float reach = 0.0;
#endif
    float amplitude = 1.0;
    vec3 sums = vec3(0.0);
    for (float k = 0.0; k < min(max(octaves, 1.0), 16.0); k += 1.0) {
        float full = amplitude * min(max(octaves, 1.0) - k, 1.0);
        float kept = full * (1.0 - smoothstep(0.0, 1.0, reach));
        sums += vec3(0.0, kept * kept, full * full);
        if (reach < 1.0) {
            // The shift keeps the octaves' zeros, at their lattice points, apart.
            sums.x += kept * perlinLattice$(p + (k + 1.0) * vec3(0.37, 0.61, 0.83), SEED + uint(k) * 0x9e3779b9u);
        }
        p *= lacunarity;
        reach *= lacunarity;
        amplitude *= persistence;
    }
    // 0.27 is one octave's standard deviation.
    float n = sums.x * inversesqrt(sums.z) / 0.27;
    return vec3(0.5 + n / 6.0, n, 1.0 - sums.y / sums.z);
}
