// Linear interpolation bends only at a texel's edges, so up close its contours are polygons. Blurring it by a box makes them curves.
// The box grows from nothing as a texel grows on the screen, so the pattern stays the same and small texels cost no more fetches.

/** Squared texels a step: texels of 3 pixels or less are read linearly, and from 6 pixels on the box is a whole texel wide. */
export const LINEAR_FROM = 1 / 3 ** 2;
export const ROUND_UP_TO = 1 / 6 ** 2;

/** The share of the amplitude that the widest box takes from a band: the first term of 1 - sinc(π f), at its mean square frequency. */
export const smoothLoss = (texelsPerCycle: number): number => (1.1 * (Math.PI / texelsPerCycle) ** 2) / 6;
