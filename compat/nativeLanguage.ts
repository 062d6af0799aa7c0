import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";

/**
 * Babylon does not save a node material's language, and loads it as GLSL, for which WebGPU must download a compiler.
 * This makes a loaded graph WGSL there, if it has a block that `isOurs` and no CustomBlock, which is GLSL only.
 */
export function loadInNativeLanguage(isOurs: (block: NodeMaterialBlock) => boolean): void {
    const { parseSerializedObject } = NodeMaterial.prototype;
    NodeMaterial.prototype.parseSerializedObject = function (...parameters): void {
        parseSerializedObject.apply(this, parameters);
        const blocks = this.attachedBlocks;
        if (
            this.getScene().getEngine().isWebGPU &&
            blocks.some(isOurs) &&
            blocks.every((block) => block.getClassName() !== "CustomBlock")
        ) {
            this.shaderLanguage = ShaderLanguage.WGSL;
        }
    };
}
