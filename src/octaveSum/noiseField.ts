import type { ResolvedNoiseOptions } from "../options/noiseOptions.js";
import { warpNoiseOptions } from "../options/warpNoise.js";
import { Charts } from "../charts/charts.js";
import { NoiseSum, type SamplePoint } from "../twin/samplePoint.js";

/** The mean of |x| for a standard normal x. */
const FOLDED_MEAN = Math.sqrt(2 / Math.PI);
/** The variance of |x| is one over this. */
const FOLDED_POWER = 1 / (1 - 2 / Math.PI);
/** Gives a fold less its softer copy variance 1. */
const BILLOW_GAIN = 2.696862;

/** One noise with all its options: the warp, and the sum over octaves of octaveSum.glsl. */
export class NoiseField {
    readonly result = new NoiseSum();

    private readonly charts: Charts;
    private readonly warps: NoiseField[];
    /** The mean of a folded Gaussian, and its derivative by the Gaussian's mean. */
    private readonly folded = new Float64Array(2);

    constructor(private readonly options: ResolvedNoiseOptions) {
        this.charts = new Charts(options);
        this.warps = options.warp ? ([0, 1] as const).map((axis) => new NoiseField(warpNoiseOptions(options, axis))) : [];
    }

    /** Sets `result`. */
    evaluate(point: SamplePoint): void {
        const { result, charts } = this;
        const { scales } = charts.steering;
        const { sum, octaves } = scales;
        if (this.warps.length) this.warp(point);
        result.clear();
        for (let octave = 0; octave < (octaves.separate ? octaves.count : 1); octave++) {
            const weight = octaves.separate ? octaves.deviations[octave] : 1;
            if (!weight) continue;
            scales.octave = octave;
            sum.clear();
            charts.add(point);
            if (this.options.shape !== "fractal") this.shape(sum);
            result.value += weight * sum.value;
            result.variance += weight * weight * sum.variance;
            result.slopeX += weight * sum.slopeX;
            result.slopeY += weight * sum.slopeY;
        }
    }

    private warp(point: SamplePoint): void {
        const { warp, steering } = this.charts;
        const gain = this.options.warp;
        const { needsGradient, steering: asked } = point;
        // The footprint is warped too, by the warp's gradient.
        point.needsGradient ||= point.filtered;
        point.steering = "fixed";
        steering.warpVariance = 0;
        for (let axis = 0; axis < 2; axis++) {
            const field = this.warps[axis];
            field.evaluate(point);
            warp[axis] = gain * field.result.value;
            warp[2 + axis] = gain * field.result.slopeX;
            warp[4 + axis] = gain * field.result.slopeY;
            steering.warpVariance += 0.5 * gain * gain * field.result.variance;
        }
        point.needsGradient = needsGradient;
        point.steering = asked;
    }

    /** The mean of the shape over the footprint, whose unseen detail is a Gaussian of the removed variance. */
    private shape(sum: NoiseSum): void {
        const { folded } = this;
        const { shape } = this.options;
        this.fold(sum, 0);
        const mean = folded[0];
        let slope = folded[1];
        let value = mean - FOLDED_MEAN;
        let gain = Math.sqrt(FOLDED_POWER);
        if (shape !== "turbulence") {
            this.fold(sum, 4);
            value += Math.sqrt(5) * FOLDED_MEAN - folded[0];
            slope -= folded[1];
            gain = shape === "ridged" ? -BILLOW_GAIN : BILLOW_GAIN;
        }
        sum.variance = Math.max(sum.value * sum.value + sum.variance - mean * mean, 0) * FOLDED_POWER;
        sum.value = gain * value;
        sum.slopeX *= gain * slope;
        sum.slopeY *= gain * slope;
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
