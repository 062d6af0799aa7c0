import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** A graph's fragment outputs, which Babylon lists only privately. None for any other kind of material. */
export function fragmentOutputsOf(material: NodeMaterial): NodeMaterialBlock[] {
    return material._fragmentOutputNodes ?? [];
}

/** Babylon reports some failed builds only to the console. */
export function hasFailedToBuild(material: NodeMaterial): boolean {
    return !material.buildIsInProgress && !material["_buildWasSuccessful"];
}

/** Gives a block saved properties. The public `clone` cannot leave any out, and needs the class to be registered. */
export function loadBlock(block: NodeMaterialBlock, saved: object, scene: Scene): void {
    block._deserialize(saved, scene, "");
}
