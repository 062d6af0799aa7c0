// A spot is (1 - r²)³ within its radius, times a height of either sign from 0.5 to 1. Heights of mean 0 keep the cells from showing.
import { convolve, merge, scale, type Slice } from "../../histogram/slices.js";
import { valueOf } from "../../plan/param.js";
import type { Lattice } from "../basis.js";

/** Added to a cell's key for each of its spots. */
export const SPOT_KEY = 0x632be5ab;
/** A spot's bits times these give its height, and whether it is there. */
export const STREAM_HEIGHT = 0xc2b2ae3d;
export const STREAM_CHANCE = 0x27d4eb2f;
/** The filter's deviation, in radii, at which an octave is gone: a fit to a supersampled floor. */
export const CUT_OFF = 1.15;

const HEIGHT_POWER = 7 / 12;

/** The integral of the square of a spot of radius 1. */
export const spotPower = (solid: boolean): number => HEIGHT_POWER * Math.PI * (solid ? 4096 / 45045 : 1 / 7);
/** The mean square of its slope along a line, over that of its value. */
export const steepness = (solid: boolean): number => (solid ? 4.5 : 4.2);

const [RINGS, HEIGHTS] = [48, 8];

/** The histogram of one spot, where it covers this share of space. */
function spotHistogram(cover: number, dimensions: number): Slice[] {
    const bell = (ring: number): number => (1 - (ring / RINGS) ** 2) ** 3;
    const slices = Array.from({ length: RINGS * HEIGHTS }, (_, n) => {
        const ring = Math.floor(n / HEIGHTS);
        const height = 0.5 + (0.5 * ((n % HEIGHTS) + 0.5)) / HEIGHTS;
        return {
            share: (cover * (((ring + 1) / RINGS) ** dimensions - (ring / RINGS) ** dimensions)) / (2 * HEIGHTS),
            mean: height * bell(ring + 0.5),
            variance: ((height * (bell(ring) - bell(ring + 1))) ** 2 + ((0.5 * bell(ring + 0.5)) / HEIGHTS) ** 2) / 12,
        };
    });
    return [{ share: 1 - cover, mean: 0, variance: 0 }, ...slices, ...scale(slices, -1)];
}

export const SPOTS: Lattice = {
    knobs: ["density", "spotSize"],
    moves: false,
    pointwise: true,
    cellsPerCycle: () => 1,
    firstShift: () => [0, 0, 0],
    histogram({ params, solid }) {
        const [density, radius] = [Math.max(valueOf(params.density), 1e-3), Math.max(valueOf(params.spotSize) / 2, 1e-3)];
        const dimensions = solid ? 3 : 2;
        const overlap = density * Math.PI * radius ** dimensions * (solid ? 4 / 3 : 1);
        // About this many spots could reach a point. Their sum is reached by doubling.
        const doublings = Math.ceil(Math.log2(Math.max(Math.ceil(density) * (1 + radius) ** (dimensions - 1) * 0.75, overlap)));
        let slices = spotHistogram(overlap / 2 ** doublings, dimensions);
        for (let i = 0; i < doublings; i++) slices = convolve(slices, slices);
        return scale(slices, 1 / Math.sqrt(merge(slices).variance));
    },
};
