import { BASIS_TWINS } from "../bases/basisTwins.js";
import { Charts } from "../charts/charts.js";
import { MAPPING_TWINS } from "../mappings/mappingTwins.js";
import { type NoisePlan, planNoise } from "../plan/noisePlan.js";
import type { WarpSource } from "../plan/noiseSpec.js";
import { valueOf } from "../plan/param.js";
import type { BasisSum } from "../twin/basisSum.js";
import { NoiseSum, type SamplePoint, Warp } from "../twin/samplePoint.js";
import { FOLDED_MEAN, FOLDED_VARIANCE, type Shape, SHAPES, SOFTNESS } from "./shapes.js";

function createWarp(source: WarpSource | undefined): NoiseField {
    if (!source || !("noise" in source)) throw new Error("The sampler can follow only a warp by other noises.");
    return new NoiseField(planNoise(source.noise));
}

/** One noise with all its options: the twin of warp.glsl, octaveSum.glsl and shape.glsl. */
export class NoiseField {
    readonly result = new NoiseSum();

    private readonly displacement = new Warp();
    private readonly basis: BasisSum;
    /** A solid basis needs none. */
    private readonly charts?: Charts;
    private readonly warps: NoiseField[];
    private readonly warpGain: number;
    private readonly separate: boolean;
    private readonly shape?: Shape;
    /** The mean of a folded Gaussian, and its derivative by the Gaussian's mean. */
    private readonly folded = new Float64Array(2);

    constructor(plan: NoisePlan) {
        const basis = BASIS_TWINS[plan.basis](plan, this.displacement);
        this.basis = basis;
        this.charts = "chart" in basis ? new Charts(plan, basis, this.displacement) : undefined;
        this.warps = plan.warpSources?.map(createWarp) ?? [];
        this.warpGain = valueOf(plan.params.warp);
        this.separate = plan.separate;
        this.shape = SHAPES[plan.settings.shape];
    }

    /** Sets `result`. */
    evaluate(point: SamplePoint): void {
        const { result, basis, charts, separate, shape } = this;
        const { sum, deviations } = basis;
        const mapping = MAPPING_TWINS[point.mapping];
        if (this.warps.length) this.warp(point);
        result.clear();
        for (let octave = 0; octave < (separate ? deviations.length : 1); octave++) {
            const weight = separate ? deviations[octave] : 1;
            if (!weight) continue;
            basis.octave = octave;
            sum.clear();
            if (charts) mapping.addCharts?.(point, charts);
            else basis.add(point);
            if (shape) this.applyShape(sum, shape);
            result.value += weight * sum.value;
            result.variance += weight * weight * sum.variance;
            result.slopeX += weight * sum.slopeX;
            result.slopeY += weight * sum.slopeY;
        }
    }

    private warp(point: SamplePoint): void {
        const { displacement: warp, warps, warpGain: gain } = this;
        const { needsGradient, steering: asked } = point;
        // The footprint is warped too, by the warp's gradient.
        point.needsGradient ||= point.filtered;
        point.steering = "fixed";
        warp.variance = 0;
        for (let axis = 0; axis < warps.length; axis++) {
            const field = warps[axis];
            field.evaluate(point);
            warp.offset[axis] = gain * field.result.value;
            warp.steps[axis] = gain * field.result.slopeX;
            warp.steps[3 + axis] = gain * field.result.slopeY;
            warp.variance += (gain * gain * field.result.variance) / warps.length;
        }
        point.needsGradient = needsGradient;
        point.steering = asked;
    }

    /** The mean of the shape over the footprint, whose unseen detail is a Gaussian of the removed variance. */
    private applyShape(sum: NoiseSum, shape: Shape): void {
        const { folded } = this;
        this.fold(sum, 0);
        const mean = folded[0];
        let slope = folded[1];
        let value = mean - shape.mean;
        if (shape.rounded) {
            this.fold(sum, SOFTNESS);
            value -= folded[0];
            slope -= folded[1];
        }
        sum.variance = Math.max(sum.value * sum.value + sum.variance - mean * mean, 0) / FOLDED_VARIANCE;
        sum.value = shape.gain * value;
        sum.slopeX *= shape.gain * slope;
        sum.slopeY *= shape.gain * slope;
    }

    /** erf is Abramowitz and Stegun's 7.1.25. */
    private fold({ value, variance }: NoiseSum, softness: number): void {
        const deviation = Math.sqrt(Math.max(variance + softness, 1e-8));
        const z = Math.abs(value) / deviation;
        const bell = z < 10 ? Math.exp(-0.5 * z * z) : 0;
        const t = 1 / (1 + 0.33267 * z);
        const erf = 1 - bell * t * (0.3480242 + t * (-0.0958798 + t * 0.7478556));
        this.folded[0] = FOLDED_MEAN * deviation * bell + Math.abs(value) * erf;
        this.folded[1] = value < 0 ? -erf : erf;
    }
}
