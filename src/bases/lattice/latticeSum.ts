import type { NoisePlan } from "../../plan/noisePlan.js";
import { valueOf } from "../../plan/param.js";
import { readKeyframe } from "../../time/keyframeTwin.js";
import type { BasisSum } from "../../twin/basisSum.js";
import { NoiseSum, type SamplePoint, type Warp } from "../../twin/samplePoint.js";
import { smoothstep, transform } from "../../twin/vectors.js";
import { LATTICES } from "../bases.js";
import type { Lattice, LatticeForm, LatticeName } from "../basis.js";
import { cellMatrix, OCTAVE_KEY, OCTAVE_SHIFT, octaveDeviations, SHIFT_CELLS } from "./lattice.js";
import { SIDE_WEIGHT, TAP_LIKENESS, TAP_SPAN, TAPS_FROM, TAPS_TO, UNSEEN_BLUR } from "./lattice.js";
import { type LatticeReader, Reading, Site } from "./site.js";

/** The twin of place.glsl and lattice.glsl. */
export class LatticeSum implements BasisSum {
    octave = 0;
    readonly deviations: Float64Array;
    readonly sum = new NoiseSum();

    private readonly lattice: Lattice;
    private readonly reader: LatticeReader;
    private readonly site: Site;
    /** For each octave, the map to cells, and the cells in a unit. */
    private readonly matrices: Float64Array[];
    private readonly gains: Float64Array;
    private readonly firstShift: Float64Array;
    private readonly drift: Float64Array;
    private readonly period: number;
    /** In cells: the point and its travel, its change with each of the two steps, and the way to a side tap. */
    private readonly place = new Float64Array(6);
    private readonly steps = new Float64Array(6);
    private readonly span = new Float64Array(3);
    private readonly keyframe = new Float64Array(5);
    private readonly reading = new Reading();
    private readonly mean = new Reading();
    /** The weight of the tap at hand, and of each side tap; and the share of the variance that they leave. */
    private tapWeight = 0;
    private sideWeight = 0;
    private tappedPower = 1;

    constructor(
        name: LatticeName,
        private readonly plan: NoisePlan,
        private readonly warp: Warp,
        Reader: new (form: LatticeForm) => LatticeReader,
    ) {
        const { params, solid } = plan;
        const lattice = (this.lattice = LATTICES[name]);
        this.reader = new Reader(plan);
        this.site = new Site(solid ? 3 : 2);
        this.deviations = octaveDeviations(plan);
        this.matrices = Array.from(this.deviations, (_, octave) => cellMatrix(lattice, plan, octave));
        const gain = valueOf(params.frequency) * lattice.cellsPerCycle(solid);
        this.gains = this.deviations.map((_, octave) => gain * valueOf(params.lacunarity) ** octave);
        this.firstShift = Float64Array.from(lattice.firstShift(solid));
        this.drift = Float64Array.from([0, 1, 2], (i) => valueOf(params.drift)[i] ?? 0);
        this.period = solid ? 0 : valueOf(params.period);
    }

    add(point: SamplePoint): void {
        const { site, mean, steps, sum } = this;
        this.enterCells(point);
        this.measureBlur(point);
        const kept = 1 - smoothstep(0, 1, Math.sqrt(site.widest) / this.reader.cutOff);
        mean.clear();
        if (kept > 0) {
            this.tapWeight = 1 - 2 * this.sideWeight;
            this.addTap(point, 0);
            this.tapWeight = this.sideWeight;
            for (let side = -1; side < 2 && this.sideWeight; side += 2) this.addTap(point, side);
        }
        const { gradient } = mean;
        sum.value += kept * mean.value;
        sum.variance += 1 - kept * kept * this.tappedPower * (1 - mean.variance);
        sum.slopeX += kept * (gradient[0] * steps[0] + gradient[1] * steps[1] + gradient[2] * steps[2]);
        sum.slopeY += kept * (gradient[0] * steps[3] + gradient[1] * steps[4] + gradient[2] * steps[5]);
    }

    private enterCells({ coord, steps: given, clock, variant }: SamplePoint): void {
        const { place, steps, drift, warp, site, octave, period } = this;
        const matrix = this.matrices[octave];
        for (let i = 0; i < 3; i++) {
            place[i] = coord[i] + warp.offset[i] - drift[i] * clock[3];
            if (period) place[i] -= period * Math.floor(place[i] / period);
            place[3 + i] = drift[i] * clock[2];
        }
        for (let i = 0; i < 6; i++) steps[i] = given[i] + warp.steps[i];
        transform(matrix, place);
        transform(matrix, steps);
        for (let i = 0; i < site.dimensions; i++) place[i] += this.firstShift[i] + octave * OCTAVE_SHIFT[i] + variant[i] * SHIFT_CELLS;
        for (let i = 0; i < 4; i++) site.repeat[i] = Math.round(matrix[4 * (i >> 1) + (i & 1)] * period);
        site.key[0] = this.plan.settings.seed + Math.imul(octave, OCTAVE_KEY);
    }

    private measureBlur({ filtered, sides: pixel, spacing, filterPower }: SamplePoint): void {
        const { site, steps, plan } = this;
        const { sides } = site;
        this.sideWeight = site.around = site.widest = 0;
        this.tappedPower = 1;
        sides.fill(0);
        if (!filtered) return;

        const width = Math.sqrt(filterPower);
        let xx = 0;
        let xy = 0;
        let yy = 0;
        for (let i = 0; i < 3; i++) {
            sides[i] = width * (pixel[0] * steps[i] + pixel[1] * steps[3 + i]);
            sides[3 + i] = width * (pixel[2] * steps[i] + pixel[3] * steps[3 + i]);
            xx += sides[i] * sides[i];
            xy += sides[i] * sides[3 + i];
            yy += sides[3 + i] * sides[3 + i];
        }
        const cellsSquared = this.gains[this.octave] ** 2;
        site.around = this.warp.variance * cellsSquared;
        const bySpacing = spacing >= 0 && plan.solid;
        if (bySpacing || plan.settings.filter === "isotropic") {
            site.widest = site.around = (bySpacing ? filterPower * spacing * spacing * cellsSquared : Math.max(xx, yy)) + 2 * site.around;
            sides.fill(0);
            return;
        }
        site.widest = xx + yy + 2 * site.around;
        if (spacing >= 0) return;

        const limit = this.reader.cutOff ** 2;
        const lean = 0.5 * (xx - yy);
        const radius = Math.sqrt(lean * lean + xy * xy);
        const excess = 2 * radius;
        const lengthwise = excess / (site.widest - excess + UNSEEN_BLUR * limit);
        const weight = SIDE_WEIGHT * Math.min(Math.max((lengthwise - TAPS_FROM) / (TAPS_TO - TAPS_FROM), 0), 1);
        if (!weight) return;
        site.widest -= 2 * weight * TAP_SPAN * TAP_SPAN * excess;
        this.sideWeight = weight;
        this.tappedPower = 1 - (weight * (4 - 6 * weight) * excess) / (excess + TAP_LIKENESS * limit);
        const { span } = this;
        for (let i = 0; i < 3; i++)
            span[i] = lean > 0 ? sides[i] * (radius + lean) + sides[3 + i] * xy : sides[i] * xy + sides[3 + i] * (radius - lean);
        const gain = TAP_SPAN * Math.sqrt(excess / (span[0] * span[0] + span[1] * span[1] + span[2] * span[2]));
        for (let i = 0; i < 3; i++) span[i] *= gain;
    }

    /** Adds the basis at this moment to `mean`. */
    private addTap(point: SamplePoint, side: number): void {
        const { site, place, span, keyframe, reading, mean } = this;
        const fades = point.animated && !this.lattice.moves;
        for (let next = 0; next < (fades ? 2 : 1); next++) {
            if (fades) readKeyframe(point.clock, this.octave, next, keyframe);
            for (let i = 0; i < site.dimensions; i++) {
                site.at[i] = place[i] + side * span[i] + (fades ? keyframe[i] * SHIFT_CELLS - keyframe[4] * place[3 + i] : 0);
            }
            reading.clear();
            this.reader.read(site, point, reading);
            const weight = this.tapWeight * (fades ? keyframe[3] : 1);
            mean.value += weight * reading.value;
            mean.variance += weight * reading.variance;
            for (let i = 0; i < 3; i++) mean.gradient[i] += weight * reading.gradient[i];
        }
    }
}
