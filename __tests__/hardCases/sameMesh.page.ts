// Runs in the page: ways in which an app copies, freezes or scales what it draws. None may change the picture.
import * as B from "@babylonjs/core";
import { cover, getEngine, inScene, lookAt, readNoise } from "../blocks/page/stage.js";

const SIZE = 64;

/** A ball, which is projected, and a plane, which has usable UVs. */
function createMeshes(scene) {
    const ball = B.CreateSphere("ball", { segments: 8 }, scene);
    ball.position.x = -0.5;
    const plane = B.CreatePlane("plane", {}, scene);
    plane.position.x = 0.5;
    cover(scene, { frequency: 3, octaves: 2 });
    lookAt(scene, [0, 0, 0], 2);
    return [ball, plane];
}

function instantiate(scene, meshes, cloneMaterials, options) {
    const container = new B.AssetContainer(scene);
    container.meshes.push(...meshes);
    container.materials.push(meshes[0].material);
    container.removeAllFromScene();
    container.instantiateModelsToScene(undefined, cloneMaterials, options);
}

export const CHANGES = {
    "an asset container's clones": (scene, meshes) => instantiate(scene, meshes, false),
    "an asset container's instances": (scene, meshes) => instantiate(scene, meshes, false, { doNotInstantiate: false }),
    "an asset container with cloned materials": (scene, meshes) => instantiate(scene, meshes, true),
    "clones with a geometry of their own"(_, meshes) {
        for (const mesh of meshes) {
            mesh.clone().makeGeometryUnique();
            mesh.dispose();
        }
    },
    // Merging bakes a mesh's place into its vertices, and the pattern is in the mesh's own space: so each is merged at the origin.
    "merged halves"(_, meshes) {
        for (const mesh of meshes) {
            const { position } = mesh;
            mesh.position = B.Vector3.Zero();
            const indices = Array.from(mesh.getIndices());
            const middle = 3 * Math.floor(indices.length / 6);
            const halves = [indices.slice(0, middle), indices.slice(middle)].map((part) =>
                mesh.clone().makeGeometryUnique().setIndices(part),
            );
            B.Mesh.MergeMeshes(halves).position = position;
            mesh.dispose();
        }
    },
    freezeActiveMeshes: (scene) => new Promise((resolve, reject) => scene.freezeActiveMeshes(false, resolve, reject)),
};

/** The noise before and after one of `CHANGES`. */
export function drawChanged(kind, name) {
    return inScene(kind, async (scene) => {
        const meshes = createMeshes(scene);
        const before = await readNoise(scene, SIZE);
        await CHANGES[name](scene, meshes);
        return [before.n, (await readNoise(scene, SIZE)).n];
    });
}

/** Draws some frames to the canvas, and returns the grey of the last. */
async function drawToCanvas(scene, frames = 1) {
    const engine = scene.getEngine();
    await Harness.whenReady(scene);
    for (let frame = 0; frame < frames; frame++) {
        engine.beginFrame();
        scene.render();
        engine.endFrame();
    }
    const canvas = engine.getRenderingCanvas();
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    context.drawImage(canvas, 0, 0);
    return Array.from(context.getImageData(0, 0, canvas.width, canvas.height).data.filter((_, i) => i % 4 === 0));
}

/** The canvas before a standard snapshot, while it is replayed, and the same two after the camera and the frequency have changed. */
export function drawSnapshot() {
    return inScene("webgpu", async (scene) => {
        const engine = scene.getEngine();
        const [{ material }] = createMeshes(scene);
        const live = await drawToCanvas(scene);
        try {
            engine.snapshotRenderingMode = B.Constants.SNAPSHOTRENDERING_STANDARD;
            engine.snapshotRendering = true;
            const replayed = await drawToCanvas(scene, 3);
            material.getBlockByName("frequency").value = 5;
            lookAt(scene, [0.2, 0, 0], 1.5);
            const replayedLater = await drawToCanvas(scene, 2);
            engine.snapshotRendering = false;
            return { live, replayed, replayedLater, liveLater: await drawToCanvas(scene) };
        } finally {
            engine.snapshotRendering = false;
        }
    });
}

/** The same pixels, from a canvas of that size and from one twice as large at a hardware scaling level of 2. */
export async function drawScaled(kind, filterStage) {
    const engine = await getEngine(kind);
    const { style } = engine.getRenderingCanvas();
    const drawAt = (level) =>
        inScene(kind, (scene) => {
            style.width = style.height = `${level * SIZE}px`;
            engine.setHardwareScalingLevel(level);
            createMeshes(scene);
            cover(scene, { octaves: 5, persistence: 1, filterStage });
            return drawToCanvas(scene);
        });
    return [await drawAt(2), await drawAt(1)];
}
