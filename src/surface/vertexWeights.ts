import type { NoiseOptions } from "../options/noiseOptions.js";
import { resolveNoiseOptions } from "../options/optionTable.js";
import { DistortionWeights, SLIDING_WINDOW } from "../spectrum/distortionWeights.js";
import { ISLAND, RECORD, type SurfaceData } from "./surfaceData.js";
import { dot } from "./triangle.js";

/** The paper's γ for one octave at each vertex. Octave `k` takes the same weights, `k` scales higher. */
export interface VertexWeights {
    /** Scales for each vertex. */
    scales: number;
    orientations: number;
    /** Each vertex's coarsest scale, as a power of two of `frequency` on its island's map. */
    lowest: Int8Array;
    /** `weights[(vertex * scales + scale) * orientations + orientation]`. */
    weights: Float32Array;
}

/**
 * The subband weights of "uv" mapping at a mesh's vertices, for plots and for other engines. The blocks derive the same
 * weights at each pixel from the interpolated metric, which stays meaningful where neighbours need different scales.
 */
export function computeVertexWeights(
    surface: SurfaceData,
    options: Pick<NoiseOptions, "compensation" | "orientations"> = {},
): VertexWeights {
    const { compensation, orientations } = resolveNoiseOptions(options);
    const { records, vertexCount } = surface;
    if (!surface.hasUvs) throw new Error(`The surface has no "uv" weights: ${surface.choice.reason}.`);
    const solver = new DistortionWeights(orientations, compensation === "none" ? undefined : compensation);
    const lowest = new Int8Array(vertexCount);
    const weights = new Float32Array(vertexCount * solver.weights.length);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const at = RECORD * vertex;
        const island = compensation === "none" ? at : RECORD * records[at + ISLAND];
        // The island's map A is triangular. With the vertex's metric G, the residual metric is A G⁻¹ Aᵀ.
        const a11 = Math.sqrt(dot(records, island, records, island));
        const a12 = dot(records, island, records, island + 3) / a11;
        const a22 = Math.sqrt(dot(records, island + 3, records, island + 3) - a12 * a12);
        const guu = dot(records, at, records, at);
        const guv = dot(records, at, records, at + 3);
        const gvv = dot(records, at + 3, records, at + 3);
        const determinant = guu * gvv - guv * guv;
        solver.update(
            (a11 * a11 * gvv - 2 * a11 * a12 * guv + a12 * a12 * guu) / determinant,
            (a22 * (a12 * guu - a11 * guv)) / determinant,
            (a22 * a22 * guu) / determinant,
        );
        lowest[vertex] = solver.lowest;
        weights.set(solver.weights, vertex * solver.weights.length);
    }
    return { scales: SLIDING_WINDOW, orientations, lowest, weights };
}
