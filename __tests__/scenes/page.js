// Runs in the page: tries the table's settings on a material, and on the PBRMaterial that it should match.
import * as B from "@babylonjs/core";
import { addNoiseLayer, createNoiseMaterial } from "babylon-anisotropic-noise";
import { SETTINGS } from "./settings.js";
import { capture, createGreyPbr, GREY, onStage, whenBuilt } from "./stage.js";

const colors = [0, 1].map((at) => ({ at, color: GREY.color }));
const { roughness, metallic } = GREY;

export { whenBuilt };

/** What Babylon's blocks do unaided, for the tests of compat/. */
export async function createBare(scene) {
    const material = await whenBuilt(MATERIALS.lit(scene));
    const block = material.getBlockByName("scene settings");
    material.removeBlock(block);
    block.dispose();
    material.build();
    return whenBuilt(material);
}

/** What the table is run on. Each is an even grey; a further kind of material needs only a line here. */
const MATERIALS = {
    pbr: createGreyPbr,
    "unlit pbr": (scene) => Object.assign(createGreyPbr(scene), { unlit: true }),
    lit: (scene) => createNoiseMaterial(scene, { colors, roughness, metallic, octaves: 1 }),
    unlit: (scene) => createNoiseMaterial(scene, { colors, lit: false, octaves: 1 }),
    bare: createBare,
    layered(scene) {
        const material = Object.assign(new B.PBRMaterial("red", scene), { albedoColor: B.Color3.Red(), roughness: 1, metallic: 1 });
        addNoiseLayer(material, { colors, roughness, metallic, octaves: 1 });
        return material;
    },
};

// Shaders outlive their scene, so that rows share those that they have in common.
B.Effect.PersistentMode = true;

/** SSAO draws its samples at random, and must draw the same ones for each material. */
function withFixedRandom(job) {
    const { random } = Math;
    let count = 0;
    Math.random = () => Math.abs(Math.sin(++count) * 43758.5453) % 1;
    try {
        job();
    } finally {
        Math.random = random;
    }
}

/** The pictures before and after a row's setting is made. */
export function drawSetting(kind, row, materialName) {
    const { prepare, before, set } = SETTINGS[row];
    const draw = async (stage) => {
        stage.material = stage.ball.material = await MATERIALS[materialName](stage.scene);
        before?.(stage);
        const first = await capture(stage.scene);
        withFixedRandom(() => set(stage));
        return { before: first, after: await capture(stage.scene) };
    };
    return onStage(kind, draw, prepare);
}
