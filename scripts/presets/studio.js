// Runs in the page: the playground's lighting, in which presets are photographed.
import { Color4, CreateGround, CreateSphere, CubeTexture, DirectionalLight, Engine, FreeCamera } from "@babylonjs/core";
import { ImageProcessingConfiguration, Scene, Vector3 } from "@babylonjs/core";

export const BACKGROUND = "#1d212b";

export const VIEWS = {
    ball: { from: [0, 1.6, -5.5], fov: 0.375 },
    near: { from: [0, 1.6, -5.5], to: [-0.2, 0.25, -0.95], fov: 0.09 },
    corner: { from: [3.4, 2.9, -5], fov: 0.45 },
    floor: { from: [0, 1.2, -2], to: [-1.7, 0.3, -4], fov: 0.8 },
};

/** A lit scene with a ball two units across and a floor to the horizon. */
export function createStudio() {
    const engine = new Engine(document.createElement("canvas"), true, { preserveDrawingBuffer: true, alpha: false });
    const scene = new Scene(engine);
    scene.clearColor = Color4.FromHexString(BACKGROUND);
    // The same moment in every run.
    scene.useConstantAnimationDeltaTime = true;
    scene.environmentTexture = CubeTexture.CreateFromPrefilteredData("/playground/stage/lighting.env", scene);
    scene.environmentIntensity = 0.7;
    scene.imageProcessingConfiguration.toneMappingEnabled = true;
    scene.imageProcessingConfiguration.toneMappingType = ImageProcessingConfiguration.TONEMAPPING_KHR_PBR_NEUTRAL;
    const sun = new DirectionalLight("key", new Vector3(0.7, -0.6, 0.45), scene);
    sun.intensity = 2.2;
    Object.assign(new FreeCamera("camera", Vector3.Zero(), scene), { minZ: 0.1, maxZ: 1000 });
    const ball = CreateSphere("ball", { diameter: 2, segments: 64 }, scene);
    const floor = CreateGround("floor", { width: 600, height: 600, subdivisions: 16 }, scene);
    return { scene, sun, ball, floor };
}

/** Draws only `meshes`, and returns the engine's canvas. */
export async function photograph(scene, meshes, { from, to = [0, 0, 0], fov }, width, height = width) {
    for (const mesh of scene.meshes) mesh.isVisible = meshes.includes(mesh);
    Object.assign(scene.activeCamera, { position: Vector3.FromArray(from), fov }).setTarget(Vector3.FromArray(to));
    scene.getEngine().setSize(width, height);
    await Harness.whenReady(scene, 600_000);
    scene.render();
    return scene.getEngine().getRenderingCanvas();
}
