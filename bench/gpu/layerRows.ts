import type { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { addNoiseLayer, type NoiseLayerOptions } from "babylon-anisotropic-noise";
import type { Row } from "./rows.js";
import { createPbrMaterial } from "./yardsticks.js";

const BARE = "sphere/pbr";
const SIMPLEX = "sphere/simplex/4";
/** The simplex row's noise, over part of the surface. */
const PLAIN: NoiseLayerOptions = {
    frequency: 4,
    octaves: 4,
    colors: [
        { at: 0.4, color: "#74402400" },
        { at: 0.6, color: "#744024" },
    ],
};

function layered(name: string, label: string, options: NoiseLayerOptions, target?: number): Row {
    const create: Row["create"] = (scene, extra) => {
        const material = createPbrMaterial(scene);
        addNoiseLayer(material, { ...options, ...extra });
        return material;
    };
    return { section: "layers", stage: "sphere", id: `sphere/layer/${name}`, label, base: SIMPLEX, less: BARE, target, create };
}

function createStripped(scene: Scene): PBRMaterial {
    const material = createPbrMaterial(scene);
    addNoiseLayer(material, PLAIN).dispose();
    return material;
}

/** What a layer adds to the frame of a PBRMaterial. */
export const LAYER_ROWS: Row[] = [
    { section: "layers", stage: "sphere", id: BARE, label: "the bare PBRMaterial's whole frame", base: SIMPLEX, create: createPbrMaterial },
    layered("plain", "a layer of 4 octaves adds", PLAIN, 1.2),
    layered("finish", "the same with roughness and metal", { ...PLAIN, roughness: 0.9, metallic: 1 }, 1.2),
    layered("bump", "the same with bump", { ...PLAIN, bump: 0.01 }),
    layered("rust", "the rust preset: 8 octaves, bump and two masks", { preset: "rust" }),
    { ...layered("disposed", "a disposed layer", {}), create: createStripped },
];
