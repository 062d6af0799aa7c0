import type { Basis, BasisName } from "./basis.js";

export const BASES: Record<BasisName, Basis> = {
    subband: { form: "flat", sumsOctaves: true },
    perlin: { form: "solid", sumsOctaves: false },
};
