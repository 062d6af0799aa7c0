import type { Basis, BasisName } from "./basis.js";

export const BASES: Record<BasisName, Basis> = {
    subband: { forms: ["flat", "solid"], sumsOctaves: true },
    perlin: { forms: ["solid"], sumsOctaves: false },
};
