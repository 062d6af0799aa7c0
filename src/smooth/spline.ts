import type { SamplePoint } from "../twin/samplePoint.js";
import { LINEAR_FROM, ROUND_UP_TO, smoothLoss } from "./smooth.js";

/** The weights of the texels round a point: the twin of smooth.glsl. */
export class Spline {
    /** The square of the sample grid's shorter step, in texels. */
    squaredStep = 0;
    /** The width of the box, from 0 to 1. */
    rounding = 0;
    /** What makes up for the box's blur. */
    gain = 1;
    /** The point in texels, to be set before `locate`. Then for each axis, the first of three texels, and their weights. */
    readonly at = new Float64Array(3);
    readonly first = new Int32Array(3);
    readonly weights = new Float64Array(9);

    private readonly loss: number;

    constructor(
        private readonly size: number,
        texelsPerCycle: number,
    ) {
        this.loss = smoothLoss(texelsPerCycle);
    }

    /** Sets `squaredStep`, from how the coordinates in tiles change with the point's two steps. */
    measure({ grid }: SamplePoint, steps: Float64Array): void {
        const dimensions = steps.length / 2;
        let xx = 0;
        let xy = 0;
        let yy = 0;
        for (let i = 0; i < dimensions; i++) {
            xx += steps[i] * steps[i];
            xy += steps[i] * steps[dimensions + i];
            yy += steps[dimensions + i] * steps[dimensions + i];
        }
        const determinant = (grid[0] * grid[2] - grid[1] * grid[1]) * (xx * yy - xy * xy);
        const trace = grid[0] * xx + 2 * grid[1] * xy + grid[2] * yy;
        this.squaredStep = (2 * this.size * this.size * determinant) / Math.max(trace, 1e-300);
    }

    /** Sets `rounding` for the scale at hand, and moves on to the next. */
    nextScale(): void {
        this.rounding = Math.min(Math.max((LINEAR_FROM - this.squaredStep) / (LINEAR_FROM - ROUND_UP_TO), 0), 1);
        this.gain = 1 + this.loss * this.rounding * this.rounding;
        this.squaredStep *= 4;
    }

    locate(): void {
        const { at, weights, rounding } = this;
        for (let axis = 0; axis < 3; axis++) {
            const texel = Math.floor(at[axis]);
            const offset = at[axis] - texel - 0.5;
            const overlap = Math.max(0.5 * rounding - Math.abs(offset), 0);
            const shared = overlap ? (overlap * overlap) / (2 * rounding) : 0;
            this.first[axis] = (texel % 65536) - 1;
            weights[3 * axis] = Math.max(-offset, 0) + shared;
            weights[3 * axis + 2] = Math.max(offset, 0) + shared;
            weights[3 * axis + 1] = 1 - weights[3 * axis] - weights[3 * axis + 2];
        }
    }
}
