// Runs in the page: a small scene, drawn to the canvas as an app draws it, so that post-processes and the prepass take part.
import * as B from "@babylonjs/core";

export const SIDE = 64;
export const GREY = { color: "#999999", roughness: 0.4, metallic: 0.2 };

const engines = {};

async function getEngine(kind) {
    return (engines[kind] ??= await Harness.createEngine(kind, { width: SIDE }));
}

const brdfTextures = new WeakMap();

/** Babylon would decode this table for each scene, which costs more than the pictures. So a scene that stays lends it to all. */
function getBrdfTexture(engine) {
    if (!brdfTextures.has(engine)) brdfTextures.set(engine, B.GetEnvironmentBRDFTexture(new B.Scene(engine)));
    return brdfTextures.get(engine);
}

export function createGreyPbr(scene) {
    const { color, roughness, metallic } = GREY;
    const albedoColor = B.Color3.FromHexString(color).toLinearSpace();
    return Object.assign(new B.PBRMaterial("grey", scene), { albedoColor, roughness, metallic });
}

/** A ball over a floor, under a sun and a sky. The floor has a material of Babylon's. */
function createStage(engine, prepare) {
    const environmentBRDFTexture = getBrdfTexture(engine);
    const scene = Object.assign(new B.Scene(engine), { environmentBRDFTexture });
    prepare?.(scene);
    scene.clearColor = new B.Color4(0.1, 0.2, 0.4, 1);
    scene.animationsEnabled = false;
    const camera = new B.FreeCamera("camera", new B.Vector3(0, 1.5, -4.5), scene);
    camera.setTarget(B.Vector3.Zero());
    camera.maxZ = 30;
    const sun = new B.DirectionalLight("sun", new B.Vector3(0.6, -0.8, 0.5), scene);
    sun.position.set(-3, 4, -2.5);
    sun.intensity = 2;
    const sky = Object.assign(new B.HemisphericLight("sky", B.Vector3.Up(), scene), { intensity: 0.4 });
    const ball = B.CreateSphere("ball", { diameter: 2, segments: 12 }, scene);
    const floor = B.CreateGround("floor", { width: 8, height: 8 }, scene);
    floor.position.y = -1;
    floor.material = Object.assign(new B.StandardMaterial("floor", scene), { diffuseColor: new B.Color3(0.1, 0.35, 0.1) });
    floor.material.specularColor.setAll(0);
    return { engine, scene, camera, sun, sky, ball, floor };
}

export async function whenBuilt(material) {
    if (material.buildIsInProgress) await new Promise((resolve) => material.onBuildObservable.addOnce(resolve));
    return material;
}

function renderFrame(scene) {
    const engine = scene.getEngine();
    engine.beginFrame();
    scene.render();
    engine.endFrame();
}

/** RGBA bytes of the canvas, top row first, once the scene has settled. Throws if the GPU has reported an error. */
export async function capture(scene) {
    const engine = scene.getEngine();
    // Some of Babylon's passes start to compile only in a frame, and a prepass takes a frame to come on.
    for (let frame = 0; frame < 3; frame++) {
        await Harness.whenReady(scene, 15_000);
        while (!Object.values(engine._compiledEffects).every((effect) => effect.isReady() || effect.getCompilationError())) {
            await new Promise((resolve) => setTimeout(resolve));
        }
        renderFrame(scene);
    }
    const context = new OffscreenCanvas(SIDE, SIDE).getContext("2d", { willReadFrequently: true });
    context.drawImage(engine.getRenderingCanvas(), 0, 0, SIDE, SIDE);
    await engine._device?.queue.onSubmittedWorkDone();
    Harness.throwGpuErrors(engine);
    return new Uint8Array(context.getImageData(0, 0, SIDE, SIDE).data.buffer);
}

/** Runs `job`, and gives its result with what Babylon logged as warnings and errors meanwhile. */
async function withMessages(job) {
    const messages = [];
    const { Warn, Error } = B.Logger;
    B.Logger.Warn = B.Logger.Error = (message) => messages.push(String(message));
    try {
        return { ...(await job()), messages };
    } finally {
        Object.assign(B.Logger, { Warn, Error });
    }
}

/** Runs `job` on a new stage, and gives its result with Babylon's messages. */
export async function onStage(kind, job, prepare) {
    const stage = createStage(await getEngine(kind), prepare);
    try {
        return await withMessages(() => job(stage));
    } finally {
        stage.scene.dispose();
    }
}
