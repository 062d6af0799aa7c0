import { cutsFor, fromQuantiles } from "../../histogram/slices.js";
import { valueOf } from "../../plan/param.js";
import type { Lattice, LatticeForm } from "../basis.js";
import { CELL_STATISTICS, type CellStatistics } from "./cellStatistics.js";

/** At a jitter of 1 the points roam over this much of their cells, so that no two meet. */
export const MOST_JITTER = 0.98;
/** Added to a cell's key for each keyframe, and mixed into it for its value. */
export const KEYFRAME_KEY = 0x632be5ab;
export const VALUE_KEY = 0x5bd1e995;

/** The cells that are searched along each axis. A plane can afford one more, which proves nearly every border. */
export const searchWidth = (solid: boolean): number => (solid ? 3 : 4);

/** The filter's deviation, in cells, at which an octave is gone: fits to a supersampled floor. */
export const CUT_OFFS = { distance: 0.55, edges: 0.48, value: 1.3 };
/** A smoothstep as wide as a Gaussian step reaches to the root of this times its variance. */
export const STEP_SPREAD = 5;
/** The square of the mean of a folded Gaussian of variance 1. */
export const FOLD_POWER = 2 / Math.PI;
/** A blur lowers the distance to the borders by this times its variance over the mean distance, where their fold is left aside. */
export const RIDGE_LOSS = 0.42;

/** Nothing for "value", which is even. */
export function statisticsOf({ settings: { cells }, solid }: Omit<LatticeForm, "params">): CellStatistics | undefined {
    return cells === "value" ? undefined : CELL_STATISTICS[cells][solid ? "solid" : "flat"];
}

export const CELLULAR: Lattice = {
    knobs: ["jitter"],
    moves: true,
    pointwise: true,
    cellsPerCycle: () => 1,
    // A regular grid fits the UVs. In a solid, walls at round places cut its cells where they have their mean, and miss their borders.
    firstShift: (solid) => (solid ? [0.25, 0.25, 0.25] : [0, 0, 0]),
    histogram(form) {
        const rows = statisticsOf(form)?.quantiles;
        if (!rows) return fromQuantiles(cutsFor(16).map((cut) => Math.sqrt(12) * (cut - 0.5)));
        const at = Math.min(Math.max(valueOf(form.params.jitter), 0), 1) * (rows.length - 1);
        const row = Math.min(Math.floor(at), rows.length - 2);
        return fromQuantiles(rows[row].map((low, i) => low + (at - row) * (rows[row + 1][i] - low)));
    },
};
