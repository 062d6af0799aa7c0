// The constants of the shapes. Each gives a shaped octave mean 0 and variance 1 again, for a standard normal x.
import type { NoiseSettings } from "../plan/noiseSpec.js";

/** The mean of |x|. */
export const FOLDED_MEAN = Math.sqrt(2 / Math.PI);
/** The variance of |x|: its mean square, 1, less its mean squared. */
export const FOLDED_VARIANCE = 1 - FOLDED_MEAN ** 2;
/** A softer fold is |x| blurred by a Gaussian of this variance. */
export const SOFTNESS = 4;

export interface Shape {
    /** The softer fold is taken off. */
    rounded: boolean;
    mean: number;
    /** One over the standard deviation. */
    gain: number;
    /** The mean square of the shape's slope, after the gain. */
    steepness: number;
}

/** The softer fold's mean is that of |x| for a variance of 1 + SOFTNESS. The gain and the steepness are numerical integrals. */
const BILLOW: Shape = { rounded: true, mean: (1 - Math.sqrt(1 + SOFTNESS)) * FOLDED_MEAN, gain: 2.696862, steepness: 3.911847 };

export const SHAPES: Record<NoiseSettings["shape"], Shape | undefined> = {
    fractal: undefined,
    turbulence: { rounded: false, mean: FOLDED_MEAN, gain: 1 / Math.sqrt(FOLDED_VARIANCE), steepness: 1 / FOLDED_VARIANCE },
    billow: BILLOW,
    // Ridges are billows upside down.
    ridged: { ...BILLOW, gain: -BILLOW.gain },
};
