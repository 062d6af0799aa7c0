import "@babylonjs/core/Shaders/ShadersInclude/bakedVertexAnimation.js";
import "@babylonjs/core/Shaders/ShadersInclude/bakedVertexAnimationDeclaration.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/bakedVertexAnimation.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/bakedVertexAnimationDeclaration.js";
import type { BonesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/bonesBlock.js";
import type { StageText } from "./stageText.js";

/** Node materials know nothing of baked vertex animation. This has it stand in for the skeleton in a BonesBlock's code. */
export function allowBakedAnimation(vertex: StageText, bones: BonesBlock): void {
    const { state } = vertex;
    const output = bones.output.associatedVariableName;
    vertex.declare("#include<bakedVertexAnimationDeclaration>\n");
    state.uniforms.push("bakedVertexAnimationSettings", "bakedVertexAnimationTime");
    state.samplers.push("bakedVertexAnimationTexture");
    state.attributes.push("bakedVertexAnimationSettingsInstanced");
    vertex.replace(new RegExp(`#if NUM_BONE_INFLUENCERS>0\n\\w+ ${output}\\b[^]*?#endif\n`), (skinning) => {
        const unlessBaked = skinning.replace("\n", " && !defined(BAKED_VERTEX_ANIMATION_TEXTURE)\n");
        return `${unlessBaked}#include<bakedVertexAnimation>(finalWorld,${output})\n`;
    });
}
