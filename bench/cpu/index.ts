import { select, type Result } from "../results.js";
import { benchSampler } from "../sampler.js";
import { benchSurface } from "./surface.js";
import { benchTile, benchTileMemory } from "./tiles.js";

/** The rows of a group are measured together, so a group is chosen as a whole. */
const GROUPS: Record<string, () => Result[]> = {
    "memory:tile": benchTileMemory,
    "precompute:tile": benchTile,
    "precompute:surface": benchSurface,
    sampler: benchSampler,
};

/** Runs the chosen CPU rows. */
export function benchCpu(words: string[]): Result[] {
    // "surface/kept" picks its group.
    const selected = select(words.map((word) => word.split("/")[0] || word));
    return Object.entries(GROUPS).flatMap(([name, measure]) => (selected(name) ? measure() : []));
}
