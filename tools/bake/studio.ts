import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { FloatingOriginCurrentScene } from "@babylonjs/core/Materials/floatingOriginMatrixOverrides.js";
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Scene } from "@babylonjs/core/scene.js";
import { freezeClock } from "../../runtime/sceneClock.js";

/** Babylon offsets world matrices by the floating origin of the scene that was last made or rendered. This puts that scene back. */
function keepingOrigin<Result>(job: () => Result): Result {
    const { getScene } = FloatingOriginCurrentScene;
    try {
        return job();
    } finally {
        FloatingOriginCurrentScene.getScene = getScene;
    }
}

/** A scene that no render loop or pointer knows of. Its even white light makes a light block give its plain colour. */
export function createStudio(original: Scene): Scene {
    const scene = keepingOrigin(() => new Scene(original.getEngine(), { virtual: true, useFloatingOrigin: original.floatingOriginMode }));
    scene.detachControl();
    new TargetCamera("bake", Vector3.Zero(), scene);
    const light = new HemisphericLight("bake", Vector3.Up(), scene);
    light.groundColor.setAll(1);
    light.specular.setAll(0);
    freezeClock(scene, original);
    return scene;
}

/** Draws a stand-in with the camera at its middle, since noise that is anchored in the world is precise near the camera. */
export function renderInStudio(target: RenderTargetTexture, mesh: Mesh): void {
    const scene = mesh.getScene();
    const [camera] = scene.cameras;
    Vector3.TransformCoordinatesToRef(mesh.getBoundingInfo().boundingBox.center, mesh.getWorldMatrix(), camera.position);
    if (!Number.isFinite(camera.position.length())) camera.position.setAll(0);
    camera.getViewMatrix(true);
    keepingOrigin(() => {
        FloatingOriginCurrentScene.getScene = (): Scene | undefined => (scene.floatingOriginMode ? scene : undefined);
        target.render();
    });
}
