import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkOption } from "../../src/options/optionSpec.js";
import { createNoiseMaterial } from "../graphs/createNoiseMaterial.js";

const names = [
    "marble",
    "wood",
    "brushed-metal",
    "granite",
    "terrain",
    "flames",
    "water",
    "clouds",
    "leather",
    "rust",
    "fabric",
    "sand",
] as const;

/** The name of a preset. */
export type NoisePresetName = (typeof names)[number];

/** What can be chosen when a preset is made. */
export interface NoisePresetOptions {
    /** Size of the features. At 1 they suit an object about two units across. Default 1. */
    scale?: number;
    /** Picks the pattern. Default 1. */
    seed?: number;
}

/** The presets that `createPresetMaterial` makes. */
export const NOISE_PRESETS: readonly { readonly name: NoisePresetName; readonly description: string }[] = names.map((name) => ({
    name,
    description: name,
}));

/** Makes one of `NOISE_PRESETS`. */
export function createPresetMaterial(scene: Scene, name: NoisePresetName, { scale = 1, seed = 1 }: NoisePresetOptions = {}): NodeMaterial {
    checkOption("name", { kind: "choice", description: "", default: "", choices: names }, name);
    return createNoiseMaterial(scene, { frequency: (2 + names.indexOf(name)) / scale, seed, bump: 0.005 * scale });
}
