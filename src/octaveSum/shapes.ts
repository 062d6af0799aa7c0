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

/** The twin of `noiseFold`: writes the mean of |x| for a Gaussian x, and its derivative by x's mean. erf is Abramowitz and Stegun's 7.1.25. */
export function fold({ value, variance }: { value: number; variance: number }, softness: number, out: Float64Array): void {
    const deviation = Math.sqrt(Math.max(variance + softness, 1e-8));
    const z = Math.abs(value) / deviation;
    const bell = z < 10 ? Math.exp(-0.5 * z * z) : 0;
    const t = 1 / (1 + 0.33267 * z);
    const erf = 1 - bell * t * (0.3480242 + t * (-0.0958798 + t * 0.7478556));
    out[0] = FOLDED_MEAN * deviation * bell + Math.abs(value) * erf;
    out[1] = value < 0 ? -erf : erf;
}
