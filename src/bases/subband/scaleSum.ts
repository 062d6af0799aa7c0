import { SEPARATE_STRIDE } from "../../options/optionSpec.js";
import type { NoisePlan } from "../../plan/noisePlan.js";
import type { NoiseSettings } from "../../plan/noiseSpec.js";
import type { FlatBasisSum } from "../../twin/basisSum.js";
import { DistortionWeights } from "../../distortionWeights/distortionWeights.js";
import { lobeFocus } from "../../anisoFilterWeights/filterWeights.js";
import { TEXELS_PER_CYCLE } from "../../tiles/subbandFields.js";
import { Octaves } from "./octaves.js";
import { Chart, NoiseSum, type SamplePoint } from "../../twin/samplePoint.js";
import { SubbandReader } from "./subbandReader.js";

/** Weighs and sums the scales on a chart whose unit is a tile: the twin of scales.glsl and anisoFilterWeights.glsl. */
export class ScaleSum implements FlatBasisSum {
    octave = 0;
    readonly deviations: Float64Array;
    readonly gains: Float64Array;
    readonly chart = new Chart();
    readonly footprint = new Float64Array(3);
    readonly travel = new Float64Array(2);
    readonly sum = new NoiseSum();

    private readonly settings: NoiseSettings;
    private readonly separate: boolean;
    private readonly octaves: Octaves;
    private readonly reader: SubbandReader;
    private readonly distortion: DistortionWeights;
    /** The cosine and sine of twice each orientation's angle. */
    private readonly turns: Float64Array;
    private readonly blur: Float64Array;
    private readonly radiansPerTile: number;
    /** The variance of the reader's weights. */
    private variance = 0;

    constructor(plan: NoisePlan) {
        // A copy, since a plan's settings are getters.
        this.settings = { ...plan.settings };
        const { orientations, compensation, tileSize } = this.settings;
        this.separate = plan.separate;
        this.octaves = new Octaves(plan);
        this.deviations = this.octaves.deviations;
        this.gains = this.octaves.gains;
        this.reader = new SubbandReader(this.settings);
        this.distortion = new DistortionWeights(orientations, compensation === "none" ? undefined : compensation);
        this.turns = new Float64Array(2 * orientations).map(
            (_, n) => lobeFocus(orientations) * (n % 2 ? Math.sin : Math.cos)((2 * Math.PI * (n >> 1)) / orientations),
        );
        this.blur = new Float64Array(orientations);
        this.radiansPerTile = (2 * Math.PI * tileSize) / TEXELS_PER_CYCLE;
    }

    add(point: SamplePoint): void {
        const { chart, reader, distortion, octaves, sum } = this;
        const { metric, steps } = chart;
        const { window, filtered } = point;
        const distorted = window.count > 1;
        if (distorted) distortion.solve(metric, window);
        const lowest = distorted ? distortion.lowest : window.lowest;
        const count = this.separate ? 1 : octaves.count;
        const stride = this.separate ? SEPARATE_STRIDE : 1;
        if (filtered) this.measureBlur(lowest);
        reader.even = octaves.even && !distorted && !filtered;

        let scale = lowest ? 2 ** lowest : 1;
        const smooth = this.settings.interpolation === "smooth";
        if (smooth) {
            reader.spline.measure(point, steps);
            reader.spline.squaredStep *= scale * scale;
        }
        let total = 1e-300;
        let kept = 0;
        let value = 0;
        let slopeX = 0;
        let slopeY = 0;
        for (let j = 0; j < count + window.count - 1; j++, scale *= 2) {
            if (smooth) reader.spline.nextScale();
            if (distorted) this.combineOctaves(j, count, window.count);
            else this.takeOctave(this.octave + j);
            total += this.variance;
            if (filtered) this.filter();
            kept += this.variance;
            if (!this.variance) continue;
            reader.x = chart.x * scale + chart.shiftX;
            reader.y = chart.y * scale + chart.shiftY;
            reader.travelX = this.travel[0] * scale;
            reader.travelY = this.travel[1] * scale;
            reader.read(this.octave + stride * (lowest + j), point);
            value += reader.result[0];
            slopeX += scale * reader.result[1];
            slopeY += scale * reader.result[2];
        }
        const gain = (chart.weight * reader.tiles.unit) / Math.sqrt(total);
        sum.value += gain * value;
        sum.variance += chart.weight * chart.weight * Math.max((total - kept) / total, 0);
        sum.slopeX += gain * this.radiansPerTile * (slopeX * steps[0] + slopeY * steps[1]);
        sum.slopeY += gain * this.radiansPerTile * (slopeX * steps[2] + slopeY * steps[3]);
    }

    /** With no distortion, a scale holds one octave as it is. */
    private takeOctave(octave: number): void {
        const { amplitudes, deviations } = this.octaves;
        const { weights, even } = this.reader;
        for (let i = 0; i < (even ? 1 : weights.length); i++) weights[i] = amplitudes[octave * weights.length + i];
        this.variance = deviations[octave] * deviations[octave];
    }

    /** Scale `j` holds a part of each octave whose window covers it. */
    private combineOctaves(j: number, count: number, window: number): void {
        const { weights } = this.reader;
        const orientations = weights.length;
        for (let i = 0; i < orientations; i++) {
            let weight = 0;
            for (let k = Math.max(0, j + 1 - window); k <= j && k < count; k++) {
                weight +=
                    this.distortion.weights[(j - k) * orientations + i] * this.octaves.amplitudes[(this.octave + k) * orientations + i];
            }
            weights[i] = weight;
        }
        this.measureVariance();
    }

    /** An eighth of the Gaussian's exponent for each orientation of the first scale. */
    private measureBlur(lowest: number): void {
        const { footprint, blur, turns } = this;
        const gain = (this.radiansPerTile * this.radiansPerTile * (lowest ? 4 ** lowest : 1)) / 16;
        const mean = 0.5 * (footprint[0] + footprint[2]);
        const lean = 0.5 * (footprint[0] - footprint[2]);
        const longest = Math.sqrt(lean * lean + footprint[1] * footprint[1]);
        for (let i = 0; i < blur.length; i++) {
            blur[i] =
                gain * (mean + (this.settings.filter === "isotropic" ? longest : lean * turns[2 * i] + footprint[1] * turns[2 * i + 1]));
        }
    }

    /** Applies the filter to the weights, and moves it on to the next scale. */
    private filter(): void {
        const { blur } = this;
        for (let i = 0; i < blur.length; i++) {
            const centre = gaussian(blur[i]);
            this.reader.weights[i] *=
                this.settings.filterPoints === 3 ? 0.5 * centre + 0.25 * (gaussian(0.5 * blur[i]) + gaussian(2 * blur[i])) : centre;
            blur[i] *= 4;
        }
        this.measureVariance();
    }

    private measureVariance(): void {
        const { weights } = this.reader;
        const { covariance } = this.octaves;
        let variance = 0;
        for (let i = 0, n = 0; i < weights.length; i++) {
            for (let j = 0; j < weights.length; j++) variance += weights[i] * weights[j] * covariance[n++];
        }
        this.variance = variance;
    }
}

/** (1 - x / 8)^8, the shaders' stand-in for exp(-x). */
function gaussian(eighth: number): number {
    const root = Math.max(1 - eighth, 0);
    const fourth = root * root * root * root;
    return fourth * fourth;
}
