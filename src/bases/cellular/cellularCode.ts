import { float, floats, unsigned } from "../../shader/syntax.js";
import type { LatticeCode } from "../lattice/latticeCode.js";
import glsl from "./cellular.glsl";
import {
    CUT_OFFS,
    FOLD_POWER,
    KEYFRAME_KEY,
    MOST_JITTER,
    RIDGE_LOSS,
    searchWidth,
    statisticsOf,
    STEP_SPREAD,
    VALUE_KEY,
} from "./cellular.js";
import wgsl from "./cellular.wgsl";

export const cellularCode: LatticeCode = ({ settings, filtered, animated, computes }, solid) => {
    const { cells } = settings;
    const statistics = statisticsOf({ settings, solid });
    const back = searchWidth(solid) / 2 - 0.5;
    return {
        fragment: { glsl, wgsl },
        symbols: {
            VALUE: cells === "value",
            EDGES: cells === "edges",
            OWN_NEAR: cells !== "distance",
            NEEDS_WAY: cells !== "distance" || computes.gradient || (computes.histogram && filtered),
            NEEDS_BORDER: cells === "edges" || (cells === "value" && filtered),
            ANIMATED: animated,
            WIDTH: searchWidth(solid),
            SEARCH_BACK: floats([back, back, solid ? back : 0]),
            MEAN_FIT: floats(statistics?.mean ?? []),
            DEVIATION_FIT: floats(statistics?.deviation ?? []),
            CUT_OFF: float(CUT_OFFS[cells]),
            MOST_JITTER: float(MOST_JITTER),
            STEP_SPREAD: float(STEP_SPREAD),
            FOLD_POWER: float(FOLD_POWER),
            RIDGE_LOSS: float(RIDGE_LOSS),
            KEYFRAME_KEY: unsigned(KEYFRAME_KEY),
            VALUE_KEY: unsigned(VALUE_KEY),
        },
    };
};
