import { NodeMaterialModes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialModes.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
    createNoiseMaterial,
    createPresetMaterial,
    loadNoiseGraph,
    NOISE_OPTIONS,
    type NoisePresetName,
    resolveNoiseOptions,
} from "babylon-anisotropic-noise";
import { type Control, titleCase, type Values } from "./control.js";
import { type GraphControl, graphControls, OTHER_INPUTS } from "./graphControls.js";
import { leadingPlacing } from "./noises.js";
import { optionControls, patchOption } from "./optionControls.js";
import { dropRefused, placeGraph } from "./placeGraph.js";
import { isPlacementOption, type Placement, PLACEMENT_OPTIONS, refusalOf, statedPlacement, usableOptions } from "./placement.js";

export type { Values };

/** A material as plain data: options for `createNoiseMaterial`, or a preset or a graph with changes. A flow map is a data: address. */
export type Look = { readonly values: Values } & (
    | { readonly source: "options" }
    | { readonly source: "preset"; readonly name: NoisePresetName }
    | { readonly source: "graph"; readonly name: string; readonly graph: object }
);

/** A look, and how it lies on the model. */
export interface PlacedLook {
    readonly look: Look;
    readonly placement: Placement;
}

/** What the page calls a look. */
export function titleOf(look: Look): string {
    if (look.source === "preset") return titleCase(look.name);
    return look.source === "graph" ? look.name : "Plain noise";
}

/** The name of a file made from a look. */
export const fileNameOf = (look: Look, suffix: string): string => fileName(titleOf(look), suffix);

export function fileName(title: string, suffix: string): string {
    return (title.toLowerCase().slice(0, 60) + suffix).replace(/[^\p{L}\p{N}._-]+/gu, "-");
}

/** A build waits for its blocks' shader includes, which load on demand. */
function whenBuilt(material: NodeMaterial, start?: () => void): Promise<unknown> {
    if (!start && !material.buildIsInProgress) return Promise.resolve();
    return new Promise((resolve, reject) => {
        material.onBuildObservable.addOnce(resolve);
        material.onBuildErrorObservable.addOnce(reject);
        start?.();
    });
}

function createFromOptions({ flowMap, ...values }: Values, scene: Scene): NodeMaterial {
    if (flowMap === undefined) return createNoiseMaterial(scene, values);
    if (typeof flowMap !== "string" || !flowMap.startsWith("data:image/")) throw new Error("The flow map is not an embedded image.");
    // Checked first, so that a refusal leaves no texture behind.
    resolveNoiseOptions(values);
    return createNoiseMaterial(scene, { ...values, flowMap: new Texture(flowMap, scene) });
}

async function createSource({ look, placement }: PlacedLook, scene: Scene): Promise<NodeMaterial> {
    if (look.source === "options") return createFromOptions(usableOptions(look.values, placement), scene);
    if (look.source === "preset") return createPresetMaterial(scene, look.name, statedPlacement(placement));
    // Looks arrive in links and files, so their textures come with them or not at all.
    JSON.stringify(look.graph, (key, value: { name?: string; url?: string; base64String?: string } | null) => {
        const address = key === "texture" && !value?.base64String && (value?.url || value?.name);
        if (address && /^\s*(https?:)?[/\\]{2}/i.test(address)) {
            throw new Error(
                `The graph reads the texture ${address}, and the playground fetches nothing. Save it with its textures embedded.`,
            );
        }
        return value;
    });
    // Importing Babylon's blocks registers them.
    await import("@babylonjs/core/Materials/Node/Blocks/index.js");
    return loadNoiseGraph(look.graph, scene);
}

/** Frees a look's material, with the textures that it brought but not the scene's environment. */
export function disposeMaterial(material: NodeMaterial): void {
    const { environmentTexture, environmentBRDFTexture } = material.getScene();
    const textures = material.getAllTextureBlocks().map((block) => block.texture);
    material.dispose();
    for (const texture of textures) if (texture !== environmentTexture && texture !== environmentBRDFTexture) texture?.dispose();
}

const isOverruled = ({ property }: GraphControl, placement: Placement): boolean => isPlacementOption(property) && property in placement;

/** The controls of a preset or a graph that the look has a value for, but for those that the placement decides. */
export function editedControls({ look, placement }: PlacedLook, material: NodeMaterial): GraphControl[] {
    if (look.source === "options") return [];
    return graphControls(material).filter((control) => Object.hasOwn(look.values, control.id) && !isOverruled(control, placement));
}

/** Builds a look. Each of `changes` may then alter the graph. Values that a graph has no control for are ignored. */
export async function createMaterial(
    placed: PlacedLook,
    scene: Scene,
    ...changes: ((material: NodeMaterial) => void)[]
): Promise<NodeMaterial> {
    const { look, placement } = placed;
    const material = await createSource(placed, scene);
    try {
        if (material.mode !== NodeMaterialModes.Material) {
            throw new Error(`This is a ${NodeMaterialModes[material.mode]} graph; a model can wear only a Material graph.`);
        }
        await whenBuilt(material);
        const edited = editedControls(placed, material);
        for (const control of edited) control.write(look.values[control.id]);
        const isPlaced = look.source === "graph" && Object.keys(placement).length > 0;
        if (isPlaced) placeGraph(material, placement);
        // Also between changes: one may copy blocks, and a graph lists the copies only once it is built.
        for (const change of changes.flatMap((next) => [dropRefused, next])) change(material);
        dropRefused(material);
        if (isPlaced || changes.length > 0 || edited.some(({ live }) => !live)) await whenBuilt(material, () => material.build());
        return material;
    } catch (error) {
        disposeMaterial(material);
        throw error;
    }
}

/** Takes a material to a look that differs in one value without a recompile, and says whether that was possible. A copy is built anew. */
export function patchMaterial(material: NodeMaterial, from: Look, { look: to, placement }: PlacedLook): boolean {
    const origin = (look: Look): unknown => (look.source === "graph" ? look.graph : look.source === "preset" && look.name);
    const changed = Object.keys({ ...from.values, ...to.values }).filter((id) => from.values[id] !== to.values[id]);
    if (origin(from) !== origin(to) || changed.length !== 1) return from === to;
    const [id] = changed;

    if (to.source === "options")
        return patchOption(material, id, usableOptions(from.values, placement), usableOptions(to.values, placement));
    const control = to.values[id] === undefined ? undefined : graphControls(material).find((candidate) => candidate.id === id);
    if (!control?.live) return false;
    control.write(to.values[id]);
    dropRefused(material);
    return true;
}

/** The controls that place all of a graph's noises at once. */
function placementControls(placement: Placement, material: NodeMaterial): Control[] {
    const placing = leadingPlacing(material);
    if (!placing) return [];
    return PLACEMENT_OPTIONS.map((id) => {
        const spec = NOISE_OPTIONS[id];
        return { id, label: id, group: spec.group, spec, value: placement[id] ?? placing[id], places: true, idle: refusalOf(id, placing) };
    });
}

/** The controls of a look, whose material this is. */
export function controlsOf({ look, placement }: PlacedLook, material: NodeMaterial): Control[] {
    if (look.source === "options") return optionControls(look.values, placement);
    const controls: Control[] = graphControls(material)
        // A preset's other inputs are the nameless constants of its arithmetic.
        .filter(({ group }) => look.source === "graph" || group !== OTHER_INPUTS)
        .map((control) => {
            const idle = isOverruled(control, placement) ? "set under Mapping" : control.idle;
            return idle ? { ...control, idle, value: look.values[control.id] ?? control.value } : control;
        });
    const firstNoise = controls.findIndex(({ group }) => group.startsWith("Noise: "));
    return controls.toSpliced(firstNoise, 0, ...placementControls(placement, material));
}
