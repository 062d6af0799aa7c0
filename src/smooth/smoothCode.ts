import type { NoiseSettings } from "../plan/noiseSpec.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import type { Symbols } from "../shader/template.js";
import glsl from "./smooth.glsl";
import { LINEAR_FROM, ROUND_UP_TO, smoothLoss } from "./smooth.js";
import wgsl from "./smooth.wgsl";

/** Adds what smooth interpolation needs, if it is on. Returns the symbols for a basis's fetches. */
export function writeSmoothing(writer: ProgramWriter, { interpolation }: NoiseSettings, texelsPerCycle: number): Symbols {
    const smooth = interpolation === "smooth";
    writer.include({ glsl, wgsl }, { LINEAR_FROM: float(LINEAR_FROM), ROUND_UP_TO: float(ROUND_UP_TO) }, smooth);
    return { SMOOTH: smooth, READS: smooth ? ["", "Round"] : [""], SMOOTH_LOSS: float(smoothLoss(texelsPerCycle)) };
}
