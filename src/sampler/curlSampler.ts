import { CurlField } from "../curl/curlField.js";
import type { ResolvedNoiseOptions } from "../options/noiseOptions.js";
import { resolveNoiseOptions } from "../options/optionTable.js";
import { planNoise } from "../plan/noisePlan.js";
import { specFromOptions } from "../plan/specFromOptions.js";
import type { NumberArray } from "./batch.js";
import { refuse, type SampleSettings, SettledPoint } from "./sampleSettings.js";

/** See `NoiseSampler.curlAt`. */
export class CurlSampler {
    readonly point: SettledPoint;
    private readonly field: CurlField;

    constructor(options: ResolvedNoiseOptions) {
        const solid = resolveNoiseOptions({ ...options, mapping: "solid" });
        const plan = planNoise(specFromOptions(() => solid));
        this.field = new CurlField(plan);
        this.point = new SettledPoint(plan, 2);
    }

    /** At the point's `coord`. */
    write(out: NumberArray, settings: SampleSettings): void {
        if (typeof out !== "object" || typeof out?.length !== "number") refuse("out", out, "an array for three numbers");
        this.point.settle(settings);
        this.field.evaluate(this.point);
        for (let i = 0; i < 3; i++) out[i] = this.field.velocity[i];
    }
}
