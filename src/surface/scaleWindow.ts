import { type ScaleWindow, SLIDING_WINDOW } from "../spectrum/distortionWeights.js";
import { RESIDUAL_TOLERANCE } from "./residual.js";
import type { SurfaceData } from "./surfaceData.js";

/**
 * The fewest scales that cover a mesh's distortion: each one more is a fetch more. A wider window would give the same pattern.
 * `keepsShape` is whether the world matrix is known to scale all directions alike.
 */
export function scaleWindow(surface: SurfaceData, mapping: "uv" | "projected", keepsShape: boolean): ScaleWindow {
    // A projection is only used within 60° of its axis, where it stretches by 1 to 2.
    if (mapping === "projected") return { lowest: 0, count: 2 };
    if (!keepsShape && !surface.planar) return { lowest: 0, count: SLIDING_WINDOW };
    const lowest = Math.floor(Math.log2(surface.residual[0] * RESIDUAL_TOLERANCE));
    const highest = Math.ceil(Math.log2(surface.residual[1] / RESIDUAL_TOLERANCE));
    const count = highest - lowest + 1;
    return count < SLIDING_WINDOW ? { lowest, count } : { lowest: 0, count: SLIDING_WINDOW };
}

/** Whether a column-major 4 × 4 matrix scales all directions alike. */
export function keepsShape(m: ArrayLike<number>): boolean {
    const product = (i: number, j: number): number => m[i] * m[j] + m[i + 1] * m[j + 1] + m[i + 2] * m[j + 2];
    const scale = product(0, 0);
    const flaws = [product(4, 4) - scale, product(8, 8) - scale, product(0, 4), product(0, 8), product(4, 8)];
    return flaws.every((flaw) => Math.abs(flaw) <= 1e-3 * scale);
}
