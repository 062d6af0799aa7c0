// Runs in the page: puts baked maps back on a mesh through PNG files and Babylon's own materials, and draws both.
import * as B from "@babylonjs/core";
import { bakeMesh, encodePng } from "babylon-anisotropic-noise";
import { lookAt } from "../page/stage.js";

export * from "../page/stage.js";

export const COLORS = [
    { at: 0.2, color: "#102060" },
    { at: 0.5, color: "#d06020" },
    { at: 0.8, color: "#f0f0c0" },
];

/** Meshes with an atlas. Their shapes between them have curvature, stretched UVs, mirrored UVs, tangents and no normals. */
export const MESHES = {
    async sphere(scene) {
        const mesh = B.CreateSphere("sphere", { segments: 16, diameter: 1 }, scene);
        mesh.scaling.set(2, 1.4, 1.7);
        mesh.rotation.set(0.4, 2, 0.3);
        return mesh;
    },
    async plane(scene) {
        return B.CreatePlane("plane", { width: 2, height: 1.5 }, scene);
    },
    async mirroredBarePlane(scene) {
        const mesh = B.CreatePlane("plane", { size: 2 }, scene);
        mesh.setVerticesData("uv", [0.9, 1.1, 0.1, 1.2, 0.1, 1.9, 0.9, 1.8]);
        mesh.removeVerticesData("normal");
        return mesh;
    },
    avocado: (scene) => load(scene, "Avocado.glb"),
    spot: (scene) => load(scene, "spot_quads.obj"),
    fox: (scene) => load(scene, "Fox.glb"),
};

async function load(scene, file) {
    const { meshes, animationGroups } = await B.ImportMeshAsync(`/data/models/${file}`, scene);
    for (const group of animationGroups) group.stop();
    meshes[0].normalizeToUnitCube();
    meshes[0].scaling.scaleInPlace(2);
    return meshes.find((mesh) => mesh.getTotalVertices());
}

export function makeRightHanded(scene) {
    scene.useRightHandedSystem = true;
    scene.activeCamera = new B.FreeCamera("right-handed", new B.Vector3(0, 0, 5), scene);
}

/** What a leak would add to. */
export function countResources(scene) {
    const engine = scene.getEngine();
    const observers = (owner) => Object.values(owner).reduce((sum, member) => sum + (member?.observers?.length ?? 0), 0);
    return {
        scenes: engine.scenes.length + engine._virtualScenes.length,
        textures: engine.getLoadedTexturesCache().length,
        targets: engine._renderTargetWrapperCache.length,
        uniformBuffers: engine._uniformBuffers.length,
        effects: Object.keys(engine._compiledEffects).length,
        renderPasses: engine.getRenderPassNames().filter(Boolean).length,
        inScene: [scene.meshes, scene.materials, scene.textures, scene.geometries, scene.lights].map((list) => list.length),
        observers: [engine, scene, ...scene.meshes, ...scene.materials].map(observers),
    };
}

async function toTexture(image, scene, invertY) {
    const url = URL.createObjectURL(new Blob([await encodePng(image)], { type: "image/png" }));
    return new B.Texture(url, scene, { invertY, noMipmap: true });
}

/** Red, green and blue lights from three sides, under which a pixel's colour tells its normal. */
function light(scene, view) {
    const right = B.Vector3.Cross(view, B.Vector3.Up()).normalize();
    [right, B.Vector3.Up(), right.add(B.Vector3.Up()).scale(-0.7)].forEach((side, i) => {
        const lamp = new B.DirectionalLight("lamp", view.scale(0.6).add(side).normalize().negate(), scene);
        lamp.diffuse = B.Color3.FromArray([0, 1, 2].map((c) => Number(c === i)));
        lamp.intensity = 2;
    });
}

/** Draws `mesh` live, then under a PBRMaterial of its baked maps, then under that without the normal map. */
export async function drawLiveAndBaked(mesh, { lit, gltf = false, view = [0, 0, -1], size = 512, ...options }) {
    const scene = mesh.getScene();
    mesh.computeWorldMatrix(true);
    lookAt(scene, mesh.getBoundingInfo().boundingBox.centerWorld.asArray(), 2.1, view);
    if (lit) light(scene, B.Vector3.FromArray(view).normalize());
    const draw = async () => (await Harness.renderPixels(scene, { width: 160 })).data;
    const live = await draw();

    const invertY = !gltf;
    const names = lit ? ["color", "normal", "metallicRoughness"] : ["color"];
    const { maps, overlap } = await bakeMesh(mesh, { size, invertY, maps: names, ...options });
    const material = (mesh.material = new B.PBRMaterial("baked", scene));
    material.albedoTexture = await toTexture(maps.color, scene, invertY);
    material.unlit = !lit;
    if (!lit) return { live, baked: await draw(), overlap };

    Object.assign(material, { metallic: 1, roughness: 1, useHorizonOcclusion: false, useRoughnessFromMetallicTextureAlpha: false });
    Object.assign(material, { useRoughnessFromMetallicTextureGreen: true, useMetallnessFromMetallicTextureBlue: true });
    material.metallicTexture = await toTexture(maps.metallicRoughness, scene, invertY);
    const smooth = await draw();
    material.bumpTexture = await toTexture(maps.normal, scene, invertY);
    // As docs/baking.md says.
    material.invertNormalMapX = !scene.useRightHandedSystem;
    material.invertNormalMapY = scene.useRightHandedSystem === gltf;
    return { live, baked: await draw(), smooth, overlap };
}
