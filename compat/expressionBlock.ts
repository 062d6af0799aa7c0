import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { Texture } from "@babylonjs/core/Materials/Textures/texture.js";

/** A float that the fragment shader works out from a vector. */
export interface Expression {
    /** The functions that it calls. */
    glsl: string;
    wgsl: string;
    /** What those functions read, by the name that they use. */
    textures: Record<string, Texture>;
    /** Of the vector. Default 2. */
    dimensions?: 2 | 3;
    /** The expression, given the name of the input's variable. */
    write(input: string, language: "glsl" | "wgsl"): string;
}

/** Babylon declares flat textures, arrays and cubes, but no 3D one. */
function declareVolume(state: NodeMaterialBuildState, name: string): void {
    const wgsl = `var ${name}Sampler: sampler;\nvar ${name}: texture_3d<f32>;\n`;
    state._samplerDeclaration += state.shaderLanguage === ShaderLanguage.WGSL ? wgsl : `uniform highp sampler3D ${name};\n`;
    state.samplers.push(name);
}

/** A block made of shader text. Babylon's CustomBlock writes only GLSL, and any other block needs private members to write at all. */
export class ExpressionBlock extends NodeMaterialBlock {
    constructor(
        name: string,
        private readonly expression: Expression,
    ) {
        super(name, NodeMaterialBlockTargets.Fragment);
        this.registerInput("input", expression.dimensions === 3 ? Types.Vector3 : Types.Vector2).registerOutput("output", Types.Float);
    }

    override bind(effect: Effect): void {
        for (const [name, texture] of Object.entries(this.expression.textures)) effect.setTexture(name, texture);
    }

    protected override _buildBlock(state: NodeMaterialBuildState): this {
        const { expression } = this;
        const language = state.shaderLanguage === ShaderLanguage.WGSL ? "wgsl" : "glsl";
        for (const [name, texture] of Object.entries(expression.textures)) {
            if (texture.is3D) declareVolume(state, name);
            else state._emit2DSampler(name);
        }
        state.sharedData.bindableBlocks.push(this);
        state._emitFunction(this.name, expression[language], "");
        const value = expression.write(this.inputs[0].associatedVariableName, language);
        state.compilationString += `${state._declareOutput(this.outputs[0])} = ${value};\n`;
        return this;
    }
}
