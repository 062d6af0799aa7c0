import type { ResolvedNoiseOptions } from "../options/noiseOptions.js";
import type { SamplePoint } from "../twin/samplePoint.js";
import { Steering } from "../streaks/steering.js";

/** For the projection along x, y and z: which coordinates are U and V, and the sign of U as seen from the positive side. */
const U_AXES = [2, 0, 0];
const V_AXES = [1, 2, 1];
const U_SIGNS = [1, 1, -1];

/** From the surface to flat charts, one for "uv" and up to three for "projected": the twin of charts.glsl. */
export class Charts {
    /** Displacement of the lookup, and its change with the first step and with the second. */
    readonly warp = new Float64Array(6);
    readonly steering: Steering;

    private readonly weights = new Float64Array(3);
    /** The gradients of a projection's U and V over the surface. */
    private readonly gradients = new Float64Array(6);

    constructor(private readonly options: ResolvedNoiseOptions) {
        this.steering = new Steering(options);
    }

    /** Adds the noise at a point to the sum of the scales. */
    add(point: SamplePoint): void {
        if (point.projected) return this.addProjections(point);
        const { chart, direction } = this.steering;
        for (let i = 0; i < 3; i++) chart.metric[i] = point.shape[i];
        direction[0] = point.direction[0];
        direction[1] = point.direction[1];
        chart.shiftX = chart.shiftY = 0;
        chart.weight = 1;
        this.addChart(point, 0, 1, 1);
    }

    private addProjections(point: SamplePoint): void {
        const { weights } = this;
        const { chart } = this.steering;
        const normal = point.shape;
        let squares = 1e-30;
        for (let axis = 0; axis < 3; axis++) {
            const excess = Math.max(Math.abs(normal[axis]) - 0.53, 0);
            weights[axis] = excess * excess;
            squares += weights[axis] * weights[axis];
        }
        const gain = 1 / Math.sqrt(squares);
        do {
            const axis = weights[0] >= weights[1] && weights[0] >= weights[2] ? 0 : weights[1] >= weights[2] ? 1 : 2;
            const side = normal[axis] < 0 ? -1 : 1;
            chart.weight = gain * weights[axis];
            weights[axis] = 0;
            chart.shiftX = (side * (axis + 1) + 3) * 0.1459;
            chart.shiftY = (side * (axis + 1) + 3) * 0.4142;
            this.project(point, U_AXES[axis], V_AXES[axis], side * U_SIGNS[axis]);
            this.addChart(point, U_AXES[axis], V_AXES[axis], side * U_SIGNS[axis]);
        } while (gain * (weights[0] + weights[1] + weights[2]) > 0.002);
    }

    /** Sets a projection's metric, and the streaks' direction on it. */
    private project({ shape: normal, strain, direction: flow, steering }: SamplePoint, u: number, v: number, sign: number): void {
        const { gradients } = this;
        const { chart, direction } = this.steering;
        for (let i = 0; i < 3; i++) {
            gradients[i] = sign * ((i === u ? 1 : 0) - normal[u] * normal[i]);
            gradients[3 + i] = (i === v ? 1 : 0) - normal[v] * normal[i];
        }
        applyStrain(gradients, strain, chart.metric);
        direction[0] = flow[0];
        direction[1] = flow[1];
        if (steering !== "space") return;
        const rise = normal[0] * flow[0] + normal[1] * flow[1] + normal[2] * flow[2];
        const x = sign * (flow[u] - rise * normal[u]);
        const y = flow[v] - rise * normal[v];
        const squared = Math.max(flow[0] * flow[0] + flow[1] * flow[1] + flow[2] * flow[2] - rise * rise, 0);
        const gain = Math.sqrt(squared / Math.max(x * x + y * y, 1e-40));
        direction[0] = gain * x;
        direction[1] = gain * y;
    }

    /** The chart's x is `sign` times coordinate `u`, and its y is coordinate `v`. */
    private addChart(point: SamplePoint, u: number, v: number, sign: number): void {
        const { warp, steering } = this;
        const { chart } = steering;
        const { coord, steps, clock } = point;
        const { drift, period } = this.options;
        chart.x = sign * coord[u] + warp[0] - drift[0] * clock[3];
        chart.y = coord[v] + warp[1] - drift[1] * clock[3];
        for (let step = 0; step < 2; step++) {
            chart.steps[2 * step] = sign * steps[3 * step + u] + warp[2 + 2 * step];
            chart.steps[2 * step + 1] = steps[3 * step + v] + warp[3 + 2 * step];
        }
        if (period) this.addRepeating(point);
        else steering.add(point);
    }

    /** Four independent fields, each cut into cells of one period and faded out at their edges, half a cell apart. */
    private addRepeating(point: SamplePoint): void {
        const { chart } = this.steering;
        const { period } = this.options;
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

/** Writes the metric of two gradients at rest, once the surface is deformed: `noiseStrain`. */
export function applyStrain(gradients: Float64Array, strain: Float64Array, metric: Float64Array): void {
    for (let entry = 0; entry < 3; entry++) {
        const a = 3 * (entry >> 1);
        const b = 3 * entry - a;
        let sum = 0;
        for (let i = 0; i < 3; i++) {
            for (let j = 0; j < 3; j++) sum += gradients[a + i] * gradients[b + j] * strain[i === j ? i : 2 + i + j];
        }
        metric[entry] = sum;
    }
}
