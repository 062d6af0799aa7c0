import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { getMeshSurface, prepareMeshAsync } from "babylon-anisotropic-noise";
import type { State } from "../state/state.js";
import { PORTRAIT, type Shape, SHAPES, type Viewpoint } from "./shapes.js";

/** A model that is ready to wear noise. It is out of the scene until `container.addAllToScene()`. */
export interface Model {
    readonly container: AssetContainer;
    /** Those that have vertices, without instances. */
    readonly meshes: readonly Mesh[];
    readonly viewpoint: Viewpoint;
    /** Of the box that the camera frames. */
    readonly size: Vector3;
}

/** A job's line to the user. */
export interface Progress {
    readonly signal: AbortSignal;
    onProgress(fraction: number): void;
}

/** Below this, starting a worker takes longer than the work. */
const WORKER_VERTICES = 20_000;
const TRIANGLE_MODES = [
    Constants.MATERIAL_TriangleFillMode,
    Constants.MATERIAL_TriangleStripDrawMode,
    Constants.MATERIAL_TriangleFanDrawMode,
];

/** Whether a mesh is a surface, and not points or lines. */
export const hasFaces = (mesh: Mesh): boolean => TRIANGLE_MODES.includes(mesh.overrideRenderingFillMode ?? 0);

async function read(source: State["model"], scene: Scene): Promise<AssetContainer> {
    if (typeof source !== "string") return (await import("./readModel.js")).readModel(source, scene);
    const made = await (SHAPES[source] as Shape).create(scene);
    if (typeof made === "string") return read({ main: new File([await (await fetch(made)).blob()], `${source}.glb`), others: [] }, scene);
    const container = new AssetContainer(scene);
    container.meshes.push(made);
    container.removeAllFromScene();
    return container;
}

/** Centres a model and scales it to two units across, the size that the looks are made for. Returns its new size. */
function normalize(container: AssetContainer): Vector3 {
    const [low, high] = [Infinity, -Infinity].map((bound) => new Vector3(bound, bound, bound));
    for (const node of container.getNodes()) node.computeWorldMatrix(true);
    for (const skeleton of container.skeletons) skeleton.prepare(true);
    for (const mesh of container.meshes.filter((candidate) => candidate.getTotalVertices() > 0)) {
        if (mesh instanceof Mesh && mesh.hasThinInstances) mesh.thinInstanceRefreshBoundingInfo(true);
        else mesh.refreshBoundingInfo({ applySkeleton: true, applyMorph: true });
        mesh.computeWorldMatrix(true);
        // An animation can carry a mesh out of its box.
        mesh.alwaysSelectAsActiveMesh = true;
        const { minimumWorld, maximumWorld } = mesh.getBoundingInfo().boundingBox;
        if (!Number.isFinite(Vector3.Distance(minimumWorld, maximumWorld))) continue;
        low.minimizeInPlace(minimumWorld);
        high.maximizeInPlace(maximumWorld);
    }
    const size = high.subtract(low);
    const scale = 2 / Math.max(size.x, size.y, size.z);
    if (!(scale > 0 && scale < Infinity)) throw new Error("Its meshes have no size.");

    const roots = container.getNodes().filter((node) => !node.parent && node instanceof TransformNode);
    const frame = new TransformNode("frame", container.scene);
    container.scene.removeTransformNode(frame);
    container.transformNodes.push(frame);
    frame.scaling.setAll(scale);
    frame.position = Vector3.Center(low, high).scale(-scale);
    for (const root of roots) root.parent = frame;
    return size.scale(scale);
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
        // A file says how to draw a mesh through its material, which is about to go.
        for (const mesh of meshes) mesh.overrideRenderingFillMode = mesh.material?.fillMode ?? Constants.MATERIAL_TriangleFillMode;
        if (!meshes.some(hasFaces)) throw new Error("It holds no mesh with a surface.");
        for (const unused of [...container.cameras.splice(0), ...container.lights.splice(0)]) unused.dispose(true);

        const viewpoint: Viewpoint = typeof source === "string" ? SHAPES[source].viewpoint : PORTRAIT;
        const size = viewpoint.radius ? Vector3.Zero() : normalize(container);
        await precompute(meshes, progress);
        return { container, meshes, viewpoint, size };
    } catch (error) {
        container?.dispose();
        progress.signal.throwIfAborted();
        const name = typeof source === "string" ? SHAPES[source].label : source.main.name;
        throw new Error(`${name} cannot be opened. ${(error as Error).message}`, { cause: error });
    }
}
