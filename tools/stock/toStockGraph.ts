import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { SavedGraph } from "../../blocks/graphs/readGraph.js";
import { withoutSceneBlocks } from "./sceneBlocks.js";
import { StockGraph } from "./stockGraph.js";

/**
 * Exports a graph as JSON that needs only Babylon's own blocks, for the public editor and for projects without this package.
 * Each of our blocks becomes a CustomBlock of the same GLSL, with its tiles embedded.
 * @param mesh The mesh whose mapping and UV scale the export takes over. Default: the first that has the material.
 * @example NodeMaterial.Parse(await toStockGraph(material), scene);
 */
export async function toStockGraph(material: NodeMaterial, mesh?: AbstractMesh): Promise<object> {
    if (!(material instanceof NodeMaterial)) throw new TypeError("toStockGraph takes a NodeMaterial.");
    // A build that is under way may still add blocks.
    while (material.buildIsInProgress && material.attachedBlocks.length) await new Promise((resolve) => setTimeout(resolve));
    const graph = new StockGraph(material, mesh ?? material.getBindedMeshes().find((candidate) => candidate.geometry));
    return withoutSceneBlocks((await graph.toJson()) as SavedGraph);
}
