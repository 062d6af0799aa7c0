import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";
import { Steering } from "../streaks/steering.js";
import type { FlatBasisSum } from "../twin/basisSum.js";
import type { SamplePoint, Warp } from "../twin/samplePoint.js";

/** Sums a flat basis on a chart that a mapping has set up: the twin of charts.glsl. */
export class Charts {
    readonly steering: Steering;

    private readonly drift: Float64Array;
    private readonly period: number;

    constructor(
        plan: NoisePlan,
        basis: FlatBasisSum,
        private readonly warp: Warp,
    ) {
        this.steering = new Steering(plan, basis, warp);
        this.drift = Float64Array.from(valueOf(plan.params.drift));
        this.period = valueOf(plan.params.period);
    }

    /** The chart's x is `sign` times coordinate `u`, and its y is coordinate `v`. */
    add(point: SamplePoint, u: number, v: number, sign: number): void {
        const { warp, steering } = this;
        const { chart } = steering;
        const { coord, steps, clock } = point;
        const { drift, period } = this;
        chart.x = sign * coord[u] + warp.offset[0] - drift[0] * clock[3];
        chart.y = coord[v] + warp.offset[1] - drift[1] * clock[3];
        for (let step = 0; step < 2; step++) {
            chart.steps[2 * step] = sign * steps[3 * step + u] + warp.steps[3 * step];
            chart.steps[2 * step + 1] = steps[3 * step + v] + warp.steps[3 * step + 1];
        }
        chart.shiftX += point.variant[0];
        chart.shiftY += point.variant[1];
        if (period) this.addRepeating(point);
        else steering.add(point);
    }

    /** Four independent fields, each cut into cells of one period and faded out at their edges, half a cell apart. */
    private addRepeating(point: SamplePoint): void {
        const { chart } = this.steering;
        const { period } = this;
        const { shiftX, shiftY, weight } = chart;
        const s = chart.x / period - Math.floor(chart.x / period);
        const t = chart.y / period - Math.floor(chart.y / period);
        const edgeX = Math.abs(2 * s - 1);
        const edgeY = Math.abs(2 * t - 1);
        const fadeX = edgeX * edgeX * (3 - 2 * edgeX);
        const fadeY = edgeY * edgeY * (3 - 2 * edgeY);
        const gain = weight / Math.sqrt((1 - 2 * fadeX * (1 - fadeX)) * (1 - 2 * fadeY * (1 - fadeY)));
        for (let field = 0; field < 4; field++) {
            chart.x = period * (field & 1 && s >= 0.5 ? s - 1 : s);
            chart.y = period * (field & 2 && t >= 0.5 ? t - 1 : t);
            chart.shiftX = shiftX + field * 0.2113;
            chart.shiftY = shiftY + field * 0.4387;
            chart.weight = gain * (field & 1 ? fadeX : 1 - fadeX) * (field & 2 ? fadeY : 1 - fadeY);
            this.steering.add(point);
        }
    }
}
