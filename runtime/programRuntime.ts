import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { isHeadless } from "../compat/headless.js";
import type { Placement } from "../src/mappings/mapping.js";
import { fetchFunction } from "../src/shader/fetch.js";
import { Linker } from "../src/shader/linker.js";
import type { Compiled, Draw, Feeds, NoiseProgram, StageProgram } from "../src/shader/program.js";
import type { Language } from "../src/shader/syntax.js";
import { MeshBindings } from "./meshBinding.js";
import { sceneSeconds } from "./sceneClock.js";
import { SheetBank } from "./sheetBank.js";

/** A texture that a material must declare. A "texel" texture holds floats, and is read without a sampler. */
export interface TextureDeclaration {
    name: string;
    kind: "plain" | "array" | "texel";
    onlyIf?: string;
}

export interface LinkedStage extends Omit<StageProgram, "samplers"> {
    textures: TextureDeclaration[];
}

/** What a material must add to its shaders for one more program. */
export interface LinkedProgram extends Pick<NoiseProgram, "varyings" | "outputs"> {
    vertex: LinkedStage;
    fragment: LinkedStage;
}

/** Babylon's WGSL pairs a texture with the sampler state of this name. */
export const samplerStateOf = (texture: string): string => `${texture}Sampler`;

const NO_MESH: Draw = { seconds: () => 0, viewport: () => undefined, placement: () => undefined };

/** Serves the programs of one material at draw time: their defines, uniforms and textures. It works for any kind of material. */
export class ProgramRuntime implements Draw {
    private readonly linker = new Linker();
    private readonly sheets: SheetBank;
    private readonly surfaces = new Map<string, MeshBindings>();
    private readonly defines: { name: string; read: Feeds["defines"][string]; withoutMesh: boolean | number }[] = [];
    /** A server draws nothing, so it makes no tiles and analyses no meshes. */
    private readonly headless: boolean;
    private readonly setters: ((effect: Effect) => void)[] = [];

    constructor(
        private readonly scene: Scene,
        private readonly language: Language,
    ) {
        this.sheets = new SheetBank(scene.getEngine());
        this.headless = isHeadless(scene.getEngine());
    }

    get sheetVersion(): number {
        return this.sheets.version;
    }

    /** Takes a program on. */
    link({ program, feeds }: Compiled): LinkedProgram {
        const { vertex, fragment, varyings, outputs, defines, surfaces } = this.linker.add(program);
        for (const name of defines) this.defines.push({ name, read: feeds.defines[name], withoutMesh: feeds.defines[name](NO_MESH) });
        for (const { name, request } of surfaces) this.surfaces.set(name, new MeshBindings(request));
        return { vertex: this.linkStage(vertex, feeds), fragment: this.linkStage(fragment, feeds), varyings, outputs };
    }

    /**
     * Brings the textures up to date, and makes a mesh the one that defines describe. False while it cannot be drawn.
     * Call it before binding begins: in WebGL, making or freeing a texture unbinds others.
     */
    prepare(mesh?: AbstractMesh): boolean {
        if (this.headless) return true;
        this.sheets.update();
        return !mesh || this.select(mesh);
    }

    setDefines(set: (name: string, value: boolean | number) => void): void {
        for (const { name, read } of this.defines) set(name, read(this));
    }

    /** Whether a define has changed since the last call, for a reason other than the mesh. */
    takeDefineChange(): boolean {
        let changed = false;
        for (const define of this.defines) {
            const value = define.read(NO_MESH);
            changed ||= value !== define.withoutMesh;
            define.withoutMesh = value;
        }
        return changed;
    }

    bind(effect: Effect, mesh?: AbstractMesh): void {
        if (this.headless) return;
        if (mesh) this.select(mesh);
        this.sheets.bind(effect);
        for (const set of this.setters) set(effect);
    }

    dispose(): void {
        this.sheets.dispose();
        for (const surface of this.surfaces.values()) surface.dispose();
    }

    seconds(): number {
        return sceneSeconds(this.scene);
    }

    viewport(out: Float32Array): void {
        const engine = this.scene.getEngine();
        out[0] = (engine.currentViewport?.width ?? 1) * engine.getRenderWidth();
        out[1] = (engine.currentViewport?.height ?? 1) * engine.getRenderHeight();
    }

    placement(surface: string): Placement | undefined {
        return this.surfaces.get(surface)?.current?.placement;
    }

    private select(mesh: AbstractMesh): boolean {
        for (const surface of this.surfaces.values()) if (!surface.select(mesh)) return false;
        return true;
    }

    private linkStage({ samplers, functions, ...stage }: StageProgram, feeds: Feeds): LinkedStage {
        for (const { name, count } of stage.uniforms) this.addUniform(name, feeds.uniforms[name], count);
        const fetches: string[] = [];
        const textures = samplers.map((sampler): TextureDeclaration => {
            const { name, onlyIf } = sampler;
            if (sampler.kind !== "sheet") {
                this.addSurfaceTexture(name, sampler.surface, sampler.kind);
                return { name, kind: "texel", onlyIf };
            }
            const { texture, layer } = this.sheets.add(feeds.sheets[name], onlyIf === undefined);
            fetches.push(fetchFunction(this.language, sampler, { texture, layer, state: samplerStateOf(texture) }));
            return layer === undefined ? { name: texture, kind: "plain", onlyIf } : { name: texture, kind: "array" };
        });
        return { ...stage, textures, functions: [...fetches, ...functions] };
    }

    private addUniform(name: string, fill: Feeds["uniforms"][string], count?: number): void {
        const values = new Float32Array(4 * (count ?? 1));
        this.setters.push((effect) => {
            fill(values, this);
            if (count) effect.setFloatArray4(name, values);
            else effect.setFloat4(name, values[0], values[1], values[2], values[3]);
        });
    }

    private addSurfaceTexture(name: string, surface: string, kind: "records" | "strains"): void {
        const bindings = this.surfaces.get(surface);
        this.setters.push((effect) => {
            const texture = bindings?.current?.[kind];
            if (texture) effect.setTexture(name, texture);
        });
    }
}
