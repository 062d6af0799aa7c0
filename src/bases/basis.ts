// A basis is the random function of which octaves are summed. Each has a folder with its rules, its shaders and its CPU twin.

export type BasisName = "subband" | "perlin";

/** What a plan needs to know of a basis. */
export interface Basis {
    /** Its flat form is read on the charts of a mapping, and its solid one at a point in space. */
    readonly forms: readonly ("flat" | "solid")[];
    /** Where the sum is linear and octaves double, it sums them by itself, with fewer reads. */
    readonly sumsOctaves: boolean;
}
