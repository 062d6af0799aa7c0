// A custom block has no public way to write code: all of a build's state that takes it is marked internal.
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets as Targets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues as SystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { Stage } from "../src/shader/program.js";
import { type Language, onlyIf, unless } from "../src/shader/syntax.js";

/** One stage of a node material that is being built. */
export class BuildStage {
    readonly language: Language;
    readonly stage: Stage;

    constructor(readonly state: NodeMaterialBuildState) {
        this.language = state.shaderLanguage === ShaderLanguage.WGSL ? "wgsl" : "glsl";
        this.stage = state.target === Targets.Vertex ? "vertex" : "fragment";
    }

    /** The vertex stage, which is still open while the fragment stage is built. */
    get vertexStage(): BuildStage {
        return this.stage === "vertex" ? this : new BuildStage(this.state._vertexState);
    }

    /** What goes before the name of a uniform, and of a varying. */
    get prefixes(): { uniform: string; varying: string } {
        return { uniform: this.language === "wgsl" ? "uniforms." : "", varying: this.state._getVaryingName("") };
    }

    addStatement(code: string): void {
        this.state.compilationString += `${code}\n`;
    }

    addFunctions(code: string): void {
        this.state._emitFunction(`noise ${Object.keys(this.state.functions).length}`, code, "");
    }

    setOutput(output: NodeMaterialConnectionPoint, value: string): void {
        this.addStatement(`${this.state._declareOutput(output)} = ${value};`);
    }

    /** A vec4, or an array of `count`. Babylon has no call for an array. */
    addUniform(name: string, count?: number): void {
        const { state } = this;
        if (!count) return state._emitUniformFromString(name, Types.Vector4);
        state.uniforms.push(name);
        state._uniformDeclaration +=
            this.language === "wgsl" ? `uniform ${name}: array<vec4f, ${count}>;\n` : `uniform vec4 ${name}[${count}];\n`;
    }

    /** A "texel" texture holds floats and has no sampler. Babylon has no call for that, nor for a volume. */
    addTexture(name: string, kind: "plain" | "array" | "volume" | "texel", define?: string): void {
        const { state } = this;
        if (kind === "array") return state._emit2DArraySampler(name);
        if (kind === "plain") return state._emit2DSampler(name, define && `defined(${define})`);
        if (state.samplers.includes(name)) return;
        const wgsl = kind === "texel" ? `var ${name}: texture_2d<f32>;` : `var ${name}Sampler: sampler;\nvar ${name}: texture_3d<f32>;`;
        const declaration = this.language === "wgsl" ? wgsl : `uniform highp sampler${kind === "texel" ? 2 : 3}D ${name};`;
        state.samplers.push(name);
        state._samplerDeclaration += `${onlyIf(define, declaration)}\n`;
    }

    /** In the vertex stage: a vec3 for the fragment stage, except while a define is on. */
    addVarying(name: string, value: string, unlessDefine?: string): void {
        this.state._emitVaryingFromString(name, Types.Vector3, unlessDefine, true);
        this.addStatement(unless(unlessDefine, `${this.prefixes.varying}${name} = ${value};`));
    }

    /** The variable of an attribute, through an InputBlock that stays out of the graph. */
    attribute(name: string): string {
        return this.buildInput(new InputBlock(name).setAsAttribute(name));
    }

    /** A float attribute of our own, that is there only while a define is on. An InputBlock guards only Babylon's attributes. */
    optionalAttribute(name: string, define: string): string {
        const wgsl = this.language === "wgsl";
        this.state.attributes.push(name);
        this.state._attributeDeclaration += `${onlyIf(define, wgsl ? `attribute ${name}: f32;` : `attribute float ${name};`)}\n`;
        return wgsl ? `vertexInputs.${name}` : name;
    }

    /** The same as `attribute`, for a system value. Under a floating origin, Babylon tells which matrices to offset by their uniforms' names. */
    systemValue(name: keyof typeof SystemValues): string {
        return this.buildInput(new InputBlock(name).setAsSystemValue(SystemValues[name]));
    }

    /**
     * With `useHighPrecisionFloats: false`, Babylon lowers the first precision statement in a shader to 16 bits, which cannot address
     * a tile. This puts one before the material's own.
     */
    keepHighPrecision(): void {
        if (this.language === "glsl") this.state._emitExtension("noise precision", "precision highp float;");
    }

    private buildInput(block: InputBlock): string {
        block.build(this.state, []);
        return block.associatedVariableName;
    }
}
