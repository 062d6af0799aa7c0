import type { NoisePlan } from "../../plan/noisePlan.js";
import { valueOf } from "../../plan/param.js";
import { alongLobes, SLOPE_UNIT, VOLUME_SIZE, VOLUME_SPAN } from "../../tiles/volume.js";
import type { BasisSum } from "../../twin/basisSum.js";
import { NoiseSum, type SamplePoint, type Warp } from "../../twin/samplePoint.js";
import { transform } from "../../twin/vectors.js";
import { Octaves } from "../subband/octaves.js";
import * as solid from "./solidSubband.js";
import { VolumeReader } from "./volumeReader.js";

const BLUR_GAIN = 0.5 * solid.RADIANS_PER_TILE ** 2;
const DISC_BLUR = BLUR_GAIN * ((solid.BLUR_ALONG * 2) / 3 + solid.BLUR_AROUND * 2);

/** The twin of solidScales.glsl. */
export class SolidSum implements BasisSum {
    octave = 0;
    readonly deviations: Float64Array;
    readonly sum = new NoiseSum();

    private readonly reader = new VolumeReader();
    private readonly frequencies: Float64Array;
    private readonly matrix: Float64Array;
    private readonly shift: Float64Array;
    private readonly drift: Float64Array;
    private readonly isotropic: boolean;
    private readonly smooth: boolean;
    private readonly separate: boolean;
    /** In tiles: the point and its travel, and its change with each of the two steps. */
    private readonly place = new Float64Array(6);
    private readonly steps = new Float64Array(6);
    private readonly blur = new Float64Array(4);
    private readonly lobes = new Float64Array(4);

    constructor(
        plan: NoisePlan,
        private readonly warp: Warp,
    ) {
        const { params, settings } = plan;
        const { turn, shift } = solid.layVolume(settings.seed);
        this.deviations = new Octaves(plan).deviations;
        this.frequencies = this.deviations.map((_, k) => valueOf(params.frequency) * valueOf(params.lacunarity) ** k);
        this.matrix = solid.volumeMatrix(turn, params);
        this.shift = Float64Array.from(shift);
        this.drift = Float64Array.from([0, 1, 2], (i) => valueOf(params.drift)[i] ?? 0);
        this.isotropic = settings.filter === "isotropic";
        this.smooth = settings.interpolation === "smooth";
        this.separate = plan.separate;
    }

    add(point: SamplePoint): void {
        const { reader, place, blur, sum, octave, separate } = this;
        const { weights, result, spline } = reader;
        this.enterVolume(point);
        if (point.filtered) this.measureBlur(point);
        if (this.smooth) this.measureStep(point);
        for (let j = 0, scale = 1; j < (separate ? 1 : this.deviations.length); j++, scale *= 2) {
            const level = separate ? 1 : this.deviations[j];
            if (this.smooth) spline.nextScale();
            let squares = 0;
            for (let i = 0; i < 4; i++) {
                weights[i] = point.filtered ? level / (1 + blur[i] * scale * scale) : level;
                squares += weights[i] * weights[i];
            }
            const all = weights[0] + weights[1] + weights[2] + weights[3];
            const kept = (solid.OWN_COVARIANCE - solid.CROSS_COVARIANCE) * squares + solid.CROSS_COVARIANCE * all * all;
            sum.variance += Math.max(level * level - kept, 0);
            for (let i = 0; i < 3; i++) {
                reader.at[i] = place[i] * scale + this.shift[i] + point.variant[i];
                reader.travel[i] = place[3 + i] * scale;
            }
            reader.read(octave + j, point);
            sum.value += (VOLUME_SPAN / 255) * (result[0] + result[1] + result[2] + result[3]);
            if (!point.needsGradient) continue;
            const steepness = (VOLUME_SPAN / 255) * SLOPE_UNIT * solid.RADIANS_PER_TILE * scale;
            sum.slopeX += steepness * this.slopeAlong(0);
            sum.slopeY += steepness * this.slopeAlong(3);
        }
    }

    /** The slope that was last read, along the step that starts at this place in `steps`. */
    private slopeAlong(at: number): number {
        const { lobes } = this;
        const { result } = this.reader;
        alongLobes(this.steps, at, lobes);
        return result[4] * lobes[0] + result[5] * lobes[1] + result[6] * lobes[2] + result[7] * lobes[3];
    }

    private enterVolume({ coord, steps: given, clock }: SamplePoint): void {
        const { place, steps, drift, warp } = this;
        const frequency = this.frequencies[this.octave];
        for (let i = 0; i < 3; i++) {
            place[i] = frequency * (coord[i] + warp.offset[i] - drift[i] * clock[3]);
            place[3 + i] = frequency * drift[i] * clock[2];
        }
        for (let i = 0; i < 6; i++) steps[i] = frequency * (given[i] + warp.steps[i]);
        transform(this.matrix, place);
        transform(this.matrix, steps);
    }

    private measureStep(point: SamplePoint): void {
        const { spline } = this.reader;
        if (point.spacing < 0) spline.measure(point, this.steps);
        else spline.squaredStep = (point.spacing * this.frequencies[this.octave] * solid.TILES_PER_CYCLE * VOLUME_SIZE) ** 2;
    }

    private measureBlur({ footprint, spacing, filterPower }: SamplePoint): void {
        const { blur, lobes, steps } = this;
        const unitSquared = (this.frequencies[this.octave] * solid.TILES_PER_CYCLE) ** 2;
        alongLobes(steps, 0, blur);
        alongLobes(steps, 3, lobes);
        for (let i = 0; i < 4; i++)
            blur[i] = footprint[0] * blur[i] ** 2 + 2 * footprint[1] * blur[i] * lobes[i] + footprint[2] * lobes[i] ** 2;
        const trace = (blur[0] + blur[1] + blur[2] + blur[3]) / 4;
        let disc = unitSquared * this.warp.variance;
        if (spacing >= 0) disc += filterPower * spacing * spacing * unitSquared;
        else if (this.isotropic) disc += trace;
        const lobeGain = spacing >= 0 || this.isotropic ? 0 : BLUR_GAIN;
        for (let i = 0; i < 4; i++) blur[i] = DISC_BLUR * disc + lobeGain * ((solid.BLUR_ALONG / 3) * blur[i] + solid.BLUR_AROUND * trace);
    }
}
