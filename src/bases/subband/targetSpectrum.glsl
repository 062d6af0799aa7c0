// The amplitudes that the noise should have on the surface.

// An octave's amplitude in the fractal. power is persistence to the octave's number.
float noiseLevel$(NoiseInputs p, float octave, float power) {
    return power * clamp(p.octaves - octave, 0.0, 1.0);
}

// The amplitudes of four of an octave's orientations: the spectrum's, or else all at the fractal's level.
vec4 noiseAmplitudes$(float octave, int group, float level) {
#ifdef SPECTRUM
    return SPECTRUM_TABLE[int(octave) * GROUPS + group];
#else
    return vec4(level);
#endif
}

#ifdef SEPARATE
// The standard deviation of the octave at hand.
float noiseDeviation$(NoiseInputs p, float power) {
    vec4 amplitudes{G} = noiseAmplitudes$(p.octave, {G}, noiseLevel$(p, p.octave, power));
#ifdef LATTICE
    // A negative persistence turns every second octave over.
    return amplitudes0.x;
#else
    return sqrt(noiseVariance$(amplitudes{ALL}));
#endif
}
#endif
