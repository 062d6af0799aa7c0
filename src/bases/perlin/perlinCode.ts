import type { NoisePlan } from "../../plan/noisePlan.js";
import type { ProgramWriter } from "../../shader/programWriter.js";
import { float } from "../../shader/syntax.js";
import glsl from "./perlin.glsl";
import { CUT_OFF, LATTICE_TURN, OCTAVE_DEVIATION, OCTAVE_SHIFT } from "./perlin.js";
import wgsl from "./perlin.wgsl";

export function writePerlin(writer: ProgramWriter, { settings, filtered }: NoisePlan): void {
    writer.include(
        { glsl, wgsl },
        {
            SEED: `${settings.seed}u`,
            FILTERED: filtered,
            CUT_OFF: float(CUT_OFF),
            LATTICE_TURN: LATTICE_TURN.map(float).join(", "),
            OCTAVE_SHIFT: OCTAVE_SHIFT.map(float).join(", "),
            OCTAVE_DEVIATION: float(OCTAVE_DEVIATION),
        },
    );
}
