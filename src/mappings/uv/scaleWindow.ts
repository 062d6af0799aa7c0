import { type ScaleWindow, SLIDING_SCALES, SLIDING_WINDOW } from "../../distortionWeights/distortionWeights.js";
import { RESIDUAL_TOLERANCE } from "../../surface/residual.js";
import type { SurfaceData } from "../../surface/surfaceData.js";

/** How far a distortion may pass the end of a window of three scales. */
const OVERSHOOT = 1.12;

/**
 * The fewest scales that cover a mesh's distortion: each one more is a fetch more. A wider window would give much the same pattern.
 * `keepsShape` is whether the world matrix is known to scale all directions alike.
 */
export function scaleWindow(surface: SurfaceData, keepsShape: boolean): ScaleWindow {
    if (!keepsShape && !surface.planar) return SLIDING_SCALES;
    const cover = (tolerance: number): ScaleWindow => {
        const lowest = Math.floor(Math.log2(surface.residual[0] * tolerance));
        return { lowest, count: Math.ceil(Math.log2(surface.residual[1] / tolerance)) - lowest + 1 };
    };
    const exact = cover(RESIDUAL_TOLERANCE);
    if (exact.count < SLIDING_WINDOW) return exact;
    // A few corners that barely pass three scales are not worth a fourth.
    const near = cover(OVERSHOOT);
    return near.count === SLIDING_WINDOW - 1 ? near : SLIDING_SCALES;
}

/** Whether a column-major 4 × 4 matrix scales all directions alike. */
export function keepsShape(m: ArrayLike<number>): boolean {
    const product = (i: number, j: number): number => m[i] * m[j] + m[i + 1] * m[j + 1] + m[i + 2] * m[j + 2];
    const scale = product(0, 0);
    const flaws = [product(4, 4) - scale, product(8, 8) - scale, product(0, 4), product(0, 8), product(4, 8)];
    return flaws.every((flaw) => Math.abs(flaw) <= 1e-3 * scale);
}
