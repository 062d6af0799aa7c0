import { float } from "../../shader/syntax.js";
import type { LatticeCode } from "../lattice/latticeCode.js";
import glsl from "./perlin.glsl";
import { cutOff, octaveDeviation, steepness } from "./perlin.js";
import wgsl from "./perlin.wgsl";

export const perlinCode: LatticeCode = (_plan, solid) => ({
    fragment: { glsl, wgsl },
    symbols: { CUT_OFF: float(cutOff(solid)), STEEPNESS: float(steepness(solid)), OCTAVE_DEVIATION: float(octaveDeviation(solid)) },
});
