import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { GetClass } from "@babylonjs/core/Misc/typeStore.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { decodeText, type TextSource } from "./decodeText.js";

const STOCK_BLOCKS = "@babylonjs/core/Materials/Node/Blocks/index.js";

/** What we check of a saved node material. A frame is the same without `outputNodes`. */
export interface SavedGraph {
    name?: string;
    blocks: { id: number; customType: string; inputs?: { inputName?: string; targetBlockId?: number; targetConnectionName?: string }[] }[];
    outputNodes?: number[];
    editorData?: { frames?: unknown[] };
}

/** The message of whatever was thrown; Babylon throws strings too. */
export function messageOf(error: unknown): string {
    return error instanceof Error ? error.message : String(error);
}

/** Parses a JSON file in any encoding. */
export function readJson(source: TextSource): unknown {
    const text = decodeText(source);
    if (!text.trim()) throw new Error("The file is empty.");
    try {
        return JSON.parse(text);
    } catch (error) {
        throw new Error(`The file is not valid JSON: ${messageOf(error)}`);
    }
}

/** Babylon writes names into shader comments, where a line break would end the comment. */
function keepNamesOnOneLine(key: string, value: unknown): unknown {
    return key === "name" && typeof value === "string" ? value.replace(/[\n\r\v\f\x85\u2028\u2029]+/g, " ") : value;
}

/**
 * Refuses what Babylon would load by halves: it skips blocks of unknown types without a word.
 * @returns A copy, since Babylon writes to what it parses.
 */
export function checkGraph(json: unknown, kind: "graph" | "frame"): SavedGraph {
    const graph = JSON.parse(JSON.stringify(json ?? null, keepNamesOnOneLine)) as SavedGraph | null;
    if (!Array.isArray(graph?.blocks)) throw new Error(`This is not a node material ${kind}: it has no "blocks" list.`);

    const types = new Set(graph.blocks.map((block) => String(block?.customType)));
    const unknown = [...types].filter((type) => !(GetClass(type)?.prototype instanceof NodeMaterialBlock));
    if (unknown.length > 0) {
        throw new Error(
            `The ${kind} has unknown block types: ${unknown.join(", ")}. Import them first; Babylon's own are in ${STOCK_BLOCKS}.`,
        );
    }

    if (kind === "frame") {
        if (!graph.editorData?.frames?.length) throw new Error('This is not a frame: it has no "editorData.frames".');
    } else {
        if (!Array.isArray(graph.outputNodes)) throw new Error('This is not a whole graph: it has no "outputNodes". Is it a frame?');
        const missing = graph.outputNodes.filter((id) => !graph.blocks.some((block) => block.id === id));
        if (missing.length > 0) throw new Error(`The graph's "outputNodes" name blocks that it lacks: ${missing.join(", ")}.`);
    }
    return graph;
}

/** Babylon drops a wire to an unknown port. Between stock blocks that is how old files stay readable; at ours it is a fault. */
function checkWires(graph: SavedGraph, blocks: NodeMaterialBlock[]): void {
    const byId = new Map(graph.blocks.map(({ id }, index) => [id, blocks[index]]));
    for (const [index, { inputs = [] }] of graph.blocks.entries()) {
        for (const { inputName = "", targetBlockId = NaN, targetConnectionName = "" } of inputs) {
            const [from, to] = [byId.get(targetBlockId), blocks[index]];
            if (!from || !(from instanceof NoiseBlock || to instanceof NoiseBlock)) continue;
            if (!from.getOutputByName(targetConnectionName)) throw new Error(`"${from.name}" has no output "${targetConnectionName}".`);
            if (!to.getInputByName(inputName)) throw new Error(`"${to.name}" has no input "${inputName}".`);
        }
    }
}

/** Makes a new, unbuilt material of a checked graph, in the engine's own shader language. If a block refuses its data, nothing is left. */
export function parseGraph(graph: SavedGraph, scene: Scene, rootUrl = ""): NodeMaterial {
    const shaderLanguage = scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL;
    const material = new NodeMaterial(graph.name ?? "graph", scene, { shaderLanguage });
    try {
        material.parseSerializedObject(graph, rootUrl);
        checkWires(graph, material.attachedBlocks);
    } catch (error) {
        material.dispose(false, true);
        throw new Error(`The graph cannot be read: ${messageOf(error)}`, { cause: error });
    }
    return material;
}
