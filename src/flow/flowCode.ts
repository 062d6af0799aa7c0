import type { NoisePlan } from "../plan/noisePlan.js";
import { floatCode } from "../shader/paramCode.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import glsl from "./flow.glsl";
import { HASTE, MOST_HASTE, OCTAVE_TURN, REACH } from "./flow.js";
import wgsl from "./flow.wgsl";

/** Adds `noiseHasten` and `noiseCarry`, if the noise flows. */
export function writeFlow(writer: ProgramWriter, { flowing, params }: NoisePlan): void {
    if (!flowing) return;
    writer.include(
        { glsl, wgsl },
        { HASTE: float(HASTE), MOST_HASTE: float(MOST_HASTE), REACH: float(REACH), OCTAVE_TURN: float(OCTAVE_TURN) },
    );
    writer.statement(`noiseFlow${writer.suffix} = max(${floatCode(writer, "flow", params.flow)}, 0.0);`);
}
