// Runs in the page: scenes to draw noise in, and the noise read back from their pixels.
import { Camera, FreeCamera, Mesh, Scene, Vector3, VertexData } from "@babylonjs/core";
import { createNoiseMaterial } from "babylon-anisotropic-noise";

const engines = {};

/** One engine of each kind serves a whole test file. */
export async function getEngine(kind = "webgl2") {
    return (engines[kind] ??= await Harness.createEngine(kind, { width: 128, height: 128 }));
}

/** Runs `job` in an empty scene with a camera, and disposes the scene. */
export async function inScene(kind, job) {
    const scene = new Scene(await getEngine(kind));
    scene.clearColor.set(0, 0, 0, 0);
    new FreeCamera("camera", new Vector3(0, 0, -5), scene);
    try {
        return await job(scene);
    } finally {
        scene.dispose();
    }
}

/** A grid whose vertices `place(u, v)` gives as [x, y, z] or [x, y, z, u, v]. By default its UVs are u and v, 0 to 1. */
export function createGrid(scene, place, columns = 1, rows = columns) {
    const data = Object.assign(new VertexData(), { positions: [], uvs: [], indices: [], normals: [] });
    for (let row = 0; row <= rows; row++) {
        for (let column = 0; column <= columns; column++) {
            const [x, y, z, u = column / columns, v = row / rows] = place(column / columns, row / rows);
            data.positions.push(x, y, z);
            data.uvs.push(u, v);
            const at = row * (columns + 1) + column;
            if (row < rows && column < columns) data.indices.push(at, at + 1, at + columns + 2, at, at + columns + 2, at + columns + 1);
        }
    }
    VertexData.ComputeNormals(data.positions, data.indices, data.normals);
    const mesh = new Mesh("grid", scene);
    data.applyToMesh(mesh, true);
    return mesh;
}

/** A square from 0 to `size` in the plane z = 0, whose UVs are its own coordinates. */
export const createSquare = (scene, size = 1, cells = 1) => createGrid(scene, (u, v) => [u * size, v * size, 0, u * size, v * size], cells);

/** Looks straight at a point, against `normal`, at a square of side `size`. Only what is within `depth` of the point is drawn. */
export function lookAt(scene, point, size, normal = [0, 0, -1], depth = size) {
    const camera = scene.activeCamera;
    const [target, out] = [Vector3.FromArray(point), Vector3.FromArray(normal).normalize()];
    Object.assign(camera, { mode: Camera.ORTHOGRAPHIC_CAMERA, minZ: depth, maxZ: 3 * depth });
    Object.assign(camera, { orthoLeft: -size / 2, orthoRight: size / 2, orthoBottom: -size / 2, orthoTop: size / 2 });
    camera.position = target.add(out.scale(2 * depth));
    camera.upVector = Math.abs(out.y) > 0.99 ? new Vector3(0, 0, 1) : new Vector3(0, 1, 0);
    camera.setTarget(target);
}

/** Gives every mesh an unlit noise material. */
export function cover(scene, options) {
    const material = createNoiseMaterial(scene, { lit: false, ...options });
    material.backFaceCulling = false;
    for (const mesh of scene.meshes) if (mesh.geometry && !mesh.sourceMesh) mesh.material = material;
    return material;
}

/** The noise n at each pixel, read from a black-to-white ramp. `covered` is 1 where a mesh was drawn. */
export async function readNoise(scene, width = 128, height = width) {
    const { data } = await Harness.renderPixels(scene, { width, height });
    const n = Float32Array.from({ length: width * height }, (_, i) => (data[4 * i] - 0.5) * 6);
    return { n, width, height, covered: Uint8Array.from(n, (_, i) => data[4 * i + 3] > 0) };
}

/** The noise on a flat square, after `adjust(material, mesh)`. */
export function drawFlat(kind, options, { size = 1, pixels = 128, adjust } = {}) {
    return inScene(kind, async (scene) => {
        const mesh = createSquare(scene, size);
        lookAt(scene, [size / 2, size / 2, 0], size);
        const material = cover(scene, options);
        await adjust?.(material, mesh);
        return readNoise(scene, pixels);
    });
}

/** Rewires an unlit material to write one of a block's outputs. */
export function showOutput(material, output) {
    const { rgb } = material.getBlockByName("fragment output");
    rgb.connectedPoint.disconnectFrom(rgb);
    output.connectTo(rgb);
    return rebuild(material);
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export async function whenBuilt(material) {
    while (material.buildIsInProgress) await nextTask();
}

export async function rebuild(material) {
    await whenBuilt(material);
    material.build();
}

/** Babylon frees an effect at the end of the frame after its own queue has run, and removes an observer in the next task. */
export async function finishDisposals(engine) {
    // The queue runs on a timer of 1 ms, and timers of one delay fire in order.
    await new Promise((resolve) => setTimeout(resolve, 1));
    engine.beginFrame();
    engine.endFrame();
    await nextTask();
}

export function loseAndRestoreContext(engine) {
    const restored = new Promise((resolve) => engine.onContextRestoredObservable.addOnce(() => resolve()));
    if (engine.isWebGPU) {
        engine._device.destroy();
    } else {
        const context = engine._gl.getExtension("WEBGL_lose_context");
        // A context can be restored only once its loss has been dispatched.
        engine.onContextLostObservable.addOnce(() => setTimeout(() => context.restoreContext()));
        context.loseContext();
    }
    return restored;
}
