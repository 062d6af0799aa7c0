import { type SurfaceCode, writeOrigin } from "../mappings/surfaceCode.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import type { Param } from "../plan/param.js";
import { floatCode, vec3Code } from "../shader/paramCode.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { PLAIN_INPUTS } from "../shader/sharedCode.js";
import { planOffset } from "../streaks/offset.js";
import { streakInputs } from "../streaks/streakCode.js";
import { writeClock } from "../time/clockCode.js";
import { writeVariant } from "../variants/variantCode.js";

/** Declares a `NoiseInputs` of the plan's values, with no warp. `noiseEvaluate` sets the octave and the grid's metric. */
export function writeInputs(writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode): string {
    const { settings } = plan;
    const spectrumLength: Param<number> = { kind: "live", read: () => settings.spectrum?.length ?? 1 };
    const params = {
        ...plan.params,
        ...(settings.spectrum && { octaves: spectrumLength }),
        ...(plan.direction && { stretch: plan.directedStretch }),
    };
    const zero = writer.make("vec3", 0);
    const fields = {
        ...Object.fromEntries(PLAIN_INPUTS.map((name) => [name, floatCode(writer, name, params[name])])),
        ...streakInputs(writer, plan),
        clock: writeClock(writer, plan),
        drift: plan.drifting ? vec3Code(writer, "drift", params.drift) : zero,
        axis: vec3Code(writer, "axis", params.axis),
        origin: planOffset(writer, plan, surface).originInShader ? writeOrigin(writer, surface) : zero,
        variant: writeVariant(writer, plan),
        warp: zero,
        warpDx: zero,
        warpDy: zero,
        warpVariance: "0.0",
    };
    const inputs = writer.declare("NoiseInputs", "inputs");
    writer.assign(inputs, fields);
    return inputs;
}
