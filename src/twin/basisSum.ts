import type { Chart, NoiseSum, SamplePoint } from "./samplePoint.js";

/** The CPU twin of a basis. */
export interface BasisSum {
    /** Where octaves are separate, the one at hand, and each one's standard deviation. Their squares sum to 1. */
    octave: number;
    readonly deviations: Float64Array;
    /** What `add` has added up to. */
    readonly sum: NoiseSum;
    /** Adds a noise that has variance 1 before filtering: a flat basis's on its `chart`, a solid one's at the point itself. */
    add(point: SamplePoint): void;
}

/** The twin of `noiseFlat`. Lengths are in units of the basis's grid. */
export interface FlatBasisSum extends BasisSum {
    /** Each octave's units of the grid in a unit of the surface. */
    readonly gains: Float64Array;
    readonly chart: Chart;
    /** The filter's covariance on the chart. */
    readonly footprint: Float64Array;
    /** How far a looping pattern drifts from one keyframe to the next. */
    readonly travel: Float64Array;
}
