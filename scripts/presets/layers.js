// Runs in the page: the picture of the layer presets.
import { CreateGround, ImportMeshAsync, PBRMaterial, ShadowGenerator, Vector3 } from "@babylonjs/core";
import { addNoiseLayer } from "babylon-anisotropic-noise";
import { createSheet, toJpeg } from "./sheet.js";
import { createStudio, photograph } from "./studio.js";

const [SIDE, COLUMNS] = [320, 4];

const alone = (...presets) => presets.map((preset) => [preset, [{ preset }]]);
const STACK = [{ preset: "worn-edges" }, { preset: "rust", amount: 0.4 }, { preset: "dirt" }, { preset: "snow", amount: 0.3 }];

/** Each model, its view, and its looks: a caption and the options of its layers. */
const SITTINGS = [
    [
        "textured/BoomBox.glb",
        { from: [2.6, 2.5, -5], to: [0, -0.08, 0], fov: 0.46 },
        [["no layer", []], ...alone("rust", "dirt", "dust", "snow", "moss", "dissolve"), ["four layers", STACK]],
    ],
    ["models/RobotExpressive.glb", { from: [1.3, 1.1, -2.6], to: [0, 0.1, 0], fov: 0.6 }, alone("worn-edges", "wet")],
    ["textured/Avocado.glb", { from: [0.3, 0.4, -1.6], to: [0.3, 0, 0], fov: 0.3 }, [["a blurry texture", []], ...alone("detail")]],
];

/** A model two units across, with its own materials, on a floor that takes its shadow. */
async function stageModel(file) {
    const { scene, sun } = createStudio();
    const { meshes, animationGroups } = await ImportMeshAsync(`/data/${file}`, scene);
    for (const group of animationGroups) group.stop();
    const [root] = meshes;
    root.addRotation(0, Math.PI, 0).normalizeToUnitCube().scaling.scaleInPlace(2.1);
    const { min, max } = root.getHierarchyBoundingVectors();
    root.position = Vector3.Center(min, max).negate();
    const floor = CreateGround("floor", { width: 600, height: 600 }, scene);
    floor.material = Object.assign(new PBRMaterial("floor", scene), { metallic: 0, roughness: 0.9 });
    floor.material.albedoColor.set(0.08, 0.09, 0.11);
    floor.position.y = (min.y - max.y) / 2;
    floor.receiveShadows = true;
    Object.assign(sun, { position: sun.direction.scale(-6), shadowMinZ: 1, shadowMaxZ: 12 });
    Object.assign(new ShadowGenerator(1024, sun), { usePercentageCloserFiltering: true, bias: 0.003 }).addShadowCaster(root);
    return { scene, meshes: [...meshes, floor], materials: [...new Set(meshes.flatMap((mesh) => mesh.material ?? []))] };
}

/** Each preset as it comes, on real models. */
export async function drawLayers() {
    const sheet = createSheet(COLUMNS * SIDE, (SITTINGS.flatMap(([, , looks]) => looks).length / COLUMNS) * SIDE);
    Object.assign(sheet, { fillStyle: "#eef1f6", font: "16px sans-serif", textAlign: "center", shadowColor: "#000" });
    let cell = 0;
    for (const [file, view, looks] of SITTINGS) {
        const { scene, meshes, materials } = await stageModel(file);
        for (const [caption, stack] of looks) {
            const [x, y] = [(cell % COLUMNS) * SIDE, Math.floor(cell++ / COLUMNS) * SIDE];
            const layers = materials.flatMap((material) => stack.map((options) => addNoiseLayer(material, options)));
            sheet.shadowBlur = 0;
            sheet.drawImage(await photograph(scene, meshes, view, SIDE), x, y);
            sheet.shadowBlur = 4;
            sheet.fillText(caption, x + SIDE / 2, y + SIDE - 10);
            for (const layer of layers) layer.dispose();
        }
        scene.getEngine().dispose();
    }
    return { "docs/images/layers.jpg": toJpeg(sheet, 0.86) };
}
