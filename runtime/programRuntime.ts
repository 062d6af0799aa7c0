import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { isHeadless } from "../compat/headless.js";
import type { Placement } from "../src/mappings/mapping.js";
import { fetchFunction } from "../src/shader/fetch.js";
import { Linker } from "../src/shader/linker.js";
import type { Compiled, Draw, Feeds, NoiseProgram, Sampler, StageProgram } from "../src/shader/program.js";
import type { Language } from "../src/shader/syntax.js";
import { CreaseBinding } from "./creaseBinding.js";
import { MeshBinding } from "./meshBinding.js";
import { getMeshVariant, prepareVariants } from "./meshVariants.js";
import { PerMesh } from "./perMesh.js";
import { sceneSeconds } from "./sceneClock.js";
import { SheetBank } from "./sheetBank.js";
import { WeldBinding } from "./weldedNormals.js";
import { WorldOrigin } from "./worldOrigin.js";

/** A texture that a material must declare. A "texel" texture holds floats, and is read without a sampler. */
export interface TextureDeclaration {
    name: string;
    kind: "plain" | "array" | "volume" | "texel";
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

/** For the input "variant": the uniform whose x is the mesh's, and the define that says that its instances have a buffer of theirs. */
export const VARIANT_UNIFORM = "u_noise_variant";
export const VARIANT_BUFFER_DEFINE = "NOISE_VARIANT_BUFFER";

const NO_MESH: Draw = { seconds: () => 0, viewport: () => undefined, placement: () => undefined };

/** Serves the programs of one material at draw time: their defines, uniforms and textures. It works for any kind of material. */
export class ProgramRuntime implements Draw {
    /** Whether any program tells one mesh or instance from another. */
    varies = false;

    private readonly linker = new Linker();
    private readonly sheets: SheetBank;
    private readonly surfaces = new Map<string, PerMesh<MeshBinding>>();
    private welds?: PerMesh<WeldBinding>;
    private creaseBindings?: PerMesh<CreaseBinding>;
    private readonly origin: WorldOrigin;
    /** Whether the selected mesh's instances have their variants in a vertex buffer. */
    private hasVariantBuffer = false;
    private variant = 0;
    private readonly defines: { name: string; read: Feeds["defines"][string]; withoutMesh: boolean | number }[] = [];
    /** A server draws nothing, so it makes no tiles and analyses no meshes. */
    private readonly headless: boolean;
    private readonly setters: ((effect: Effect) => void)[] = [];

    constructor(
        private readonly scene: Scene,
        private readonly language: Language,
        { plainTextures }: { plainTextures?: number } = {},
    ) {
        this.sheets = new SheetBank(scene.getEngine(), plainTextures);
        this.origin = new WorldOrigin(scene);
        this.headless = isHeadless(scene.getEngine());
    }

    get sheetVersion(): number {
        return this.sheets.version;
    }

    /** Takes a program on. */
    link({ program, feeds }: Compiled): LinkedProgram {
        const { vertex, fragment, varyings, outputs, defines, surfaces } = this.linker.add(program);
        for (const name of defines) this.defines.push({ name, read: feeds.defines[name], withoutMesh: feeds.defines[name](NO_MESH) });
        for (const { name, request } of surfaces) this.surfaces.set(name, new PerMesh((mesh) => new MeshBinding(mesh, request)));
        const { findCreases } = feeds;
        if (findCreases) this.creaseBindings ??= new PerMesh((mesh) => new CreaseBinding(mesh, findCreases));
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

    /** @param drawn The instance, where one is drawn on its own. */
    bind(effect: Effect, mesh?: AbstractMesh, drawn = mesh): void {
        if (this.headless) return;
        if (this.varies && drawn) this.variant = getMeshVariant(drawn);
        if (mesh) this.select(mesh);
        this.sheets.bind(effect);
        for (const set of this.setters) set(effect);
    }

    dispose(): void {
        this.sheets.dispose();
        this.welds?.dispose();
        this.creaseBindings?.dispose();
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

    worldOrigin(): WorldOrigin {
        return this.origin.update();
    }

    hasSplitNormals(): boolean {
        return this.welds?.current?.texture !== undefined;
    }

    creases(): CreaseBinding | undefined {
        return this.creaseBindings?.current;
    }

    private select(mesh: AbstractMesh): boolean {
        this.welds?.select(mesh);
        if (this.varies) this.hasVariantBuffer = prepareVariants(mesh);
        for (const surface of this.surfaces.values()) if (!surface.select(mesh)) return false;
        return this.creaseBindings?.select(mesh) ?? true;
    }

    private linkStage({ samplers, functions, ...stage }: StageProgram, feeds: Feeds): LinkedStage {
        for (const { name, count } of stage.uniforms) this.addUniform(name, feeds.uniforms[name], count);
        const fetches: string[] = [];
        const textures = samplers.map((sampler): TextureDeclaration => {
            const { name, onlyIf } = sampler;
            if (sampler.kind !== "sheet" && sampler.kind !== "volume") {
                this.addMeshTexture(sampler);
                return { name, kind: "texel", onlyIf };
            }
            const { texture, layer } = this.sheets.add(feeds.sheets[name], onlyIf === undefined);
            fetches.push(fetchFunction(this.language, sampler, { texture, layer, state: samplerStateOf(texture) }));
            if (sampler.kind === "volume") return { name: texture, kind: "volume" };
            return layer === undefined ? { name: texture, kind: "plain", onlyIf } : { name: texture, kind: "array" };
        });
        const uniforms = stage.inputs.includes("variant") ? [...stage.uniforms, this.addVariants()] : stage.uniforms;
        return { ...stage, uniforms, textures, functions: [...fetches, ...functions] };
    }

    private addUniform(name: string, fill: Feeds["uniforms"][string], count?: number): void {
        const values = new Float32Array(4 * (count ?? 1));
        this.setters.push((effect) => {
            fill(values, this);
            if (count) effect.setFloatArray4(name, values);
            else effect.setFloat4(name, values[0], values[1], values[2], values[3]);
        });
    }

    private addVariants(): { name: string } {
        this.varies = true;
        this.addUniform(VARIANT_UNIFORM, (out) => out.fill(this.variant));
        this.defines.push({ name: VARIANT_BUFFER_DEFINE, read: (draw) => draw === this && this.hasVariantBuffer, withoutMesh: false });
        return { name: VARIANT_UNIFORM };
    }

    private addMeshTexture(sampler: Sampler): void {
        if (sampler.kind === "directions") this.welds ??= new PerMesh((mesh) => new WeldBinding(mesh));
        const bindings = sampler.kind === "creases" ? this.creaseBindings : this.welds;
        this.setters.push((effect) => {
            const texture = "surface" in sampler ? this.surfaces.get(sampler.surface)?.current?.[sampler.kind] : bindings?.current?.texture;
            if (texture) effect.setTexture(sampler.name, texture);
        });
    }
}
