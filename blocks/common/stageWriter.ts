import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets as Targets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues as SystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { drawnPosition } from "./ports.js";
import { typeName, vector } from "./shaderHost.js";
import { type Fragment, specialise, type Symbols } from "../../src/shader/template.js";
import type { MaterialRuntime } from "./materialRuntime.js";

/** Writes to one stage of a material that is being built. */
export class StageWriter {
    readonly wgsl: boolean;
    readonly vertex: boolean;

    constructor(
        readonly state: NodeMaterialBuildState,
        readonly runtime: MaterialRuntime,
    ) {
        this.wgsl = state.shaderLanguage === ShaderLanguage.WGSL;
        this.vertex = state.target === Targets.Vertex;
    }

    /** The vertex stage, which is still open while the fragment stage is built. */
    get vertexStage(): StageWriter {
        return this.vertex ? this : new StageWriter(this.state._vertexState, this.runtime);
    }

    line(code: string): void {
        this.state.compilationString += `${code}\n`;
    }

    /** Declares a variable of a GLSL type. */
    declare(type: string, name: string, expression?: string): string {
        const declaration = this.wgsl ? `var ${name}: ${type === "mat4" ? "mat4x4f" : typeName(this, type)}` : `${type} ${name}`;
        this.line(`${declaration}${expression ? ` = ${expression}` : ""};`);
        return name;
    }

    include(name: string, fragments: readonly Fragment[], symbols: Symbols, suffix = ""): void {
        const source = fragments.map((fragment) => (this.wgsl ? fragment.wgsl : fragment.glsl)).join("");
        if (!this.state.functions[`noise:${name}`]) this.state._emitFunction(`noise:${name}`, specialise(source, suffix, symbols), "");
    }

    /** Declares a vec4 uniform, or an array of `count`, and has `fill` set it before each draw. */
    uniform(name: string, fill: (values: Float32Array) => void, count?: number): string {
        const { state, wgsl } = this;
        const values = new Float32Array(4 * (count ?? 1));
        if (count) {
            state.uniforms.push(name);
            state._uniformDeclaration += wgsl ? `uniform ${name}: array<vec4f, ${count}>;\n` : `uniform vec4 ${name}[${count}];\n`;
        } else {
            state._emitUniformFromString(name, Types.Vector4);
        }
        this.runtime.uniforms.push((effect) => {
            fill(values);
            if (count) effect.setFloatArray4(name, values);
            else effect.setFloat4(name, values[0], values[1], values[2], values[3]);
        });
        return wgsl ? `uniforms.${name}` : name;
    }

    /** Declares a texture that is read by texel, without a sampler. */
    recordTexture(name: string, define?: string): string {
        const declaration = this.wgsl ? `var ${name}: texture_2d<f32>;\n` : `uniform highp sampler2D ${name};\n`;
        this.state.samplers.push(name);
        this.state._samplerDeclaration += define ? `#ifdef ${define}\n${declaration}#endif\n` : declaration;
        return name;
    }

    /** Works an expression out once for this stage. */
    once(name: string, emit: () => string): string {
        const key = `${this.vertex}:${name}`;
        const expression = this.runtime.expressions.get(key) ?? emit();
        this.runtime.expressions.set(key, expression);
        return expression;
    }

    /** An attribute or a system value, through an InputBlock that stays out of the graph. */
    input(source: string | SystemValues): string {
        return this.once(`input:${source}`, () => {
            const block = new InputBlock("noiseInput");
            if (typeof source === "string") block.setAsAttribute(source);
            else block.setAsSystemValue(source);
            block.build(this.state, []);
            return block.associatedVariableName;
        });
    }

    /** Hands a vec3 of the vertex stage to this one. `unless` names a define under which it is not needed. */
    receive(name: string, emit: (vertex: StageWriter) => string, unless?: string): string {
        const vertex = this.vertexStage;
        if (this.vertex) return emit(this);
        if (vertex.state._emitVaryingFromString(name, Types.Vector3, unless, true)) {
            const assignment = `${vertex.state._getVaryingName(name)} = ${emit(vertex)};`;
            vertex.line(unless ? `#ifndef ${unless}\n${assignment}\n#endif` : assignment);
        }
        return this.state._getVaryingName(name);
    }

    /** In the vertex stage: the world matrix of the mesh or its instance, without bones. */
    world(): string {
        return this.once("world", () => {
            const world = this.input(SystemValues.World);
            const columns = [0, 1, 2, 3].map((column) => this.input(`world${column}`));
            const name = this.declare("mat4", "noiseWorld", world);
            this.line(`#ifdef INSTANCES\n${name} = ${this.wgsl ? "mat4x4f" : "mat4"}(${columns.join(", ")});`);
            this.line(`#ifdef THIN_INSTANCES\n${name} = ${world} * ${name};\n#endif\n#endif`);
            return name;
        });
    }

    /** In the vertex stage, once the graph's own part is built: the vec4 that it projects, or else the rigid position. */
    worldPosition(): string {
        const { nodeMaterial, buildId } = this.state.sharedData;
        const drawn = drawnPosition(nodeMaterial);
        if (drawn?.ownerBlock.buildId === buildId) return vector(this, 4, `${drawn.associatedVariableName}.xyz`, "1.0");
        return `(${this.world()} * ${vector(this, 4, this.input("position"), "1.0")})`;
    }
}
