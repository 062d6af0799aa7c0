// Runs in the page: the pictures of the layer presets.
import { CreateGround, ImportMeshAsync, PBRMaterial, ShadowGenerator, Vector3 } from "@babylonjs/core";
import { addNoiseLayer, NOISE_LAYER_PRESETS } from "babylon-anisotropic-noise";
import { createSheet, toJpeg } from "./sheet.js";
import { createStudio, photograph } from "./studio.js";

const VIEW = { from: [2.6, 2.5, -5], to: [0, -0.08, 0], fov: 0.46 };
const CLOSE_UP = { from: [1, 1.5, -1.9], to: [0.55, 0.6, -0.6], fov: 0.2 };

/** A model two units across, with its own materials, on a floor that takes its shadow. */
async function stageModel(url, turn) {
    const { scene, sun } = createStudio();
    const { meshes } = await ImportMeshAsync(url, scene);
    const [root] = meshes;
    root.addRotation(0, turn, 0).normalizeToUnitCube().scaling.scaleInPlace(2.1);
    const { min, max } = root.getHierarchyBoundingVectors();
    root.position = Vector3.Center(min, max).negate();
    const floor = CreateGround("floor", { width: 60, height: 60 }, scene);
    floor.material = Object.assign(new PBRMaterial("floor", scene), { metallic: 0, roughness: 0.9 });
    floor.material.albedoColor.set(0.08, 0.09, 0.11);
    floor.position.y = (min.y - max.y) / 2;
    floor.receiveShadows = true;
    Object.assign(sun, { position: sun.direction.scale(-6), shadowMinZ: 1, shadowMaxZ: 12 });
    Object.assign(new ShadowGenerator(1024, sun), { usePercentageCloserFiltering: true, bias: 0.003 }).addShadowCaster(root);
    return { scene, meshes: [...meshes, floor], materials: [...new Set(meshes.flatMap((mesh) => mesh.material ?? []))] };
}

/** One cell for each look: a caption, the options of its layers, and a view. */
export async function drawLooks(looks, { url = "/data/textured/BoomBox.glb", turn = Math.PI, side = 300, columns = 4 } = {}) {
    const { scene, meshes, materials } = await stageModel(url, turn);
    const sheet = createSheet(columns * side, Math.ceil(looks.length / columns) * side);
    Object.assign(sheet, { fillStyle: "#eef1f6", font: "16px sans-serif", textAlign: "center" });
    for (const [index, [caption, stack, view = VIEW]] of looks.entries()) {
        const [x, y] = [(index % columns) * side, Math.floor(index / columns) * side];
        const layers = materials.flatMap((material) => stack.map((options) => addNoiseLayer(material, options)));
        sheet.drawImage(await photograph(scene, meshes, view, side), x, y);
        sheet.fillText(caption, x + side / 2, y + side - 10);
        for (const layer of layers) layer.dispose();
    }
    scene.getEngine().dispose();
    return toJpeg(sheet, 0.86);
}

/** Each preset as it comes, on a textured model. */
export async function drawLayers() {
    const fromAfar = NOISE_LAYER_PRESETS.filter(({ name }) => name !== "detail").map(({ name }) => [name, [{ preset: name }]]);
    const stack = [{ preset: "worn-edges" }, { preset: "rust", amount: 0.4 }, { preset: "dirt" }, { preset: "snow", amount: 0.3 }];
    const looks = [
        ["no layer", []],
        ...fromAfar,
        ["four layers", stack],
        ["close-up", [], CLOSE_UP],
        ["detail", [{ preset: "detail" }], CLOSE_UP],
    ];
    return { "docs/images/layers.jpg": await drawLooks(looks) };
}
