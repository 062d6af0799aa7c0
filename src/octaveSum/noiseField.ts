import { BASIS_TWINS } from "../bases/basisTwins.js";
import { Charts } from "../charts/charts.js";
import { Flow } from "../flow/flowTwin.js";
import { shapeOctave } from "../histogram/noiseHistogram.js";
import { MAPPING_TWINS } from "../mappings/mappingTwins.js";
import { type NoisePlan, planNoise } from "../plan/noisePlan.js";
import type { WarpSource } from "../plan/noiseSpec.js";
import { isOn, valueOf } from "../plan/param.js";
import type { BasisSum } from "../twin/basisSum.js";
import { NoiseSum, type SamplePoint, Warp } from "../twin/samplePoint.js";
import { fold, FOLDED_VARIANCE, type Shape, SHAPES, SOFTNESS } from "./shapes.js";

function createWarp(source: WarpSource | undefined, solid: boolean): NoiseField {
    if (!source || !("noise" in source)) throw new Error("The sampler can follow only a warp by other noises.");
    return new NoiseField(planNoise(source.noise), solid);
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
    private readonly flow?: Flow;
    private readonly shape?: Shape;
    /** Those of the shaped basis: the shape's own, where that is Gaussian. */
    private readonly moments?: Pick<Shape, "mean" | "gain">;
    /** The mean of a folded Gaussian, and its derivative by the Gaussian's mean. */
    private readonly folded = new Float64Array(2);

    /** @param solid Whether a lattice basis has its solid form, which the mesh may decide. */
    constructor(plan: NoisePlan, solid = plan.solid) {
        const { settings, params } = plan;
        const basis = BASIS_TWINS[settings.basis](plan, this.displacement, solid);
        this.basis = basis;
        this.charts = "chart" in basis ? new Charts(plan, basis, this.displacement) : undefined;
        this.warps = plan.warpSources?.map((source) => createWarp(source, solid)) ?? [];
        this.warpGain = valueOf(params.warp);
        this.flow = isOn(params.flow) ? new Flow(plan, this.displacement) : undefined;
        this.separate = plan.separate;
        this.shape = SHAPES[settings.shape];
        this.moments = this.shape && settings.basis !== "subband" ? shapeOctave({ settings, params, solid }) : this.shape;
    }

    /** Sets `result`. */
    evaluate(point: SamplePoint): void {
        const { result, basis, charts, separate, shape } = this;
        const { sum, deviations } = basis;
        const mapping = MAPPING_TWINS[point.mapping];
        if (this.warps.length) this.warp(point);
        const flow = point.animated ? this.flow : undefined;
        flow?.start(point);
        result.clear();
        for (let octave = 0; octave < (separate ? deviations.length : 1); octave++) {
            const weight = separate ? deviations[octave] : 1;
            if (!weight && !flow) continue;
            flow?.hasten(point, octave);
            basis.octave = octave;
            sum.clear();
            if (charts) mapping.addCharts?.(point, charts);
            else basis.add(point);
            flow?.carry(point, octave, sum);
            if (shape) this.applyShape(sum, shape);
            result.value += weight * sum.value;
            result.variance += weight * weight * sum.variance;
            result.slopeX += weight * sum.slopeX;
            result.slopeY += weight * sum.slopeY;
        }
        flow?.finish(point);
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
        const { folded, moments = shape } = this;
        fold(sum, 0, folded);
        const mean = folded[0];
        let slope = folded[1];
        let value = mean - moments.mean - (shape.mean - moments.mean) * Math.min(sum.variance, 1);
        if (shape.rounded) {
            fold(sum, SOFTNESS, folded);
            value -= folded[0];
            slope -= folded[1];
        }
        sum.variance = Math.max(sum.value * sum.value + sum.variance - mean * mean, 0) / FOLDED_VARIANCE;
        sum.value = moments.gain * value;
        sum.slopeX *= moments.gain * slope;
        sum.slopeY *= moments.gain * slope;
    }
}
