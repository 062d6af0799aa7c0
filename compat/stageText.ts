import type { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";

/** A shader file in both languages, in which a line `#section name` starts each part. */
export interface Sections {
    glsl: string;
    wgsl: string;
}

/** The text of one stage of a node material. Babylon gives blocks only private means to declare things in it. */
export class StageText {
    readonly wgsl: boolean;

    constructor(readonly state: NodeMaterialBuildState) {
        this.wgsl = state.shaderLanguage === ShaderLanguage.WGSL;
    }

    /** One part of a file, in this stage's language, with each `$name` replaced. Empty if the file has no such part. */
    section(file: Sections, name: string, names: Record<string, string> = {}): string {
        const text = (this.wgsl ? file.wgsl : file.glsl).split(`#section ${name}\n`)[1] ?? "";
        return text.split("#section ")[0].replace(/\$(\w+)/g, (_, key: string) => names[key]);
    }

    /** Adds code above `main`, and tells Babylon the uniforms and attributes that it declares. */
    declare(code: string): void {
        const { state } = this;
        state.functions[code] = code;
        for (const [, kind, wgslName, glslName] of code.matchAll(/\b(uniform|attribute) (?:(\w+):|\w+ (\w+))/g)) {
            const [names, name] = [kind === "uniform" ? state.uniforms : state.attributes, wgslName ?? glslName];
            if (!names.includes(name)) names.push(name);
        }
    }

    append(code: string): void {
        this.state.compilationString += `\n${code}`;
    }

    prepend(code: string): void {
        this.state.compilationString = code + this.state.compilationString;
    }

    /** Rewrites the first match in the code so far. */
    replace(search: string | RegExp, replace: (match: string) => string): void {
        this.state.compilationString = this.state.compilationString.replace(search, replace);
    }

    /**
     * In the vertex stage: hands a variable to the pixels under a define, unless Babylon hands it over already.
     * @returns Its name there.
     */
    send(variable: string, type: NodeMaterialBlockConnectionPointTypes, define: string): string {
        const name = `v_${variable}`;
        if (this.state._emitVaryingFromString(name, type, define)) {
            this.append(`#ifdef ${define}\n${this.wgsl ? "vertexOutputs." : ""}${name} = ${variable};\n#endif\n`);
        }
        return this.wgsl ? `fragmentInputs.${name}` : name;
    }
}
