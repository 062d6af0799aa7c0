import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { whenGpuIsDone } from "../../compat/gpuQueue.js";

const MAX_QUEUED_FRAMES = 4;

/** Counts the frames that the GPU has yet to finish. WebGPU takes them faster than a slow GPU draws, and all else waits behind them. */
export class FrameQueue {
    private length = 0;

    get isFull(): boolean {
        return this.length >= MAX_QUEUED_FRAMES;
    }

    /** Call it after `engine.endFrame()`. */
    add(engine: AbstractEngine): void {
        if (!engine.isWebGPU) return;
        const done = (): number => this.length--;
        this.length++;
        void whenGpuIsDone(engine as WebGPUEngine).then(done, done);
    }
}
