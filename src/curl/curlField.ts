import { NoiseField } from "../octaveSum/noiseField.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";
import type { SamplePoint } from "../twin/samplePoint.js";
import { planPotential, whyNoCurl } from "./curl.js";

/** The twin of curlCode.ts. */
export class CurlField {
    readonly velocity = new Float64Array(3);

    private readonly potentials: NoiseField[];
    private readonly gain: number;

    constructor(plan: NoisePlan) {
        const fault = whyNoCurl(plan);
        if (fault) throw new RangeError(fault);
        this.potentials = [0, 1, 2].map((axis) => new NoiseField(planPotential(plan, axis)));
        this.gain = 1 / (2 * Math.PI * valueOf(plan.params.frequency));
    }

    /** Sets `velocity`, and changes the point's steps. */
    evaluate(point: SamplePoint): void {
        const { velocity, gain } = this;
        velocity.fill(0);
        point.needsGradient = true;
        for (let axis = 0; axis < 3; axis++) {
            const next = (axis + 1) % 3;
            const last = (axis + 2) % 3;
            point.steps.fill(0);
            point.steps[next] = point.steps[3 + last] = 1;
            const potential = this.potentials[axis];
            potential.evaluate(point);
            velocity[last] -= gain * potential.result.slopeX;
            velocity[next] += gain * potential.result.slopeY;
        }
    }
}
