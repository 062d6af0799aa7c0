import type { ReflectionBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/reflectionBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";

/** Bumps need irradiance per pixel, where Babylon's WGSL names the reflection's matrix without `uniforms.`. This declares that name. */
export function declareReflectionMatrix(state: NodeMaterialBuildState): void {
    if (state.shaderLanguage !== ShaderLanguage.WGSL) return;
    const reflection = state.sharedData.nodeMaterial.getBlockByPredicate((block) => block.getClassName() === "ReflectionBlock");
    const matrix = (reflection as ReflectionBlock | null)?._reflectionMatrixName;
    if (!matrix || !state.uniforms.includes(matrix)) return;
    const alias = `let ${matrix} = uniforms.${matrix};\n`;
    if (!state.compilationString.includes(alias)) state.compilationString += alias;
}
