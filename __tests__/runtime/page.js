// Runs in the page: scenes in which Babylon cuts corners, or in which a mesh changes under its material.
import { CreateSphere, Engine, FreeCamera, HemisphericLight, Scene, Vector3, WebGPUEngine } from "@babylonjs/core";
import { createNoiseMaterial } from "babylon-anisotropic-noise";

export * from "../blocks/page/rigs.js";
export * from "../blocks/page/stage.js";

/** Runs `job` on an engine of its own, with these options. */
export async function onOwnEngine(kind, options, job) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 48, height: 48 });
    const engine =
        kind === "webgpu" ? new WebGPUEngine(canvas, options) : new Engine(canvas, false, { preserveDrawingBuffer: true, ...options });
    await engine.initAsync?.();
    const errors = [];
    engine._device?.addEventListener("uncapturederror", (event) => errors.push(event.error.message));
    try {
        return { ...(await job(engine)), errors };
    } finally {
        engine.dispose();
    }
}

export function createBallScene(engine, options, place = Vector3.Zero()) {
    const scene = new Scene(engine);
    new FreeCamera("camera", place.add(new Vector3(0, 0, -2)), scene).minZ = 0.1;
    new HemisphericLight("sky", new Vector3(0.5, 1, -1), scene);
    const ball = CreateSphere("ball", { diameter: 2, segments: 8 }, scene);
    ball.position = place;
    ball.material = createNoiseMaterial(scene, { tileSize: 64, frequency: 1.5, ...options });
    return { scene, ball, material: ball.material };
}

/** Draws frames to the canvas as a render loop does, never asking if the scene is ready, until `isDone(pixels)` or time runs out. */
export async function drawUntil(scene, isDone) {
    const engine = scene.getEngine();
    const canvas = engine.getRenderingCanvas();
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d", { willReadFrequently: true });
    const deadline = performance.now() + 20_000;
    for (;;) {
        engine.beginFrame();
        scene.render();
        engine.endFrame();
        context.drawImage(canvas, 0, 0);
        const pixels = Float32Array.from(context.getImageData(0, 0, canvas.width, canvas.height).data);
        if (isDone(pixels) || performance.now() > deadline) return pixels;
        await new Promise((resolve) => setTimeout(resolve));
    }
}

export const difference = (a, b) => Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0) / a.length);

export async function drawReady(scene) {
    await Harness.whenReady(scene);
    return drawUntil(scene, () => true);
}
