import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { FrameQueue } from "../stage/frameQueue.js";
import type { Choices } from "./choices.js";
import { Rig } from "./lab/rig.js";
import { STAGES } from "./lab/stages.js";
import { CONTENDERS } from "./noises/contenders.js";

/** One scene on a canvas, with one noise left of a line and another right of it. */
export class SplitView {
    private readonly frames = new FrameQueue();
    private picture?: { rig: Rig; sides: Mesh[] };
    /** What the canvas shows, so that a still picture is drawn once. */
    private shown = "";

    constructor(readonly engine: AbstractEngine) {
        engine.onContextRestoredObservable.add(() => (this.shown = ""));
    }

    /** Replaces the scene and the noises. The old picture stays until the new one can be drawn. */
    async show({ stage, noises, settings, pixelSize }: Choices): Promise<void> {
        const rig = new Rig(this.engine, STAGES[stage]);
        const sides: Mesh[] = [];
        try {
            for (const name of noises) sides.push(rig.wear(await CONTENDERS[name].create(rig.scene, settings)));
        } catch (error) {
            rig.dispose();
            throw error;
        }
        this.picture?.rig.dispose();
        this.picture = { rig, sides };
        this.engine.setHardwareScalingLevel(pixelSize);
        this.shown = "";
    }

    /** Draws the scene after `time` seconds of travel, divided at `split`, from 0 to 1. */
    draw(time: number, split: number): void {
        const { engine, picture } = this;
        if (this.frames.isFull) return;
        engine.resize();
        const [width, height] = [engine.getRenderWidth(true), engine.getRenderHeight(true)];
        const line = Math.round(split * width);
        const wanted = [time, line, width, height].join();
        if (!picture || wanted === this.shown) return;

        const { rig, sides } = picture;
        rig.stage.aim(rig.camera, time);
        engine.beginFrame();
        rig.scene.autoClear = true;
        const drawn = sides.map((mesh, side) => {
            const [from, to] = side === 0 ? [0, line] : [line, width];
            if (from === to) return true;
            const scissor = mesh.onBeforeDrawObservable.add(() => engine.enableScissor(from, 0, to - from, height));
            const ready = rig.draw(mesh, null);
            scissor.remove();
            engine.disableScissor();
            rig.scene.autoClear = false;
            return ready;
        });
        engine.endFrame();
        this.frames.add(engine);
        this.shown = drawn.every(Boolean) ? wanted : "";
    }
}
