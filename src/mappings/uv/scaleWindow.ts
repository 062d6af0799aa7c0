import { type ScaleWindow, SLIDING_SCALES, SLIDING_WINDOW } from "../../distortionWeights/distortionWeights.js";
import { RESIDUAL_TOLERANCE } from "../../surface/residual.js";
import type { SurfaceData } from "../../surface/surfaceData.js";
import { dot } from "../../surface/triangle.js";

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
    const scale = dot(m, 0, m, 0);
    const unequal = Math.max(Math.abs(dot(m, 4, m, 4) - scale), Math.abs(dot(m, 8, m, 8) - scale));
    const skewed = Math.max(Math.abs(dot(m, 0, m, 4)), Math.abs(dot(m, 0, m, 8)), Math.abs(dot(m, 4, m, 8)));
    return Math.max(unequal, skewed) <= 1e-3 * scale;
}
