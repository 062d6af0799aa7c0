import { Effect } from "@babylonjs/core/Materials/effect.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { NodeMaterialBuildStateSharedData } from "@babylonjs/core/Materials/Node/nodeMaterialBuildStateSharedData.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { mendVertexShader } from "../../compat/mendVertexShader.js";
import { SheetBank } from "../../runtime/sheetBank.js";
import type { SurfaceStage } from "./surfaceStage.js";

const runtimes = new WeakMap<NodeMaterialBuildStateSharedData, MaterialRuntime>();

/** On WebGPU, Babylon leaves a disposed effect's uniform buffer behind. */
function freeBufferWithEffect({ effect }: { effect: Effect }): void {
    effect.dispose = (force): void => {
        Effect.prototype.dispose.call(effect, force);
        if (effect.isDisposed) effect.getPipelineContext()?.dispose();
    };
}

/**
 * All that one build of a material needs at draw time, for all its noises. Babylon calls only blocks for defines and binding,
 * so this is one; it is never part of the graph. It lives until the material is rebuilt or disposed.
 */
export class MaterialRuntime extends NodeMaterialBlock {
    readonly sheets: SheetBank;
    readonly surfaces = new Map<string, SurfaceStage>();
    readonly defines = new Map<string, () => boolean | number>();
    readonly uniforms: ((effect: Effect) => void)[] = [];
    /** Expressions that have been worked out, by stage and name. */
    readonly expressions = new Map<string, string>();
    private count = 0;

    /** The runtime of the build under way. */
    static of({ sharedData }: NodeMaterialBuildState): MaterialRuntime {
        let runtime = runtimes.get(sharedData);
        if (!runtime) runtimes.set(sharedData, (runtime = new MaterialRuntime(sharedData)));
        return runtime;
    }

    private constructor(shared: NodeMaterialBuildStateSharedData) {
        super("noise");
        const material = shared.nodeMaterial;
        this.sheets = new SheetBank(shared.scene.getEngine());
        for (const list of [shared.blockingBlocks, shared.blocksWithDefines, shared.repeatableContentBlocks]) list.push(this);
        shared.bindableBlocks.unshift(this);

        // Unlike a block's `bind`, this is called for every mesh, of a frozen material too.
        const onBind = material.onBindObservable.add((mesh) => this.bindAll(material.getEffect(), mesh));
        const onEffect = material.onEffectCreatedObservable.add(freeBufferWithEffect);
        const end = (): void => {
            for (const observer of [onBind, onEffect, onBuild, onDispose]) observer.remove(true);
            this.sheets.dispose();
            for (const surface of this.surfaces.values()) surface.dispose();
        };
        const onDispose = material.onDisposeObservable.add(end);
        const onBuild = material.onBuildObservable.add(() => {
            // The new build takes hold first, so that the tiles that both use are not made again.
            const latest = material["_sharedData"] as NodeMaterialBuildStateSharedData;
            runtimes.get(latest)?.sheets.bind();
            if (latest !== shared) end();
        });
    }

    /** Makes a name unique within the material. */
    nextSuffix(): string {
        return `_${this.count++}`;
    }

    /** Textures are made here and not while binding: in WebGL, making or freeing one unbinds others. */
    override isReady(mesh: AbstractMesh): boolean {
        this.sheets.bind();
        for (const surface of this.surfaces.values()) if (!surface.select(mesh)) return false;
        return true;
    }

    /** Babylon calls this right after `isReady`, so the mesh is still selected. */
    override prepareDefines(defines: NodeMaterialDefines): void {
        for (const [name, value] of this.defines) defines.setValue(name, value(), true);
    }

    override replaceRepeatableContent(vertexState: NodeMaterialBuildState, defines: NodeMaterialDefines, mesh?: AbstractMesh): void {
        if (mesh && vertexState.shaderLanguage === ShaderLanguage.WGSL) mendVertexShader(vertexState, defines, mesh);
    }

    /** First of the material's blocks, so that a frozen material's ramp can still change before any texture is bound. */
    override bind(effect: Effect, _material: NodeMaterial, mesh?: Mesh): void {
        if (mesh) this.sheets.bind();
        else this.bindAll(effect);
    }

    private bindAll(effect: Effect, mesh?: AbstractMesh): void {
        if (mesh) for (const surface of this.surfaces.values()) surface.bind(effect, mesh);
        this.sheets.bind(effect);
        for (const setUniform of this.uniforms) setUniform(effect);
    }
}
