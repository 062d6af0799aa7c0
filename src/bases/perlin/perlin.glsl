// Improved Perlin noise (Perlin, "Improving Noise", 2002), with an integer hash in place of the permutation table.

// Four corners' gradients, each dotted with its offset. A gradient is one of the twelve edge midpoints of a cube.
vec4 noiseCorners$(uvec4 key, vec4 x, vec4 y, float z) {
    uvec4 first = key * (key ^ 0x7feb352du);
    uvec4 second = first + first;
    // The two highest bits are the signs, and the rest picks the axis that is left out.
    // 0x2aaaaaab is a sixth of 2^32, so the two tests cut an int's range in thirds.
    ivec4 axis = ivec4(second + second);
    vec4 u = mix(y, x, lessThan(axis, ivec4(0x2aaaaaab)));
    vec4 v = mix(vec4(z), y, lessThan(axis, ivec4(-0x2aaaaaab)));
    return uintBitsToFloat(floatBitsToUint(u) ^ (first & 0x80000000u)) + uintBitsToFloat(floatBitsToUint(v) ^ (second & 0x80000000u));
}

// One face of a cell, at a distance z: the gradient, and in w the value. fade is the quintic's value and slope, along x and y.
vec4 noiseFace$(uvec4 keys, vec2 t, float z, vec4 fade) {
    vec4 n = noiseCorners$(keys, t.x - vec4(0.0, 1.0, 0.0, 1.0), t.y - vec4(0.0, 0.0, 1.0, 1.0), z);
    vec2 m = mix(n.xy, n.zw, fade.y);
    vec4 face = vec4(0.0, 0.0, 0.0, mix(m.x, m.y, fade.x));
#ifdef GRADIENT
    vec4 weights = vec2(1.0 - fade.x, fade.x).xyxy * vec2(1.0 - fade.y, fade.y).xxyy;
    face.x = dot(weights, noiseCorners$(keys, vec4(1.0), vec4(0.0), 0.0)) + fade.z * (m.y - m.x);
    face.y = dot(weights, noiseCorners$(keys, vec4(0.0), vec4(1.0), 0.0)) + fade.w * mix(n.z - n.x, n.w - n.y, fade.x);
    face.z = dot(weights, noiseCorners$(keys, vec4(0.0), vec4(0.0), 1.0));
#endif
    return face;
}

vec2 noiseTraits$() {
    return vec2(CUT_OFF, STEEPNESS);
}

NoiseReading$ noiseRead$(NoiseSite$ site, NoiseInputs p) {
    vec3 cell = floor(site.at);
    vec3 t = site.at - cell;
    vec3 fade = t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
    vec3 slope = 30.0 * t * t * (t - 1.0) * (t - 1.0);
#ifdef SOLID
    uvec3 low = uvec3(ivec3(cell) + site.origin) * uvec3(CELL_PRIMES);
    uvec3 high = low + uvec3(CELL_PRIMES);
    uvec4 keys = uvec2(low.x, high.x).xyxy ^ uvec2(low.y, high.y).xxyy;
    vec4 front = noiseFace$(keys ^ (low.z ^ site.key), t.xy, t.z, vec4(fade.xy, slope.xy));
    vec4 back = noiseFace$(keys ^ (high.z ^ site.key), t.xy, t.z - 1.0, vec4(fade.xy, slope.xy));
    vec4 sum = mix(front, back, fade.z);
    sum.z += slope.z * (back.w - front.w);
#else
    NoiseSite$ start = noiseFrom$(site, cell);
    uvec4 keys = uvec4(noiseKey$(start, ivec3(0)), noiseKey$(start, ivec3(1, 0, 0)), noiseKey$(start, ivec3(0, 1, 0)), noiseKey$(start, ivec3(1, 1, 0)));
    // These keys are sums, and need one more round than the solid's.
    vec4 sum = noiseFace$(keys * (keys ^ 0x846ca68bu), t.xy, 0.0, vec4(fade.xy, slope.xy));
#endif
    return NoiseReading$(sum.w / OCTAVE_DEVIATION, sum.xyz / OCTAVE_DEVIATION, 0.0, vec3(0.0));
}
