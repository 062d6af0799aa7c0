import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";

/**
 * Gives a node material PBRMaterial's `twoSidedLighting`, kept by `holder`. A mesh reads the private twin of that property to
 * decide whether to track which side is its front.
 */
export function addTwoSidedLighting(material: NodeMaterial, holder: { twoSidedLighting: boolean }): void {
    const accessor = {
        configurable: true,
        get: (): boolean => holder.twoSidedLighting,
        set(value: boolean): void {
            holder.twoSidedLighting = value;
            material.markAsDirty(Constants.MATERIAL_MiscDirtyFlag);
        },
    };
    Object.defineProperties(material, { twoSidedLighting: accessor, _twoSidedLighting: accessor });
}

/** Whether a mirror is being drawn, which swaps front and back. */
export function isMirrored(scene: Scene): boolean {
    return Boolean(scene._mirroredCameraPosition);
}
