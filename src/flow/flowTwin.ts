import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";
import type { NoiseSum, SamplePoint, Warp } from "../twin/samplePoint.js";
import { HASTE, MOST_HASTE, OCTAVE_TURN, REACH } from "./flow.js";

/** The twin of flow.glsl. It changes the point's clock and the warp while the octaves are read. */
export class Flow {
    private readonly clock = new Float64Array(4);
    private readonly push = new Float64Array(3);
    private readonly reach: number;
    private readonly lacunarity: number;
    private neededGradient = false;

    constructor(
        { params }: NoisePlan,
        private readonly warp: Warp,
    ) {
        this.reach = (valueOf(params.flow) * REACH) / valueOf(params.frequency);
        this.lacunarity = valueOf(params.lacunarity);
    }

    start(point: SamplePoint): void {
        this.clock.set(point.clock);
        this.neededGradient = point.needsGradient;
        // The footprint is carried too.
        point.needsGradient ||= point.filtered;
    }

    hasten({ clock }: SamplePoint, octave: number): void {
        const rate = Math.min(Math.round(2 ** (HASTE * octave)), MOST_HASTE);
        clock[0] = this.clock[0] * rate;
        clock[1] = this.clock[1] * rate;
        clock[2] = this.clock[2] / rate;
    }

    carry({ clock }: SamplePoint, octave: number, term: NoiseSum): void {
        const { push, warp } = this;
        const angle = 2 * Math.PI * (0.5 * clock[0] + OCTAVE_TURN * octave);
        const reach = this.reach / this.lacunarity ** octave;
        push[0] = reach * Math.cos(angle);
        push[1] = reach * Math.sin(angle);
        push[2] = 0.7 * (push[0] - push[1]);
        for (let i = 0; i < 3; i++) {
            warp.offset[i] += push[i] * term.value;
            warp.steps[i] += push[i] * term.slopeX;
            warp.steps[3 + i] += push[i] * term.slopeY;
            warp.variance += (push[i] * push[i] * term.variance) / 3;
        }
    }

    /** Gives the point back as it was, and leaves no warp. */
    finish(point: SamplePoint): void {
        point.clock.set(this.clock);
        point.needsGradient = this.neededGradient;
        this.warp.offset.fill(0);
        this.warp.steps.fill(0);
        this.warp.variance = 0;
    }
}
