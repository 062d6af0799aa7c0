import { type NoiseParams, PARAM_NAMES } from "../plan/noiseSpec.js";
import glsl from "./noise.glsl";
import wgsl from "./noise.wgsl";
import type { ProgramWriter } from "./programWriter.js";

/** These reach the shader in another form: as `clock`, `along`, `warp` or vectors, or as a variable that only their feature declares. */
const DERIVED = ["time", "speed", "loop", "drift", "angle", "axis", "warp", "flow", "jitter", "density", "spotSize"] as const;

type PlainInput = Exclude<keyof NoiseParams, (typeof DERIVED)[number]>;

/** The options that are a float of their own name in `NoiseInputs`. A new port is among them with no more said. */
export const PLAIN_INPUTS = PARAM_NAMES.filter((name): name is PlainInput => !DERIVED.some((derived) => derived === name));

/** Adds the types and helpers that every noise uses. */
export function includeShared(writer: ProgramWriter): void {
    writer.include({ glsl, wgsl }, { PLAIN_INPUTS });
}
