import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { toStockGraph } from "babylon-anisotropic-noise";
import type { GraphControl } from "./graphControls.js";
import { createMaterial, disposeMaterial, editedControls, type PlacedLook, type Values } from "./look.js";
import { type Placement, statedPlacement, usableOptions } from "./placement.js";
import { importOf, literal, TEXTURE_IMPORT } from "./sourceText.js";

function optionsCode(values: Values): string {
    const lines = Object.entries(values).map(
        ([name, value]) => `    ${name}: ${name === "flowMap" ? `new Texture(${literal(value)}, scene)` : literal(value)},\n`,
    );
    const options = lines.length > 0 ? `, {\n${lines.join("")}}` : "";
    const texture = values.flowMap ? TEXTURE_IMPORT : "";
    return `${texture}${importOf("createNoiseMaterial")}const material = createNoiseMaterial(scene${options});\n`;
}

function presetCode(name: string, placement: Placement, edited: GraphControl[], values: Values): string {
    const lines = edited.map(({ id, block, property }) => {
        const target = `material.getBlockByName(${literal(block.name)}).${property}`;
        const value = literal(values[id]);
        return property === "value" && Array.isArray(values[id]) ? `${target}.fromArray(${value});\n` : `${target} = ${value};\n`;
    });
    const stated = Object.entries(statedPlacement(placement)).map(([option, value]) => `${option}: ${literal(value)}`);
    const options = stated.length > 0 ? `, { ${stated.join(", ")} }` : "";
    return `${importOf("createPresetMaterial")}const material = createPresetMaterial(scene, ${literal(name)}${options});\n${lines.join("")}`;
}

/** The material on show may be painted or two-sided, which is no part of the look, so exports start from a new one. */
async function withMaterial<Result>(
    look: PlacedLook,
    scene: Scene,
    use: (material: NodeMaterial) => Result | Promise<Result>,
): Promise<Result> {
    const material = await createMaterial(look, scene);
    try {
        return await use(material);
    } finally {
        disposeMaterial(material);
    }
}

/** A module's worth of code that makes `material`, given `scene`. */
export async function lookAsCode(placed: PlacedLook, scene: Scene): Promise<string> {
    const { look, placement } = placed;
    if (look.source === "options") return optionsCode(usableOptions(look.values, placement));
    return withMaterial(placed, scene, (material) => {
        const edited = editedControls(placed, material).filter(({ idle }) => !idle);
        // Other changes need a second build, or a block that its name does not find.
        const isPlain = ({ block, property }: GraphControl): boolean =>
            ["value", "colors"].includes(property) && material.attachedBlocks.filter(({ name }) => name === block.name).length === 1;
        if (look.source === "preset" && edited.every(isPlain)) return presetCode(look.name, placement, edited, look.values);
        const graph = literal(JSON.stringify(material.serialize()));
        return `${importOf("loadNoiseGraph")}const material = await loadNoiseGraph(${graph}, scene);\n`;
    });
}

/** The look's graph, as the editor saves it. */
export function lookAsGraph(look: PlacedLook, scene: Scene): Promise<string> {
    return withMaterial(look, scene, (material) => JSON.stringify(material.serialize(), null, 2));
}

/** The look's graph in Babylon's own blocks, with the mapping and UV scale of `mesh`. */
export function lookAsStockGraph(look: PlacedLook, mesh: Mesh): Promise<string> {
    return withMaterial(look, mesh.getScene(), async (material) => JSON.stringify(await toStockGraph(material, mesh), null, 2));
}
