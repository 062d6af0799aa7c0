import type { NoiseOptions } from "../options/noiseOptions.js";
import { resolveNoiseOptions } from "../options/optionTable.js";
import { DistortionWeights, SLIDING_WINDOW } from "../distortionWeights/distortionWeights.js";
import { Residual } from "./residual.js";
import type { SurfaceData } from "./surfaceData.js";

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
    const residual = new Residual(records);
    const solved = solver.weights;
    const size = solved.length;
    const compensated = compensation !== "none";
    if (!compensated) solver.update(1, 0, 1);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        if (compensated) solver.solve(residual.atVertex(vertex).metric);
        lowest[vertex] = solver.lowest;
        for (let i = 0, at = vertex * size; i < size; i++) weights[at + i] = solved[i];
    }
    return { scales: SLIDING_WINDOW, orientations, lowest, weights };
}
