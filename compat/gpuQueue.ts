import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";

/** Resolves when the GPU has finished all that was submitted so far. Babylon keeps the device, and so its queue, private. */
export function whenGpuIsDone(engine: WebGPUEngine): Promise<void> {
    return engine._device.queue.onSubmittedWorkDone();
}
