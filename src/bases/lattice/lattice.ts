// The constants that the lattice bases share, and their map from the surface to cells.
//
// They have no subbands to weigh. An octave fades as the filter nears its basis's cut-off, by the sum of the filter's variances along
// its two axes. Where a pixel is long and narrow, three taps along it take over most of the longer one, so that less has to fade.
import { valueOf } from "../../plan/param.js";
import { volumeMatrix } from "../solidSubband/solidSubband.js";
import type { Lattice, LatticeForm } from "../basis.js";

/** A cell's key is its coordinates times these, and an octave's its number times that. */
export const CELL_PRIMES = [0x8da6b343, 0xd8163841, 0xcb1ab31f];
export const OCTAVE_KEY = 0x9e3779b9;
/** A cell's bits times these give its further random numbers. */
export const STREAM_Y = 0x9e3779b1;
export const STREAM_Z = 0x85ebca77;

/** Keeps the octaves' lattices apart. */
export const OCTAVE_SHIFT = [0.37, 0.61, 0.83];
/** Variants and keyframes are shifts from 0 to 1, of this many cells. */
export const SHIFT_CELLS = 251;
/** A little over a half, so that the GPU and the CPU round a half alike. */
export const ROUND_UP = 0.501;

/** The side taps' full weight, and their distance in deviations of the excess: by how much the pixel is longer than wide. */
export const SIDE_WEIGHT = 0.3;
export const TAP_SPAN = 1.2;
/** Taps set in between these ratios of the excess to the rest of the filter, to which this share of the cut-off's square is added. */
export const TAPS_FROM = 0.8;
export const TAPS_TO = 2;
export const UNSEEN_BLUR = 0.05;
/** The taps are half alike where the excess is this share of the cut-off's square. */
export const TAP_LIKENESS = 0.07;

/** Between these shares of the cut-off, a ramp goes over from the first octave's own value to its histogram. */
export const FAR_FROM = 0.1;
export const FAR_TO = 0.8;

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** From wavelengths to the solid form's cells, column by column. */
export const solidCellMap = ({ turn = IDENTITY, cellsPerCycle }: Lattice): number[] => turn.map((entry) => entry * cellsPerCycle(true));

/** The matrix of `noiseToCells` for an octave, in the layout that `transform` takes. */
export function cellMatrix(lattice: Lattice, { params, solid }: LatticeForm, octave: number, out = new Float64Array(12)): Float64Array {
    const frequency = valueOf(params.frequency) * valueOf(params.lacunarity) ** octave;
    if (solid) {
        volumeMatrix(solidCellMap(lattice), params, out);
        for (let i = 0; i < out.length; i++) out[i] *= frequency;
        return out;
    }
    const [angle, period] = [valueOf(params.angle), valueOf(params.period)];
    const across = frequency * lattice.cellsPerCycle(false);
    const along = across / Math.max(valueOf(params.stretch), 1);
    const entry = (axis: number, gain: number): number =>
        period > 0 ? Math.floor(axis * Math.max(gain * period, 1) + ROUND_UP) / period : axis * gain;
    out.fill(0);
    out[0] = entry(Math.cos(angle), along);
    out[4] = entry(Math.sin(angle), along);
    out[1] = entry(-Math.sin(angle), across);
    out[5] = entry(Math.cos(angle), across);
    return out;
}

/** Each octave's standard deviation. Their squares sum to 1. */
export function octaveDeviations({ settings: { spectrum }, params }: LatticeForm): Float64Array {
    const [octaves, persistence] = [Math.max(valueOf(params.octaves), 1), valueOf(params.persistence)];
    const levels =
        spectrum?.map(Number) ?? Array.from({ length: Math.ceil(octaves) }, (_, k) => persistence ** k * Math.min(octaves - k, 1));
    return Float64Array.from(levels, (level) => level / Math.hypot(...levels));
}
