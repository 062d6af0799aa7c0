import type { NoisePlan } from "../plan/noisePlan.js";
import type { BasisSum, FlatBasisSum } from "../twin/basisSum.js";
import type { Warp } from "../twin/samplePoint.js";
import type { BasisName } from "./basis.js";
import { CellularReader } from "./cellular/cellularReader.js";
import { LatticeSum } from "./lattice/latticeSum.js";
import { PerlinReader } from "./perlin/perlinReader.js";
import { SolidSum } from "./solidSubband/solidSum.js";
import { SpotsReader } from "./spots/spotsReader.js";
import { ScaleSum } from "./subband/scaleSum.js";

/** Flat subbands leave the warp to their charts. A lattice basis is solid on a mesh that its flat form does not suit. */
export const BASIS_TWINS: Record<BasisName, (plan: NoisePlan, warp: Warp, solid: boolean) => BasisSum | FlatBasisSum> = {
    subband: (plan, warp) => (plan.solid ? new SolidSum(plan, warp) : new ScaleSum(plan)),
    cellular: (plan, warp, solid) => new LatticeSum("cellular", { ...plan, solid }, warp, CellularReader),
    spots: (plan, warp, solid) => new LatticeSum("spots", { ...plan, solid }, warp, SpotsReader),
    perlin: (plan, warp, solid) => new LatticeSum("perlin", { ...plan, solid }, warp, PerlinReader),
};
