// A basis is the random function of which octaves are summed. Each has a folder with its rules, its shaders and its CPU twin.
import type { Slice } from "../histogram/slices.js";
import type { NoiseParams, NoiseSettings } from "../plan/noiseSpec.js";

export type BasisName = NoiseSettings["basis"];

/** The bases that are worked out from the cells of a lattice round the point, and need no tile. `lattice/` has what they share. */
export type LatticeName = Exclude<BasisName, "subband">;

/** A lattice basis with its options, in its flat or its solid form. */
export interface LatticeForm {
    settings: NoiseSettings;
    params: NoiseParams;
    solid: boolean;
}

/** The rules of a lattice basis, which hold for the GPU and the CPU alike. */
export interface Lattice {
    /** Up to two options of its own, which its shader reads as `noiseKnobs`. */
    readonly knobs: readonly ("jitter" | "density" | "spotSize")[];
    /** It is animated by its own formula, and not by fading between keyframes. */
    readonly moves: boolean;
    /** It is too far from Gaussian for a ramp to start from the filtered value. */
    readonly pointwise: boolean;
    /** Turns the solid form's lattice, column by column. */
    readonly turn?: readonly number[];
    cellsPerCycle(solid: boolean): number;
    /** Where the origin lies in the first octave's lattice. */
    firstShift(solid: boolean): readonly number[];
    /** Of one octave. */
    histogram(form: LatticeForm): Slice[];
}
