import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { ThinEngine } from "@babylonjs/core/Engines/thinEngine.js";

/** Whether this is a NullEngine, which passes for WebGL1 in every public way, and throws when asked for a texture array. */
export function isHeadless(engine: AbstractEngine): boolean {
    return engine.name === "WebGL" && !(engine as ThinEngine)._gl;
}
