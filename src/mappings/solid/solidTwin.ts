import { transform } from "../../twin/vectors.js";
import type { MappingTwin } from "../mappingTwin.js";

const AXES = [1, 0, 0, 0, 1, 0];

/** The twin of solidSurface.glsl. At a vertex the sampler gives no slopes, so any two steps serve. */
export const SOLID_TWIN: MappingTwin = {
    loadVertex({ positions, isometry }, vertex, { coord, tangents, steps }) {
        for (let i = 0; i < 3; i++) coord[i] = positions[3 * vertex + i];
        for (let i = 0; i < 6; i++) tangents[i] = steps[i] = AXES[i];
        transform(isometry, coord);
        transform(isometry, steps);
    },
};
