import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { NodeMaterialBuildStateSharedData } from "@babylonjs/core/Materials/Node/nodeMaterialBuildStateSharedData.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { BuildStage } from "../../compat/buildStage.js";
import { fitDeviceLimits } from "../../compat/deviceLimits/fitDeviceLimits.js";
import { watchDrawnMesh } from "../../compat/drawnMesh.js";
import { freeBufferWithEffect } from "../../compat/effectBuffer.js";
import { latestBuild } from "../../compat/materialBuild.js";
import { mendVertexShader } from "../../compat/mendVertexShader.js";
import { type MeshReader, shareReadiness } from "../../compat/sharedReadiness.js";
import { watchChanges } from "../../runtime/changeWatch.js";
import type { Memo } from "../../src/plan/memo.js";
import { ProgramRuntime } from "../../runtime/programRuntime.js";
import type { HostInput } from "../../src/shader/program.js";
import type { Language } from "../../src/shader/syntax.js";

const runtimes = new WeakMap<NodeMaterialBuildStateSharedData, MaterialRuntime>();

/**
 * Ties the programs of one build to its node material. Babylon calls only blocks for defines and binding, so this is one; it is
 * never part of the graph. It lives until the material is rebuilt or disposed.
 */
export class MaterialRuntime extends NodeMaterialBlock implements MeshReader {
    readonly programs: ProgramRuntime;
    /** Those that the vertex stage has declared. */
    readonly declaredInputs = new Set<HostInput>();
    private count = 0;
    private drawn?: AbstractMesh;
    /** Whether Babylon has left the blocks unbound for this draw, since the last was of the same material. */
    private isCached = false;
    private endMeshWatch?: () => void;
    private endSharing?: () => void;

    /** The runtime of the build under way. */
    static of({ state: { sharedData }, language }: BuildStage): MaterialRuntime {
        const runtime = runtimes.get(sharedData) ?? new MaterialRuntime(sharedData, language);
        runtimes.set(sharedData, runtime);
        return runtime;
    }

    private constructor(shared: NodeMaterialBuildStateSharedData, language: Language) {
        super("noise");
        const material = shared.nodeMaterial;
        this.programs = new ProgramRuntime(shared.scene, language);
        for (const list of [shared.blockingBlocks, shared.blocksWithDefines, shared.repeatableContentBlocks]) list.push(this);
        shared.bindableBlocks.unshift(this);
        fitDeviceLimits(material);

        // Unlike a block's `bind`, this is called for every mesh, of a frozen material too.
        const onBind = material.onBindObservable.add((mesh) => {
            this.programs.bind(material.getEffect(), this.isCached, mesh, this.drawn);
            this.isCached = true;
        });
        const onEffect = material.onEffectCreatedObservable.add(({ effect }) => freeBufferWithEffect(effect));
        const endWatch = watchChanges(material, this.programs);
        const end = (): void => {
            for (const observer of [onBind, onEffect, onBuild, onDispose]) observer.remove(true);
            endWatch();
            this.endMeshWatch?.();
            this.endSharing?.();
            this.programs.dispose();
        };
        const onDispose = material.onDisposeObservable.add(end);
        const onBuild = material.onBuildObservable.add(() => {
            // The new build takes hold first, so that the tiles that both use are not made again.
            const latest = latestBuild(material);
            runtimes.get(latest)?.programs.prepare();
            if (latest !== shared) return end();
            this.endSharing = shareReadiness(material);
            if (this.programs.varies) this.endMeshWatch = watchDrawnMesh(material, (mesh) => (this.drawn = mesh));
        });
    }

    /** Makes a name unique within the material. */
    nextSuffix(): string {
        return `_${this.count++}`;
    }

    override isReady(mesh: AbstractMesh): boolean {
        return this.programs.prepare(mesh);
    }

    noteMesh(facts: Memo, mesh: AbstractMesh): boolean {
        if (!this.programs.select(mesh)) return false;
        this.programs.noteSelected(facts);
        return true;
    }

    /** Babylon calls this right after `isReady`, so the mesh is still selected. */
    override prepareDefines(defines: NodeMaterialDefines): void {
        this.programs.setDefines((name, value) => defines.setValue(name, value, true));
    }

    override replaceRepeatableContent(vertexState: NodeMaterialBuildState, defines: NodeMaterialDefines, mesh?: AbstractMesh): void {
        if (mesh && vertexState.shaderLanguage === ShaderLanguage.WGSL) mendVertexShader(vertexState, defines, mesh);
    }

    /** First of the material's blocks, so that a ramp can still change before any texture is bound. */
    override bind(effect: Effect, _material: NodeMaterial, mesh?: Mesh): void {
        this.programs.prepare();
        this.isCached = false;
        // Post-processes, procedural textures and particles have no `onBindObservable`.
        if (!mesh) this.programs.bind(effect, false);
    }
}
