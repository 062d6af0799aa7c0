// What a ramp needs to know of a noise that is not Gaussian. Its pixel is a mix of two parts: in the near one the first octave is
// resolved, and the far one has the whole histogram.

// The first octave's near values (see NoiseReading), less its filtered value, and then the variance that filtering took from it.
vec4 noiseNear$ = vec4(0.0);
// The share of the far part, and the first octave's share of the sum.
float noiseFar$ = 0.0;
float noiseFirstShare$ = 0.0;

mat4 noisePixel$(NoiseResult result) {
    float others = result.variance - noiseFirstShare$ * noiseFirstShare$ * noiseNear$.w;
    float far = max(noiseFar$, smoothstep(FAR_VARIANCE, 1.0, others));
    return mat4(vec4(result.value, result.variance, far, noiseFirstShare$), noiseNear$, vec4(0.0), vec4(0.0));
}
