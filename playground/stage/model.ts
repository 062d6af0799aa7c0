import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { getMeshSurface, prepareMeshAsync } from "babylon-anisotropic-noise";
import type { State } from "../state/state.js";
import { hasFaces, keepDrawMode } from "./drawMode.js";
import { type Fit, normalize } from "./normalize.js";
import { keepOwnMaterials, type OwnMaterials } from "./ownMaterials.js";
import { type Parts, PORTRAIT, type Shape, SHAPES, type Viewpoint } from "./shapes.js";

/** A model that is ready to wear noise. It is out of the scene until `container.addAllToScene()`. */
export interface Model extends Parts {
    readonly name: string;
    /** Those that have vertices, without instances. */
    readonly meshes: readonly Mesh[];
    readonly viewpoint: Viewpoint;
    /** Of the sphere that the camera frames. */
    readonly radius: number;
    readonly own: OwnMaterials;
    /** Of a model from the user's file. */
    readonly fit?: Fit;
}

/** A job's line to the user. */
export interface Progress {
    readonly signal: AbortSignal;
    onProgress(fraction: number): void;
}

/** Below this, starting a worker takes longer than the work. */
const WORKER_VERTICES = 20_000;

async function read(source: State["model"], scene: Scene): Promise<Parts> {
    if (typeof source !== "string") return (await import("./readModel.js")).readModel(source, scene);
    const made = await (SHAPES[source] as Shape).create(scene);
    if (typeof made === "string") return read({ main: new File([await (await fetch(made)).blob()], `${source}.glb`), others: [] }, scene);
    const parts = made instanceof Mesh ? { container: Object.assign(new AssetContainer(scene), { meshes: [made] }) } : made;
    parts.container.removeAllFromScene();
    return parts;
}

async function precompute(meshes: readonly Mesh[], creases: boolean, { signal, onProgress }: Progress): Promise<void> {
    const total = meshes.reduce((sum, mesh) => sum + mesh.getTotalVertices(), 0);
    let done = 0;
    for (const mesh of meshes) {
        const vertices = mesh.getTotalVertices();
        // A small model's creases are found at its first draw.
        if (total < WORKER_VERTICES) getMeshSurface(mesh);
        else {
            const startWorker = (): Worker => new Worker(new URL("./surfaceWorker.js", import.meta.url));
            const createWorker = vertices < WORKER_VERTICES ? undefined : startWorker;
            await prepareMeshAsync(mesh, {
                signal,
                creases,
                createWorker,
                onProgress: (part) => onProgress((done + part * vertices) / total),
            });
        }
        done += vertices;
    }
}

const cannotOpen = (name: string, error: unknown): Error =>
    new Error(`${name} cannot be opened. ${(error as Error).message}`, { cause: error });

/** Precomputes a model's surfaces, which the flat mappings need, and on request the creases for masks. */
export async function prepareSurfaces({ name, meshes }: Model, creases: boolean, progress: Progress): Promise<void> {
    try {
        await precompute(meshes, creases, progress);
    } catch (error) {
        progress.signal.throwIfAborted();
        throw cannotOpen(name, error);
    }
}

/** Makes or reads a model. If that fails, nothing of it is left. */
export async function loadModel(source: State["model"], scene: Scene, progress: Progress): Promise<Model> {
    const name = typeof source === "string" ? SHAPES[source].label : source.main.name;
    let container: AssetContainer | undefined;
    try {
        const parts = await read(source, scene);
        container = parts.container;
        progress.signal.throwIfAborted();
        const meshes = container.meshes.filter((mesh): mesh is Mesh => mesh instanceof Mesh && mesh.getTotalVertices() > 0);
        meshes.forEach(keepDrawMode);
        if (!meshes.some(hasFaces)) throw new Error("It holds no mesh with a surface.");
        for (const unused of [...container.cameras.splice(0), ...container.lights.splice(0)]) unused.dispose(true);

        const viewpoint: Viewpoint = typeof source === "string" ? SHAPES[source].viewpoint : PORTRAIT;
        const fit = viewpoint.distance ? undefined : normalize(container);
        const kind = typeof source === "string" ? "built-in" : /\.gl(b|tf)$/i.test(name) ? "gltf" : "other";
        const own = keepOwnMaterials(container, meshes, kind);
        return { ...parts, name, meshes, viewpoint, radius: fit?.radius ?? Infinity, own, ...(kind !== "built-in" && { fit }) };
    } catch (error) {
        container?.dispose();
        progress.signal.throwIfAborted();
        throw cannotOpen(name, error);
    }
}
