// Scenes of many meshes, in which only the CPU's share of a frame is timed.
import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Scene } from "@babylonjs/core/scene.js";

/** Boxes that all wear one material. */
export interface Crowd {
    count: number;
    /** Thin instances of one box, in place of boxes that each have their own geometry. */
    thin?: boolean;
    create(scene: Scene): Material;
}

/** Counts the engine's draws, and leaves them out. */
export function leaveOutDraws(engine: AbstractEngine): { draws: number } {
    const counter = { draws: 0 };
    engine.drawElementsType = () => void counter.draws++;
    return counter;
}

function placeOf(index: number, count: number): Vector3 {
    const side = Math.ceil(Math.sqrt(count));
    return new Vector3((index % side) - side / 2, Math.floor(index / side) - side / 2, 2 * side);
}

/** A scene with all of the crowd in view, once it is ready. */
export async function gather(engine: AbstractEngine, { count, thin, create }: Crowd): Promise<Scene> {
    const scene = new Scene(engine);
    scene.detachControl();
    new TargetCamera("camera", Vector3.Zero(), scene);
    new HemisphericLight("sky", Vector3.Up(), scene);
    const material = create(scene);
    for (let i = 0; i < (thin ? 1 : count); i++) {
        const box = Object.assign(CreateBox("box", { size: 0.8 }, scene), { material });
        if (thin) {
            const matrices = new Float32Array(16 * count);
            for (let at = 0; at < count; at++)
                Matrix.Identity()
                    .setTranslation(placeOf(at, count))
                    .copyToArray(matrices, 16 * at);
            box.thinInstanceSetBuffer("matrix", matrices);
        } else {
            box.position = placeOf(i, count);
        }
    }
    await scene.whenReadyAsync();
    return scene;
}

/** The milliseconds of one frame. */
export function timeFrame(scene: Scene): number {
    const start = performance.now();
    scene.getEngine().beginFrame();
    scene.render();
    scene.getEngine().endFrame();
    return performance.now() - start;
}
