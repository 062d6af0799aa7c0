import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import "@babylonjs/core/Engines/WebGPU/Extensions/index.js";

/** In a module of its own, so that only those who choose WebGPU download it. */
export async function createWebGpuEngine(canvas: HTMLCanvasElement): Promise<WebGPUEngine> {
    if (!(await WebGPUEngine.IsSupportedAsync)) throw new Error("This browser has no WebGPU.");
    const engine = new WebGPUEngine(canvas, { antialias: true, premultipliedAlpha: false });
    await engine.initAsync();
    return engine;
}
