/** Each octave changes 2 to this power times as fast as the one before, as eddies do in turbulence (Kolmogorov). */
export const HASTE = 2 / 3;
/** Past this a float no longer resolves a frame. */
export const MOST_HASTE = 16;
/** How far an octave carries the finer ones, in its own wavelengths for each unit of its value. It shears them by about a half. */
export const REACH = 0.085;
/** Octaves push in directions that are the golden angle apart. */
export const OCTAVE_TURN = 0.382;
