import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import "@babylonjs/core/Engines/WebGPU/Extensions/index.js";

/** The graphics interfaces, by the names people know. */
export const ENGINE_LABELS = { webgl2: "WebGL2", webgpu: "WebGPU" } as const;

/** A graphics interface. */
export type EngineKind = keyof typeof ENGINE_LABELS;

/** Starts an engine without multisampling, which would blur the comparison and add to every frame's time. */
export async function createEngine(kind: EngineKind, canvas = document.createElement("canvas")): Promise<AbstractEngine> {
    if (kind === "webgl2") return new Engine(canvas, false, { powerPreference: "high-performance" });
    if (!(await WebGPUEngine.IsSupportedAsync)) throw new Error("This browser has no WebGPU.");
    const engine = new WebGPUEngine(canvas, { antialias: false, powerPreference: "high-performance" });
    await engine.initAsync();
    return engine;
}

/** The name that the browser gives the GPU. */
export function describeGpu(engine: AbstractEngine): string {
    const { vendor, renderer } = (engine as Engine | WebGPUEngine).getInfo();
    return engine.isWebGPU ? `${vendor} ${renderer}` : renderer;
}
