// Section 4.2: the weights lambda, a Gaussian filter's response at each subband.

// An eighth of the Gaussian's exponent, (sigma |J^t omega|)^2 / 2, for four orientations of scale 0.
// omega is 2 pi TILE_CYCLES, so the gain is (2 pi)^2 / 16 times its square.
fn noiseBlur$(footprint: vec3f, turn: vec2f) -> vec4f {
    const gain = 2.4674011 * TILE_CYCLES * TILE_CYCLES;
#ifdef ISOTROPIC
    // By the footprint's longer side.
    return vec4f(gain * (0.5 * (footprint.x + footprint.z) + length(vec2f(0.5 * (footprint.x - footprint.z), footprint.y))));
#else
    return noiseAlong(gain * footprint, LOBE_FOCUS * turn);
#endif
}

// (1 - x / 8)^8 stands in for exp(-x). It costs less, reaches zero, and stays exact over sixteen octaves.
fn noiseGaussian$(blur: vec4f) -> vec4f {
    var response = max(1.0 - blur, vec4f(0.0));
    response *= response;
    response *= response;
    return response * response;
}

fn noiseResponse$(blur: vec4f) -> vec4f {
#ifdef THREE_POINTS
    // Half an octave to each side, weighted by the band's power.
    return 0.5 * noiseGaussian$(blur) + 0.25 * (noiseGaussian$(0.5 * blur) + noiseGaussian$(2.0 * blur));
#else
    return noiseGaussian$(blur);
#endif
}
