import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";
import type { FlatBasisSum } from "../twin/basisSum.js";
import { Chart, type SamplePoint, type Warp } from "../twin/samplePoint.js";
import { TriangleGrid } from "../twin/triangleGrid.js";

/** The distance between fixed streak fields, in the logarithm of their stretch. */
const LATTICE_SPACING = 0.7;

/** Stretches a chart along the streaks: the twin of steering.glsl. */
export class Steering {
    readonly chart = new Chart();
    /** The streaks' direction on the chart, where it varies. */
    readonly direction = new Float64Array(2);

    private readonly grid = new TriangleGrid();
    /** The cosine and sine of the angle, and one over the stretch: as the options ask, and for the field at hand. */
    private readonly asked: Float64Array;
    private readonly field = new Float64Array(3);
    private readonly drift: Float64Array;
    /** The logarithm of the stretch where there is a direction. */
    private readonly directedLog: number;

    constructor(
        { params, directedStretch }: NoisePlan,
        private readonly basis: FlatBasisSum,
        private readonly warp: Warp,
    ) {
        const angle = valueOf(params.angle);
        this.asked = Float64Array.of(Math.cos(angle), Math.sin(angle), 1 / valueOf(params.stretch));
        this.drift = Float64Array.from(valueOf(params.drift));
        this.directedLog = Math.log(valueOf(directedStretch));
    }

    /** Adds the chart's noise to the basis's sum. */
    add(point: SamplePoint): void {
        const { chart, asked, field, grid, direction } = this;
        const tiles = this.basis.chart;
        if (point.steering === "fixed") {
            tiles.shiftX = chart.shiftX;
            tiles.shiftY = chart.shiftY;
            tiles.weight = chart.weight;
            return this.addStreaks(asked, point);
        }
        const x = direction[0] * asked[0] - direction[1] * asked[1];
        const y = direction[0] * asked[1] + direction[1] * asked[0];
        const strength = Math.max(Math.sqrt(x * x + y * y), 1e-6);
        const reach = this.directedLog / (LATTICE_SPACING * strength * Math.max(strength, 1));
        grid.y = (reach * 4 * x * y) / Math.sqrt(3);
        grid.x = reach * (x * x - y * y) - 0.5 * grid.y;
        grid.locate();
        for (let node = 0; node < 9; node += 3) {
            const column = grid.nodes[node];
            const row = grid.nodes[node + 1];
            const nodeX = column + 0.5 * row;
            const nodeY = (Math.sqrt(3) / 2) * row;
            const radius = Math.sqrt(nodeX * nodeX + nodeY * nodeY);
            // Half of the node's angle.
            const cosine = radius ? nodeX / radius : 1;
            field[0] = Math.sqrt((1 + cosine) / 2);
            field[1] = Math.sqrt((1 - cosine) / 2) * (row < 0 ? -1 : 1);
            field[2] = Math.exp(-LATTICE_SPACING * radius);
            const shiftX = column * 0.2871 + row * 0.7193;
            const shiftY = column * 0.6353 + row * 0.1627;
            tiles.shiftX = chart.shiftX + shiftX - Math.floor(shiftX);
            tiles.shiftY = chart.shiftY + shiftY - Math.floor(shiftY);
            tiles.weight = chart.weight * grid.nodes[node + 2];
            this.addStreaks(field, point);
        }
    }

    private addStreaks(field: Float64Array, point: SamplePoint): void {
        const { chart, basis, drift } = this;
        const tiles = basis.chart;
        const { steps, metric } = tiles;
        const cos = field[0];
        const sin = field[1];
        const squeeze = field[2];
        const across = basis.gains[basis.octave];
        const along = across * squeeze;
        tiles.x = along * (cos * chart.x + sin * chart.y);
        tiles.y = across * (cos * chart.y - sin * chart.x);
        for (let i = 0; i < 4; i += 2) {
            steps[i] = along * (cos * chart.steps[i] + sin * chart.steps[i + 1]);
            steps[i + 1] = across * (cos * chart.steps[i + 1] - sin * chart.steps[i]);
        }
        basis.travel[0] = point.clock[2] * along * (cos * drift[0] + sin * drift[1]);
        basis.travel[1] = point.clock[2] * across * (cos * drift[1] - sin * drift[0]);
        if (point.filtered) {
            const { footprint } = point;
            for (let entry = 0; entry < 3; entry++) {
                const i = entry >> 1;
                const j = entry - i;
                const mixed = steps[i] * steps[2 + j] + steps[2 + i] * steps[j];
                basis.footprint[entry] =
                    footprint[0] * steps[i] * steps[j] + footprint[1] * mixed + footprint[2] * steps[2 + i] * steps[2 + j];
            }
            basis.footprint[0] += this.warp.variance * along * along;
            basis.footprint[2] += this.warp.variance * across * across;
        }
        if (point.window.count > 1) {
            const given = chart.metric;
            const shear = cos * sin * (given[2] - given[0]) + (cos * cos - sin * sin) * given[1];
            metric[2] = sin * sin * given[0] - 2 * cos * sin * given[1] + cos * cos * given[2];
            metric[1] = shear * squeeze;
            metric[0] = given[0] + given[2] - metric[2] - ((shear * shear) / metric[2]) * (1 - squeeze * squeeze);
        }
        basis.add(point);
    }
}
