/** Lattice cells in a wavelength. This gives the feature size of the subband noise. */
const CELLS_PER_CYCLE = 1.81;

/** From wavelengths to cells, column by column. The rotation keeps floors and walls off the lattice's planes, where contrast is lower. */
export const LATTICE_TURN = [2, 3, 6, 3, -6, 2, 6, 2, -3].map((entry) => (entry / 7) * CELLS_PER_CYCLE);
/** Keeps the octaves' zeros, at their lattice points, apart. */
export const OCTAVE_SHIFT = [0.37, 0.61, 0.83];
/** The standard deviation of one octave. */
export const OCTAVE_DEVIATION = 0.27;
/** An octave is gone at this many cycles per deviation of the filter: a fit to the Gaussian's mean gain over the band. */
export const CUT_OFF = 0.48;
