import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { describeValue } from "../../src/options/describeValue.js";
import type { NoiseOptions } from "../../src/options/noiseOptions.js";
import { checkOption, type OptionSpec } from "../../src/options/optionSpec.js";
import { resolveNoiseOptions } from "../../src/options/optionTable.js";
import { refuseUnknownOptions } from "../../src/options/unknownOption.js";
import { buildSceneMaterial, createLitOutput, createUnlitOutput, type NoiseMaterial } from "../../blocks/graphs/shadingGraph.js";
import { cobblestones, crackedMud, hammeredMetal, reptileSkin } from "./cells.js";
import { brushedMetal, fabric, leather, rust, wood } from "./crafted.js";
import { clouds, flames, lava, smoke, water } from "./elements.js";
import { addGlow } from "./glow.js";
import { PresetKit, type Recipe } from "./presetKit.js";
import { granite, marble, sand, terrain } from "./stone.js";

/** The name of a preset. */
export type NoisePresetName =
    | "marble"
    | "wood"
    | "brushed-metal"
    | "granite"
    | "terrain"
    | "flames"
    | "water"
    | "clouds"
    | "leather"
    | "rust"
    | "fabric"
    | "sand"
    | "cracked-mud"
    | "cobblestones"
    | "reptile-skin"
    | "hammered-metal"
    | "lava"
    | "smoke";

const RECIPES: Record<NoisePresetName, Recipe> = {
    marble,
    wood,
    "brushed-metal": brushedMetal,
    granite,
    terrain,
    flames,
    water,
    clouds,
    leather,
    rust,
    fabric,
    sand,
    "cracked-mud": crackedMud,
    cobblestones,
    "reptile-skin": reptileSkin,
    "hammered-metal": hammeredMetal,
    lava,
    smoke,
};

/** What can be chosen when a preset is made. */
export interface NoisePresetOptions {
    /** Size of the features, from 0.001 to 10,000. At 1 they suit an object about two units across. Default 1. */
    scale?: number;
    /** Picks the pattern. Default 1. */
    seed?: number;
    /** `"solid"` cuts the mesh from one block. Default `"auto"`, which for a preset is `"projected"`. */
    mapping?: NoiseOptions["mapping"];
    /** With `"world"` the pattern stands still, and runs on from one mesh or instance to the next. Default `"mesh"`. */
    anchor?: NoiseOptions["anchor"];
    /** Each mesh, clone, instance and thin instance gets a pattern of its own. Default false. */
    vary?: boolean;
}

const OPTION_NAMES = ["scale", "seed", "mapping", "anchor", "vary"];
const SCALE: OptionSpec = { kind: "number", description: "", default: 1, min: 0.001, max: 10000, slider: [0.1, 10] };
const NAMES = Object.keys(RECIPES) as NoisePresetName[];

/** The presets that `createPresetMaterial` makes. */
export const NOISE_PRESETS: readonly { readonly name: NoisePresetName; readonly description: string }[] = NAMES.map((name) => ({
    name,
    description: RECIPES[name].description,
}));

/**
 * Makes one of `NOISE_PRESETS`: an editable graph, ready to assign to any mesh. The InputBlocks that are meant to be turned have
 * `visibleInInspector` set, and a `min` and `max`.
 * @example mesh.material = createPresetMaterial(scene, "rust", { scale: 0.5 });
 */
export function createPresetMaterial(scene: Scene, name: NoisePresetName, options: NoisePresetOptions = {}): NoiseMaterial {
    if (typeof scene?.getEngine !== "function") throw new TypeError("createPresetMaterial takes a Scene first, then a name.");
    if (!NAMES.includes(name)) {
        throw new RangeError(`Unknown preset ${describeValue(name)}. The presets are: ${NAMES.join(", ")}. addNoiseLayer has others.`);
    }
    if (typeof options !== "object" || !options) throw new RangeError(`The options are ${describeValue(options)}; they must be an object.`);
    refuseUnknownOptions(options, OPTION_NAMES, () => "A preset's colours and amounts are its input blocks.");
    const { create, unlit } = RECIPES[name];
    const { scale, ...shared } = options;
    const { seed, mapping, anchor, vary } = resolveNoiseOptions(shared);
    const layout = { seed, mapping: mapping === "auto" ? "projected" : mapping, anchor, vary };
    const kit = new PresetKit(checkOption("scale", SCALE, scale) as number, layout, !unlit);
    const { color, bump, glow, ...rest } = create(kit);
    const output = bump
        ? createLitOutput(kit.mesh, { baseColor: color, bump, metallic: 0, ...rest })
        : createUnlitOutput(color, rest.alpha);
    if (glow) addGlow(output, kit.mesh, glow);
    const material = buildSceneMaterial(name, scene, kit.mesh, output);
    // A sky is seen from inside, and the far side's flames through the near side's.
    material.backFaceCulling = !unlit;
    if (rest.alpha) Object.assign(material, { separateCullingPass: true, alphaMode: Constants.ALPHA_PREMULTIPLIED_PORTERDUFF });
    for (const block of material.getInputBlocks()) block.visibleInInspector = kit.knobs.includes(block);
    return material;
}
