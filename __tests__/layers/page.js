// Runs in the page: what the tests of layers share.
import * as B from "@babylonjs/core";
import { capture, onStage } from "../scenes/stage.js";

export { addEnvironment, addMorph, addSkeleton, createShadows, SHADOWS } from "../scenes/settings.js";
export { capture, whenBuilt } from "../scenes/stage.js";
export * from "./materials.js";

// Shaders outlive their scene, so that tests share those that they have in common.
B.Effect.PersistentMode = true;

/** OpenPBRMaterial asks Babylon's asset site for a noise that only its scattering uses. */
const BLANK_PNG = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
B.Tools.GetAssetUrl = () => BLANK_PNG;

/** Runs `job` on a stage whose ball fills most of the picture. `stage.draw()` gives that picture. */
export function onBall(kind, job, prepare) {
    return onStage(
        kind,
        (stage) => {
            stage.camera.fov = 0.45;
            return job(Object.assign(stage, { draw: () => capture(stage.scene) }));
        },
        prepare,
    );
}
