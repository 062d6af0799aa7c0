import type { Material } from "@babylonjs/core/Materials/material.js";
import { Thaw } from "../compat/frozenMaterial.js";
import type { ProgramRuntime } from "./programRuntime.js";
import { retakeSnapshot } from "./sharedTextures.js";

type Watched = Pick<ProgramRuntime, "sheetVersion" | "takeDefineChange" | "prepare">;

/**
 * Shows a change of ramp or octaves where Babylon has stopped asking for changes: in a frozen material or mesh, and in a snapshot
 * on WebGPU. It looks once a frame, and whenever the scene is asked if it is ready.
 * @returns What ends the watch.
 */
export function watchChanges(material: Material, programs: Watched): () => void {
    const scene = material.getScene();
    let thaw: Thaw | undefined;
    let sheets = programs.sheetVersion;

    const readyCheck = {
        isReady(): boolean {
            const recompiles = programs.takeDefineChange();
            if (recompiles) (thaw ??= new Thaw(material)).start();
            if (scene.getEngine().snapshotRendering) programs.prepare();
            if (recompiles || sheets !== programs.sheetVersion || thaw?.sawStaleShader) retakeSnapshot(scene.getEngine());
            sheets = programs.sheetVersion;
            if (thaw) thaw.sawStaleShader = false;
            return !recompiles;
        },
    };
    const observer = scene.onBeforeRenderObservable.add(readyCheck.isReady);
    scene.addIsReadyCheck(readyCheck);
    return () => {
        observer.remove(true);
        scene.removeIsReadyCheck(readyCheck);
        thaw?.dispose();
    };
}
