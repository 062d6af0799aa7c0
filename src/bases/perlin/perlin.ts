import { fromQuantiles } from "../../histogram/slices.js";
import type { Lattice } from "../basis.js";
import { OCTAVE_SHIFT } from "../lattice/lattice.js";
import { PERLIN_QUANTILES } from "./perlinStatistics.js";

/** Lattice cells in a wavelength. This gives the feature size of the subband noise. */
const cellsPerCycle = (solid: boolean): number => (solid ? 1.81 : 1.62);

/** The standard deviation of one octave. The flat form is the plane z = 0 of a lattice that is not turned. */
export const octaveDeviation = (solid: boolean): number => (solid ? 0.27 : 0.2486);
/** The filter's deviation, in cells, at which an octave is gone: 0.48 wavelengths, a fit to the Gaussian's mean gain over the band. */
export const cutOff = (solid: boolean): number => 0.48 * cellsPerCycle(solid);
/** The mean square of the slope along a line, in cells. */
export const steepness = (solid: boolean): number => (solid ? 6.8 : 8.4);

export const PERLIN: Lattice = {
    knobs: [],
    moves: false,
    pointwise: false,
    // Keeps floors and walls off the lattice's planes, where contrast is lower.
    turn: [2 / 7, 3 / 7, 6 / 7, 3 / 7, -6 / 7, 2 / 7, 6 / 7, 2 / 7, -3 / 7],
    cellsPerCycle,
    firstShift: () => OCTAVE_SHIFT,
    histogram: ({ solid }) => fromQuantiles(PERLIN_QUANTILES[solid ? "solid" : "flat"]),
};
