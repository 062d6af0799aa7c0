import type { NoisePlan } from "../plan/noisePlan.js";
import type { BasisSum, FlatBasisSum } from "../twin/basisSum.js";
import type { BasisName } from "./basis.js";
import { PerlinSum } from "./perlin/perlinSum.js";
import { ScaleSum } from "./subband/scaleSum.js";

export const BASIS_TWINS: Record<BasisName, (plan: NoisePlan) => BasisSum | FlatBasisSum> = {
    subband: (plan) => new ScaleSum(plan),
    perlin: (plan) => new PerlinSum(plan),
};
