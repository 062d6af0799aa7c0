import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { Memo } from "../src/plan/memo.js";
import { type LinkedStage, ProgramRuntime } from "../runtime/programRuntime.js";
import { compileCoat, compileLayer, type LayerHost } from "../src/layers/compileLayer.js";
import type { ResolvedLayer } from "../src/layers/layerOptions.js";
import type { Compiled, Stage, Target } from "../src/shader/program.js";
import { hashText } from "../src/shader/programWriter.js";
import { COLOR_VARYING, layOutCode, type LinkedStack, MASK_NORMAL, type Points, PREFIXES } from "./layerCode.js";
import { compileTexel } from "./layerTextures.js";
import type { MaterialKind } from "./materialKinds.js";

const emptyStage = (): LinkedStage => ({ inputs: [], uniforms: [], textures: [], functions: [], statements: [] });

/** The code of one stack of layers on one material, and what serves it at draw time. */
export class StackProgram {
    /** A define that only this code has. Babylon caches effects by their defines alone. */
    readonly key: string;
    readonly code: Record<Stage, Points>;
    readonly linked: LinkedStack;
    readonly runtime: ProgramRuntime;
    /** The user's textures, by the names of their samplers. */
    readonly textures = new Map<string, BaseTexture>();
    /** The last frame in which it was drawn, and the last effect that was asked of it. */
    lastFrame = -Infinity;
    lastEffect?: Effect;

    private readonly target: Target;
    /** What `defineLines` were written for. */
    private readonly defined = new Memo();
    private defineLines = "";

    /** @param layers May be replaced by others of the same `layerStructure`. */
    constructor(
        material: Material,
        kind: MaterialKind,
        public layers: readonly ResolvedLayer[],
    ) {
        const language = material.shaderLanguage === ShaderLanguage.WGSL ? "wgsl" : "glsl";
        // The material's own maps need the texture units, so all ramps share one array.
        this.runtime = new ProgramRuntime(material.getScene(), language, { plainTextures: 0 });
        this.target = { language, stage: "fragment", canvas: "mesh", suffix: "", prefixes: PREFIXES[language] };
        this.linked = {
            ...{ language, kind, layers: [], vertex: emptyStage(), fragment: emptyStage(), varyings: [], earlyStatements: 0 },
            cuts: layers.some(({ cut }) => cut !== undefined),
            emits: layers.some(({ emissive }) => emissive !== undefined),
            finishes: layers.some(({ roughness, metallic, noise }) => roughness !== undefined || metallic !== undefined || noise.bump),
            readsColors: false,
        };
        this.link(compileCoat(layers, this.target));
        this.linkLayers(({ cut }) => cut !== undefined);
        this.linked.earlyStatements = this.linked.fragment.statements.length;
        this.linkLayers(({ cut }) => cut === undefined);

        this.code = layOutCode(this.linked);
        const text = JSON.stringify(this.code);
        this.key = `NOISE_LAYERS_${hashText(text)}_${hashText(text, text.length)}`;
    }

    get uniformNames(): string[] {
        return [...this.linked.vertex.uniforms, ...this.linked.fragment.uniforms].map(({ name }) => name);
    }

    get samplerNames(): string[] {
        return [...this.linked.vertex.textures, ...this.linked.fragment.textures].map(({ name }) => name);
    }

    /** The key and the defines of the mesh that the runtime has selected, each on a new line. */
    defines(): string {
        this.runtime.noteSelected(this.defined.start().note(this.layers));
        if (this.defined.changed) this.writeDefines();
        return this.defineLines;
    }

    /** @param isCached The last draw was of this material, with this effect. */
    bind(effect: Effect, subMesh: SubMesh, isCached: boolean): void {
        this.runtime.bind(effect, isCached, subMesh.getRenderingMesh(), subMesh.getMesh());
        if (this.textures.size) for (const [name, texture] of this.textures) effect.setTexture(name, texture);
    }

    private writeDefines(): void {
        this.defineLines = `\n#define ${this.key}`;
        this.runtime.setDefines((name, value) => {
            if (value !== false) this.defineLines += `\n#define ${name}${value === true ? "" : ` ${value}`}`;
        });
    }

    private linkLayers(isWanted: (layer: ResolvedLayer) => boolean): void {
        const { varying } = PREFIXES[this.target.language];
        const host: LayerHost = {
            normal: MASK_NORMAL,
            worldPosition: `${varying}vPositionW`,
            vertexColor: () => {
                this.linked.readsColors = true;
                return varying + COLOR_VARYING;
            },
            texel: (texture, uvSet) => this.linkTexel(texture as BaseTexture, uvSet),
        };
        for (const [index, layer] of this.layers.entries()) {
            if (!isWanted(layer)) continue;
            const compiled = compileLayer(() => this.layers[index], host, { ...this.target, suffix: `_${index}` });
            for (const program of compiled.programs) this.link(program);
            this.linked.layers[index] = compiled;
        }
    }

    private linkTexel(texture: BaseTexture, uvSet = texture.coordinatesIndex + 1): string {
        const known = [...this.textures.values()].indexOf(texture);
        const index = known < 0 ? this.textures.size : known;
        const name = `noiseTexture${index}`;
        if (known < 0) this.linked.fragment.textures.push({ name, kind: "plain" });
        this.textures.set(name, texture);
        const compiled = compileTexel(texture, name, uvSet, { ...this.target, suffix: `_t${index}_${uvSet}` });
        this.link(compiled);
        return compiled.program.outputs.texel;
    }

    private link(compiled: Compiled): void {
        const program = this.runtime.link(compiled);
        this.linked.varyings.push(...program.varyings);
        for (const stage of ["vertex", "fragment"] as const) {
            const [all, more] = [this.linked[stage], program[stage]];
            all.inputs.push(...more.inputs);
            all.uniforms.push(...more.uniforms);
            all.functions.push(...more.functions);
            all.statements.push(...more.statements);
            for (const texture of more.textures) if (!all.textures.some(({ name }) => name === texture.name)) all.textures.push(texture);
        }
    }
}
