import type { NoisePlan } from "../plan/noisePlan.js";
import type { BasisSum, FlatBasisSum } from "../twin/basisSum.js";
import type { Warp } from "../twin/samplePoint.js";
import type { BasisName } from "./basis.js";
import { PerlinSum } from "./perlin/perlinSum.js";
import { SolidSum } from "./solidSubband/solidSum.js";
import { ScaleSum } from "./subband/scaleSum.js";

/** A flat form leaves the warp to its charts. */
export const BASIS_TWINS: Record<BasisName, (plan: NoisePlan, warp: Warp) => BasisSum | FlatBasisSum> = {
    subband: (plan, warp) => (plan.solid ? new SolidSum(plan, warp) : new ScaleSum(plan)),
    perlin: (plan) => new PerlinSum(plan),
};
