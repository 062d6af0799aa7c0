// The amplitudes that the noise should have on the surface.

// An octave's amplitude in the fractal. power is persistence to the octave's number.
fn noiseLevel$(p: NoiseInputs, octave: f32, power: f32) -> f32 {
    return power * clamp(p.octaves - octave, 0.0, 1.0);
}

// The amplitudes of four of an octave's orientations: the spectrum's, or else all at the fractal's level.
fn noiseAmplitudes$(octave: f32, group: i32, level: f32) -> vec4f {
#ifdef SPECTRUM
    return SPECTRUM_TABLE[i32(octave) * GROUPS + group];
#else
    return vec4f(level);
#endif
}

#ifdef SEPARATE
// The standard deviation of the octave at hand.
fn noiseDeviation$(p: NoiseInputs, power: f32) -> f32 {
    let amplitudes{G} = noiseAmplitudes$(p.octave, {G}, noiseLevel$(p, p.octave, power));
#ifdef LATTICE
    return amplitudes0.x;
#else
    return sqrt(noiseVariance$(amplitudes{ALL}));
#endif
}
#endif
