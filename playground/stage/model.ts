import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { getMeshSurface, prepareMeshAsync } from "babylon-anisotropic-noise";
import type { State } from "../state/state.js";
import { hasFaces, keepDrawMode } from "./drawMode.js";
import { normalize } from "./normalize.js";
import { PORTRAIT, type Shape, SHAPES, type Viewpoint } from "./shapes.js";

/** A model that is ready to wear noise. It is out of the scene until `container.addAllToScene()`. */
export interface Model {
    readonly container: AssetContainer;
    /** Those that have vertices, without instances. */
    readonly meshes: readonly Mesh[];
    readonly viewpoint: Viewpoint;
    /** Of the sphere that the camera frames. */
    readonly radius: number;
}

/** A job's line to the user. */
export interface Progress {
    readonly signal: AbortSignal;
    onProgress(fraction: number): void;
}

/** Below this, starting a worker takes longer than the work. */
const WORKER_VERTICES = 20_000;

async function read(source: State["model"], scene: Scene): Promise<AssetContainer> {
    if (typeof source !== "string") return (await import("./readModel.js")).readModel(source, scene);
    const made = await (SHAPES[source] as Shape).create(scene);
    if (typeof made === "string") return read({ main: new File([await (await fetch(made)).blob()], `${source}.glb`), others: [] }, scene);
    const container = new AssetContainer(scene);
    container.meshes.push(made);
    container.removeAllFromScene();
    return container;
}

async function precompute(meshes: readonly Mesh[], { signal, onProgress }: Progress): Promise<void> {
    const total = meshes.reduce((sum, mesh) => sum + mesh.getTotalVertices(), 0);
    let done = 0;
    for (const mesh of meshes) {
        const vertices = mesh.getTotalVertices();
        if (total < WORKER_VERTICES) getMeshSurface(mesh);
        else {
            const startWorker = (): Worker => new Worker(new URL("./surfaceWorker.js", import.meta.url));
            const createWorker = vertices < WORKER_VERTICES ? undefined : startWorker;
            await prepareMeshAsync(mesh, { signal, createWorker, onProgress: (part) => onProgress((done + part * vertices) / total) });
        }
        done += vertices;
    }
}

/** Makes or reads a model, and precomputes its surfaces. If that fails, nothing of it is left. */
export async function loadModel(source: State["model"], scene: Scene, progress: Progress): Promise<Model> {
    let container: AssetContainer | undefined;
    try {
        container = await read(source, scene);
        progress.signal.throwIfAborted();
        const meshes = container.meshes.filter((mesh): mesh is Mesh => mesh instanceof Mesh && mesh.getTotalVertices() > 0);
        meshes.forEach(keepDrawMode);
        if (!meshes.some(hasFaces)) throw new Error("It holds no mesh with a surface.");
        for (const unused of [...container.cameras.splice(0), ...container.lights.splice(0)]) unused.dispose(true);

        const viewpoint: Viewpoint = typeof source === "string" ? SHAPES[source].viewpoint : PORTRAIT;
        const radius = viewpoint.distance ? Infinity : normalize(container);
        await precompute(meshes, progress);
        return { container, meshes, viewpoint, radius };
    } catch (error) {
        container?.dispose();
        progress.signal.throwIfAborted();
        const name = typeof source === "string" ? SHAPES[source].label : source.main.name;
        throw new Error(`${name} cannot be opened. ${(error as Error).message}`, { cause: error });
    }
}
