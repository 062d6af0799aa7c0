// The page's side of the export tests: a stage on which a scene and its exported file are drawn alike.
import { exportGlb } from "babylon-anisotropic-noise/export";
import { requirePicture } from "../support/blank.js";
import { halve } from "./halve.js";
import { dress, loadModel, SUBJECTS } from "./subjects.js";
import { drawInThree } from "./three.js";

// Shaders outlive their scene, so that tests share those that they have in common.
BABYLON.Effect.PersistentMode = true;

/** OpenPBRMaterial asks Babylon's asset site for a noise that only its scattering uses. */
const BLANK_PNG = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
BABYLON.Tools.GetAssetUrl = () => BLANK_PNG;

const engines = {};
export const engineOf = async (kind) => (engines[kind] ??= await Harness.createEngine(kind, { width: 96 }));

/** A scene under two coloured lights, which between them show both axes of a normal map. */
export function createStage(engine, { rightHanded = false } = {}) {
    const scene = new BABYLON.Scene(engine);
    scene.useRightHandedSystem = rightHanded;
    scene.animationTimeScale = 0;
    scene.clearColor = new BABYLON.Color4(0, 0, 0, 1);
    // The same view in both handednesses, as glTF's axes go.
    const x = rightHanded ? -1 : 1;
    new BABYLON.TargetCamera("camera", new BABYLON.Vector3(x, 1.4, -3), scene).setTarget(BABYLON.Vector3.Zero());
    const lights = [
        [
            [x, -0.2, 0.5],
            [0.9, 0.6, 0.3],
        ],
        [
            [0, -1, 0.4],
            [0.3, 0.6, 0.9],
        ],
    ];
    for (const [direction, color] of lights) {
        const light = new BABYLON.HemisphericLight("light", BABYLON.Vector3.FromArray(direction).negate(), scene);
        light.diffuse = light.specular = BABYLON.Color3.FromArray(color);
    }
    return scene;
}

/** Points the camera at all of a scene's meshes, as they are posed. */
function frame(scene) {
    scene.skeletons.forEach((skeleton) => skeleton.prepare(true));
    for (const mesh of scene.meshes) if (mesh.skeleton) mesh.refreshBoundingInfo({ applySkeleton: true });
    const { min, max } = scene.getWorldExtends((mesh) => mesh.isEnabled() && mesh.getTotalVertices() > 0);
    const [camera, centre, reach] = [scene.activeCamera, min.add(max).scale(0.5), max.subtract(min).length()];
    camera.position = centre.add(camera.position.normalizeToNew().scale(1.1 * reach));
    camera.setTarget(centre);
    Object.assign(camera, { minZ: reach / 10, maxZ: reach * 10 });
    for (const mesh of scene.meshes) mesh.alwaysSelectAsActiveMesh = true;
}

export async function loadGlb(glb, like) {
    const scene = createStage(like.getEngine(), { rightHanded: like.useRightHandedSystem });
    const { position, target, minZ, maxZ } = like.activeCamera;
    Object.assign(scene.activeCamera, { position: position.clone(), minZ, maxZ }).setTarget(target);
    scene.lights.forEach((light, i) => {
        for (const name of ["direction", "diffuse", "specular", "groundColor"]) light[name] = like.lights[i][name].clone();
    });
    await BABYLON.AppendSceneAsync(glb, scene, { pluginExtension: ".glb", pluginOptions: { gltf: { animationStartMode: 0 } } });
    for (const mesh of scene.meshes) mesh.alwaysSelectAsActiveMesh = true;
    return scene;
}

const SIDE = 64;
const drawTwice = async (scene, side) => (await Harness.renderPixels(scene, { width: 2 * side, halfFloat: true })).data;
export const draw = async (scene, side = SIDE) => halve(await drawTwice(scene, side), side);

/** The RMS difference over the pixels at which either picture shows something. */
export function difference(a, b) {
    [a, b].forEach(requirePicture);
    let [sum, count] = [0, 0];
    for (let i = 0; i < a.length; i += 4) {
        if (![0, 1, 2].some((c) => a[i + c] || b[i + c])) continue;
        for (let c = 0; c < 3; c++, count++) sum += (a[i + c] - b[i + c]) ** 2;
    }
    return Math.sqrt(sum / count);
}

/** All that an export might add to a scene or its engine, or change. */
export function census(scene) {
    const engine = scene.getEngine();
    const lists = ["meshes", "materials", "textures", "geometries", "skeletons", "transformNodes", "lights", "cameras"];
    return JSON.stringify({
        lists: lists.map((list) => scene[list].map(({ uniqueId }) => uniqueId)),
        meshes: scene.meshes.map((mesh) => [mesh.material?.uniqueId, mesh.getTotalVertices(), mesh.getVerticesDataKinds?.()]),
        engine: [
            engine.scenes.length,
            engine._virtualScenes.length,
            engine._renderTargetWrapperCache.length,
            engine.getLoadedTexturesCache().length,
        ],
    });
}

export async function createSubject(kind, name) {
    const { rightHanded, create } = SUBJECTS[name] ?? {
        create: (scene) => (name.includes("/") ? loadModel(scene, name) : dress(scene, name.split(" "))),
    };
    const scene = createStage(await engineOf(kind), { rightHanded });
    const extras = (await create(scene)) ?? {};
    frame(scene);
    return { scene, ...extras };
}

/** Exports a subject, loads the file, and compares the two. */
export async function roundTrip(kind, name, { size = 128, side = SIDE, three, pictures, options } = {}) {
    const { scene, pose } = await createSubject(kind, name);
    let loaded;
    try {
        const live = await draw(scene, side);
        const before = census(scene);
        const glb = await exportGlb(scene, { size, ...options });
        const isUnchanged = census(scene) === before && difference(live, await draw(scene, side)) === 0;
        loaded = await loadGlb(glb, scene);
        const exported = await draw(loaded, side);
        const result = { glb, isUnchanged, difference: difference(live, exported), pictures: pictures && [live, exported] };
        if (three) {
            const normals = await drawNormals(scene, side);
            const [read, flat] = await drawInThree(glb, scene, side);
            Object.assign(result, { inThree: difference(normals, read), inThreeFlat: difference(normals, flat) });
            result.pictures?.push(normals, read);
        }
        if (pose) {
            for (const each of [scene, loaded]) pose(each);
            const posed = [await draw(scene, side), await draw(loaded, side)];
            Object.assign(result, { posed: difference(...posed), moved: difference(live, posed[0]) });
            result.pictures?.push(...posed);
        }
        return result;
    } finally {
        loaded?.dispose();
        scene.dispose();
    }
}

/** The live scene's shading normals, in glTF's axes, from its lighting alone: three lights along the axes, on a white surface. */
async function drawNormals(scene, side) {
    const lights = [...scene.lights];
    lights.forEach((light) => light.setEnabled(false));
    const axes = [scene.useRightHandedSystem ? [1, 0, 0] : [-1, 0, 0], [0, 1, 0], [0, 0, 1]];
    const probes = axes.map((axis) => {
        const light = new BABYLON.HemisphericLight("probe", BABYLON.Vector3.FromArray(axis), scene);
        return Object.assign(light, { diffuse: BABYLON.Color3.FromArray(axis.map(Math.abs)), specular: BABYLON.Color3.Black() });
    });
    const shaded = await drawTwice(scene, side);
    for (const light of probes) light.groundColor = light.diffuse;
    const even = await drawTwice(scene, side);
    probes.forEach((light) => light.dispose());
    lights.forEach((light) => light.setEnabled(true));
    // A hemispheric light gives (1 + cosine) / 2 of what an even one does.
    const gamma = scene.materials.some((material) => material instanceof BABYLON.StandardMaterial) ? 1 : 2.2;
    return halve(
        shaded.map((value, i) => even[i] && (value / even[i]) ** gamma),
        side,
    );
}
