import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkOption } from "../../src/options/optionSpec.js";
import { createVertexOutput } from "../graphs/meshGraph.js";
import { buildMaterial, createLitOutput, createUnlitOutput } from "../graphs/shadingGraph.js";
import { brushedMetal, fabric, leather, rust, wood } from "./crafted.js";
import { clouds, flames, water } from "./elements.js";
import { PresetKit } from "./presetKit.js";
import { granite, marble, sand, terrain } from "./stone.js";

const RECIPES = { marble, wood, "brushed-metal": brushedMetal, granite, terrain, flames, water, clouds, leather, rust, fabric, sand };

/** The name of a preset. */
export type NoisePresetName = keyof typeof RECIPES;

/** What can be chosen when a preset is made. */
export interface NoisePresetOptions {
    /** Size of the features. At 1 they suit an object about two units across. Default 1. */
    scale?: number;
    /** Picks the pattern. Default 1. */
    seed?: number;
}

const NAMES = Object.keys(RECIPES) as NoisePresetName[];

/** The presets that `createPresetMaterial` makes. */
export const NOISE_PRESETS: readonly { readonly name: NoisePresetName; readonly description: string }[] = NAMES.map((name) => ({
    name,
    description: RECIPES[name].description,
}));

/** Makes one of `NOISE_PRESETS`. */
export function createPresetMaterial(scene: Scene, name: NoisePresetName, { scale = 1, seed = 1 }: NoisePresetOptions = {}): NodeMaterial {
    checkOption("name", { kind: "choice", description: "", default: "", choices: NAMES }, name);
    const recipe = RECIPES[name];
    const kit = new PresetKit(scale, seed, !recipe.unlit);
    const { color, bump, metallic = 0, alpha } = recipe.create(kit);
    const output = bump ? createLitOutput(kit.mesh, { baseColor: color, bump, metallic }) : createUnlitOutput(color, alpha);
    const material = buildMaterial(name, scene, createVertexOutput(kit.mesh.worldPosition), output);
    for (const block of material.getInputBlocks()) block.visibleInInspector = kit.knobs.includes(block);
    return material;
}
