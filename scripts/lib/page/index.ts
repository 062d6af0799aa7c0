// The page's side of the harness: the global `Harness`.
import { Camera, Constants, CreatePlane, Engine, FreeCamera, Logger, NodeMaterial, RenderTargetTexture } from "@babylonjs/core";
import { Scene, Vector3, WebGPUEngine, type AbstractEngine, type Mesh } from "@babylonjs/core";

/** Float RGBA, bottom row first. */
export interface Pixels {
    data: Float32Array;
    width: number;
    height: number;
}

const gpuErrors = new WeakMap<AbstractEngine, string[]>();

/** An engine on a canvas of its own, without multisampling. WebGPU gets the default device limits. */
export async function createEngine(kind: "webgl2" | "webgpu", { width = 128, height = width } = {}): Promise<AbstractEngine> {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    document.body.append(canvas);
    const errors: string[] = [];
    let engine: AbstractEngine;
    if (kind === "webgpu") {
        const webgpu = new WebGPUEngine(canvas, { antialias: false });
        await webgpu.initAsync();
        // Firefox refuses a video shader that Babylon makes at start. That error arrives first, and is not a test's.
        await webgpu._device.queue.onSubmittedWorkDone();
        webgpu._device.addEventListener("uncapturederror", (event) => errors.push((event as GPUUncapturedErrorEvent).error.message));
        engine = webgpu;
    } else if (kind === "webgl2") {
        engine = new Engine(canvas, false, { preserveDrawingBuffer: true });
    } else {
        throw new Error(`The engine is "webgl2" or "webgpu", not ${kind}.`);
    }
    engine.onEffectErrorObservable.add((event) => errors.push(event.errors));
    engine.onDisposeObservable.add(() => canvas.remove());
    gpuErrors.set(engine, errors);
    return engine;
}

/** A scene whose orthographic camera is filled by a square of side `size`. Its UVs are its own coordinates, 0 at the bottom left. */
export function createFlatScene(engine: AbstractEngine, size = 1): { scene: Scene; plane: Mesh; camera: FreeCamera } {
    const scene = new Scene(engine);
    const camera = new FreeCamera("camera", new Vector3(0, 0, -5), scene);
    camera.mode = Camera.ORTHOGRAPHIC_CAMERA;
    camera.orthoLeft = camera.orthoBottom = -size / 2;
    camera.orthoRight = camera.orthoTop = size / 2;
    const plane = CreatePlane("plane", { size }, scene);
    plane.setVerticesData(
        "uv",
        Array.from(plane.getVerticesData("uv")!, (value) => value * size),
    );
    return { scene, plane, camera };
}

/** Throws what the GPU has reported since the last call. */
export function throwGpuErrors(engine: AbstractEngine): void {
    const errors = gpuErrors.get(engine)?.splice(0) ?? [];
    if (errors.length > 0) throw new Error(`The GPU reported:\n${errors.slice(0, 3).join("\n")}`);
}

/** Waits until the scene can draw. Throws at once if a shader does not compile or a node material does not build. */
export async function whenReady(scene: Scene, timeout = 60_000): Promise<void> {
    const deadline = performance.now() + timeout;
    while (!scene.isReady(true)) {
        await new Promise((resolve) => setTimeout(resolve, 5));
        throwGpuErrors(scene.getEngine());
        const unbuilt = scene.meshes.find(
            ({ material }) => material instanceof NodeMaterial && !material.buildIsInProgress && !material["_buildWasSuccessful"],
        );
        if (unbuilt || performance.now() > deadline) {
            const cause = unbuilt ? `The material of "${unbuilt.name}" is not built` : "The scene never became ready";
            throw new Error(`${cause}. Babylon's latest messages:\n${Logger.LogCache.replace(/<[^>]*>/g, "\n").slice(0, 2000)}`);
        }
    }
}

/** Renders the active camera, once the scene is ready, to a float target. WebGPU cannot blend to 32 bits: use `halfFloat` for that. */
export async function renderPixels(scene: Scene, options: { width?: number; height?: number; halfFloat?: boolean } = {}): Promise<Pixels> {
    const engine = scene.getEngine();
    const { width = engine.getRenderWidth(true), height = options.width ?? engine.getRenderHeight(true), halfFloat = false } = options;
    const camera = scene.activeCamera!;
    const target = new RenderTargetTexture("pixels", { width, height }, scene, {
        type: halfFloat ? Constants.TEXTURETYPE_HALF_FLOAT : Constants.TEXTURETYPE_FLOAT,
        samplingMode: Constants.TEXTURE_NEAREST_SAMPLINGMODE,
    });
    // Readiness is judged in the camera's render pass, so draw in that pass too.
    Object.defineProperty(target, "renderPassId", { value: camera.renderPassId });
    camera.outputRenderTarget = target;
    try {
        await whenReady(scene);
        engine.beginFrame();
        scene.render();
        engine.endFrame();
        const data = (await target.readPixels()) as Float32Array;
        throwGpuErrors(engine);
        return { data, width, height };
    } finally {
        camera.outputRenderTarget = null;
        target.dispose();
    }
}
