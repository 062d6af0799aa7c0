import { dot } from "./triangle.js";

/** A residual within this of 1 is rounding, and gets no weights. */
export const RESIDUAL_TOLERANCE = 1.005;

/** What an island's map leaves of a distortion: the least and the greatest surface length of a unit step on the map. */
export class Residual {
    least = 1;
    greatest = 1;

    /** Compares two pairs of tangents, each inside an array. */
    measure(local: ArrayLike<number>, at: number, island: ArrayLike<number>, islandAt: number): this {
        const guu = dot(local, at, local, at);
        const guv = dot(local, at, local, at + 3);
        const gvv = dot(local, at + 3, local, at + 3);
        const huu = dot(island, islandAt, island, islandAt);
        const huv = dot(island, islandAt, island, islandAt + 3);
        const hvv = dot(island, islandAt + 3, island, islandAt + 3);
        // The eigenvalues of H⁻¹ G.
        const determinant = huu * hvv - huv * huv;
        const mean = (guu * hvv - 2 * guv * huv + gvv * huu) / (2 * determinant);
        const spread = Math.sqrt(Math.max(mean * mean - (guu * gvv - guv * guv) / determinant, 0));
        this.least = Math.sqrt(Math.max(mean - spread, 1e-12));
        this.greatest = Math.sqrt(mean + spread);
        return this;
    }

    /** Whether both lengths are within a factor of 1. */
    within(factor: number): boolean {
        return this.least * factor > 1 && this.greatest < factor;
    }
}
