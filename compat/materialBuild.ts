// What a node material keeps to itself of its graph and its latest build.
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildStateSharedData } from "@babylonjs/core/Materials/Node/nodeMaterialBuildStateSharedData.js";

/** The block that writes the vertex's position, in a graph of the usual form. */
export function firstVertexOutput(material: NodeMaterial): NodeMaterialBlock | undefined {
    return material._vertexOutputNodes[0];
}

/** What tells one build from another. `onBuildObservable` does not say which has ended. */
export function latestBuild(material: NodeMaterial): NodeMaterialBuildStateSharedData {
    return material["_sharedData"] as NodeMaterialBuildStateSharedData;
}
