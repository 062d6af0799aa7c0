import { float, floats, unsigned } from "../../shader/syntax.js";
import type { LatticeCode } from "../lattice/latticeCode.js";
import glsl from "./spots.glsl";
import { CUT_OFF, SPOT_KEY, spotPower, steepness, STREAM_CHANCE, STREAM_HEIGHT } from "./spots.js";
import wgsl from "./spots.wgsl";

export const spotsCode: LatticeCode = (_plan, solid) => ({
    fragment: { glsl, wgsl },
    symbols: {
        SEARCH_BACK: floats([1, 1, solid ? 1 : 0]),
        CUT_OFF: float(CUT_OFF),
        STEEPNESS: float(steepness(solid)),
        SPOT_POWER: float(spotPower(solid)),
        SPOT_KEY: unsigned(SPOT_KEY),
        STREAM_HEIGHT: unsigned(STREAM_HEIGHT),
        STREAM_CHANCE: unsigned(STREAM_CHANCE),
    },
});
