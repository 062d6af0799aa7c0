import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { isHeadless } from "../compat/headless.js";
import type { Placement } from "../src/mappings/mapping.js";
import { fetchFunction } from "../src/shader/fetch.js";
import { Linker } from "../src/shader/linker.js";
import type { Compiled, Draw, Feeds, NoiseProgram, Sampler, StageProgram } from "../src/shader/program.js";
import type { Language } from "../src/shader/syntax.js";
import { CreaseBinding } from "./creaseBinding.js";
import { Memo } from "../src/plan/memo.js";
import { MeshBinding } from "./meshBinding.js";
import { getMeshVariant, prepareVariants } from "./meshVariants.js";
import { PerMesh } from "./perMesh.js";
import { sceneSeconds } from "./sceneClock.js";
import { SheetBank } from "./sheetBank.js";
import { UniformFeed } from "./uniformFeed.js";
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
    /** The same, to be walked at every draw without an iterator. */
    private readonly surfaceList: PerMesh<MeshBinding>[] = [];
    private welds?: PerMesh<WeldBinding>;
    private creaseBindings?: PerMesh<CreaseBinding>;
    private readonly origin: WorldOrigin;
    /** Whether the selected mesh's instances have their variants in a vertex buffer. */
    private hasVariantBuffer = false;
    private variant = 0;
    private readonly defines: { name: string; read: Feeds["defines"][string]; withoutMesh: boolean | number }[] = [];
    /** A server draws nothing, so it makes no tiles and analyses no meshes. */
    private readonly headless: boolean;
    private readonly uniforms: UniformFeed[] = [];
    private readonly meshTextures: { name: string; read(): BaseTexture | undefined }[] = [];
    /** Set when a uniform reads something that each mesh has for itself. */
    private hasReadMesh = false;
    /** What the uniforms were last set for. */
    private readonly bound = new Memo();
    /** The mesh that was selected and has not been bound yet, and the scene's render id at the time. */
    private selected?: AbstractMesh;
    private selectedAt = -1;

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
        for (const { name, request } of surfaces) {
            const bindings = new PerMesh((mesh) => new MeshBinding(mesh, request));
            this.surfaces.set(name, bindings);
            this.surfaceList.push(bindings);
        }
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

    /** Makes a mesh the one that defines and uniforms describe. False while it cannot be drawn. */
    select(mesh: AbstractMesh): boolean {
        if (this.headless) return true;
        const { surfaceList } = this;
        this.selected = undefined;
        this.welds?.select(mesh);
        if (this.varies) this.hasVariantBuffer = prepareVariants(mesh);
        for (let i = 0; i < surfaceList.length; i++) if (!surfaceList[i].select(mesh)) return false;
        if (this.creaseBindings && !this.creaseBindings.select(mesh)) return false;
        this.selected = mesh;
        this.selectedAt = this.scene.getRenderId();
        return true;
    }

    /** Notes all that the defines take from the selected mesh. */
    noteSelected(facts: Memo): void {
        const { surfaceList } = this;
        for (let i = 0; i < surfaceList.length; i++) facts.note(surfaceList[i].current?.placement);
        facts.note(this.hasVariantBuffer).note(this.hasSplitNormals()).note(this.creaseBindings?.current?.hasField);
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

    /**
     * @param isCached The last draw was of this material too, so that what is not the mesh's own is still bound.
     * @param drawn The instance, where one is drawn on its own.
     */
    bind(effect: Effect, isCached: boolean, mesh?: AbstractMesh, drawn = mesh): void {
        if (this.headless) return;
        const { scene, bound, uniforms, meshTextures } = this;
        if (this.varies && drawn) this.variant = getMeshVariant(drawn);
        if (mesh && (mesh !== this.selected || this.selectedAt !== scene.getRenderId())) this.select(mesh);
        this.selected = undefined;

        this.noteSelected(bound.start().note(effect));
        // Selecting a mesh may have made a texture, which clears the scene's cache.
        const bindsAll = !isCached || bound.changed || !scene.getCachedMaterial();
        if (bindsAll) this.sheets.bind(effect);
        for (let i = 0; i < uniforms.length; i++) {
            if (!bindsAll && !uniforms[i].isMeshOwn) continue;
            this.hasReadMesh = false;
            uniforms[i].set(effect, this);
            uniforms[i].isMeshOwn = this.hasReadMesh;
        }
        for (let i = 0; i < meshTextures.length; i++) {
            const texture = meshTextures[i].read();
            if (texture) effect.setTexture(meshTextures[i].name, texture);
        }
    }

    dispose(): void {
        this.sheets.dispose();
        this.welds?.dispose();
        this.creaseBindings?.dispose();
        for (const surface of this.surfaceList) surface.dispose();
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
        this.hasReadMesh = true;
        return this.creaseBindings?.current;
    }

    private linkStage({ samplers, functions, ...stage }: StageProgram, feeds: Feeds): LinkedStage {
        for (const { name, count } of stage.uniforms) this.uniforms.push(new UniformFeed(name, feeds.uniforms[name], count));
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

    private addVariants(): { name: string } {
        this.varies = true;
        const fill = (out: Float32Array): void => {
            this.hasReadMesh = true;
            out[0] = this.variant;
        };
        this.uniforms.push(new UniformFeed(VARIANT_UNIFORM, fill));
        this.defines.push({ name: VARIANT_BUFFER_DEFINE, read: (draw) => draw === this && this.hasVariantBuffer, withoutMesh: false });
        return { name: VARIANT_UNIFORM };
    }

    private addMeshTexture(sampler: Sampler): void {
        if (sampler.kind === "directions") this.welds ??= new PerMesh((mesh) => new WeldBinding(mesh));
        const bindings = sampler.kind === "creases" ? this.creaseBindings : this.welds;
        const surface = "surface" in sampler ? this.surfaces.get(sampler.surface) : undefined;
        const read = (): BaseTexture | undefined => ("surface" in sampler ? surface?.current?.[sampler.kind] : bindings?.current?.texture);
        this.meshTextures.push({ name: sampler.name, read });
    }
}
