import { ShaderStore } from "@babylonjs/core/Engines/shaderStore.js";
import type { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildStateSharedData } from "@babylonjs/core/Materials/Node/nodeMaterialBuildStateSharedData.js";
import type { ShadowDepthWrapper } from "@babylonjs/core/Materials/shadowDepthWrapper.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { DepthRenderer } from "@babylonjs/core/Rendering/depthRenderer.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { StageText } from "./stageText.js";

// Babylon draws a mesh's shape alone in several passes: shadow maps, depth, the geometry buffer, effect layers and outlines. Each
// has a vertex shader of its own, which knows nothing of displacement. Here such a pass keeps its fragment shader, and gets the
// material's vertex shader. ShadowDepthWrapper would serve only shadows, only once the mesh has been on screen, and would run
// all the lighting for each texel of the map.

/** One of those passes, as it is set up for one mesh. */
export interface ShapePass {
    /** The name of Babylon's shader. */
    shader: string;
    defines: string;
    uniforms: string[];
}

/** What a draw wrapper of such a pass holds in place of Babylon's effect. */
interface Graft extends ShapePass {
    owner?: ShapePasses;
    effect: Effect | null;
    materialDefines: DrawWrapper["defines"];
}

const SHADOW_UNIFORMS = ["biasAndScaleSM", "depthValuesSM", "lightDataSM", "softTransparentShadowSM"];
const SHADERS = ["depth", "geometry", "glowMapGeneration", "outline"];
/** Forms of those shaders that need varyings which a node material does not write. */
const TEXTURED = /#define (ALPHATEST|EMISSIVE|IRRADIANCE|VERTEXALPHA)\b/;
const BLOCK_LISTS = ["blocksWithDefines", "blockingBlocks", "bindableBlocks", "forcedBindableBlocks", "dynamicUniformBlocks"] as const;

type BlockLists = Record<(typeof BLOCK_LISTS)[number], NodeMaterialBlock[]>;
type IsReady = (this: object, subMesh: SubMesh, useInstances: boolean, third?: unknown) => boolean;

const byMaterial = new WeakMap<Material, ShapePasses>();
const grafts = new WeakMap<DrawWrapper, Graft>();
const patches = new WeakSet<IsReady>();

/** Patches the method in which a class of renderer picks its effect, just before it draws. */
function patchRenderer(renderer: object | null | undefined, method: string): void {
    const original = renderer && (Reflect.get(renderer, method) as IsReady | undefined);
    if (!renderer || !original || patches.has(original)) return;
    const patch: IsReady = function (subMesh, useInstances, third) {
        const ready = original.call(this, subMesh, useInstances, third);
        const passes = byMaterial.get(subMesh.getMaterial() as Material);
        // The outline renderer names its pass; the others draw in the current one.
        return passes ? passes.takeOver(subMesh, useInstances, ready, typeof third === "number" ? third : undefined) : ready;
    };
    patches.add(patch);
    while (!Object.hasOwn(renderer, method)) renderer = Object.getPrototypeOf(renderer) as object;
    Reflect.set(renderer, method, patch);
}

/** Finds the classes through a scene that uses them, so that other apps need not bundle them. */
export function patchRenderers(scene: Scene): void {
    patchRenderer(DepthRenderer.prototype, "isReady");
    patchRenderer(scene._geometryBufferRenderer, "isReady");
    patchRenderer(scene._outlineRenderer, "isReady");
    if (scene.effectLayers) for (const layer of scene.effectLayers) patchRenderer(layer["_thinEffectLayer"], "_internalIsSubMeshReady");
}

/** Has one build of a node material draw its meshes in those passes. */
export class ShapePasses {
    /** The pass that the material is being readied or bound for. */
    current?: ShapePass;

    private readonly material: NodeMaterial;
    private readonly shadowWrapper: ShadowDepthWrapper;
    private blocks?: { all: BlockLists; shape: BlockLists };

    /** @param shading The blocks that play no part in the shape. */
    constructor(
        private readonly shared: NodeMaterialBuildStateSharedData,
        private readonly shading: unknown[],
    ) {
        const material = (this.material = shared.nodeMaterial);
        const wrapper: Pick<ShadowDepthWrapper, "isReadyForSubMesh" | "getEffect" | "standalone" | "dispose"> & { baseMaterial: object } = {
            isReadyForSubMesh: (subMesh, defines, generator, useInstances, passId) => {
                // `forceCompilation` asks from whatever pass is current.
                const passIds = generator.getShadowMap()?.renderPassIds ?? [passId];
                return this.castShadow(subMesh, useInstances, defines.join("\n"), passIds.includes(passId) ? passId : passIds[0]);
            },
            getEffect: (subMesh) => subMesh?._getDrawWrapper() ?? null,
            // `draw` has bound the material already.
            standalone: true,
            baseMaterial: { bindForSubMesh: () => {} },
            dispose: () => {},
        };
        this.shadowWrapper = wrapper as ShadowDepthWrapper;
        material.shadowDepthWrapper ??= this.shadowWrapper;
        byMaterial.set(material, this);
    }

    /** The blocks that Babylon consults for a draw, and the same without those of the shading. */
    private listBlocks(): { all: BlockLists; shape: BlockLists } {
        const [all, shape] = [{} as BlockLists, {} as BlockLists];
        for (const list of BLOCK_LISTS) {
            all[list] = this.shared[list];
            shape[list] = all[list].filter((block) => !this.shading.includes(block));
        }
        return { all, shape };
    }

    private castShadow(subMesh: SubMesh, useInstances: boolean, defines: string, passId: number): boolean {
        const wrapper = subMesh._getDrawWrapper(passId, true)!;
        let graft = grafts.get(wrapper);
        if (graft?.defines !== defines) {
            graft = { shader: "shadowMap", defines, uniforms: SHADOW_UNIFORMS, effect: null, materialDefines: null };
            grafts.set(wrapper, graft);
        }
        return this.draw(subMesh, useInstances, graft, passId);
    }

    /** Replaces the effect that a renderer has just picked. It picks anew when its own defines change. */
    takeOver(subMesh: SubMesh, useInstances: boolean, ready: boolean, passId?: number): boolean {
        const wrapper = subMesh._getDrawWrapper(passId);
        if (!wrapper?.effect || typeof wrapper.defines !== "string") return ready;
        const { effect, defines } = wrapper;
        let graft = grafts.get(wrapper);
        if (graft?.effect !== effect) {
            const shader = effect.name as string;
            if (!ready || !SHADERS.includes(shader) || TEXTURED.test(defines)) return ready;
            grafts.set(wrapper, (graft = { shader, defines, uniforms: effect.getUniformNames(), effect, materialDefines: null }));
        }
        return this.draw(subMesh, useInstances, graft, passId) && ready;
    }

    /** Readies the material in a pass's draw wrapper, and binds it: renderers have no later hook for that. */
    private draw(subMesh: SubMesh, useInstances: boolean, graft: Graft, passId?: number): boolean {
        const { material, shared } = this;
        const scene = material.getScene();
        const engine = scene.getEngine();
        const outerPassId = engine.currentRenderPassId;
        engine.currentRenderPassId = passId ?? outerPassId;
        const wrapper = subMesh._drawWrapper;
        const rendererDefines = wrapper.defines;
        if (graft.owner !== this) {
            graft.owner = this;
            graft.materialDefines = null;
        }
        // With no effect before it, Babylon neither keeps the old one while it compiles nor takes a frozen material as ready.
        if (!graft.materialDefines || wrapper.effect !== graft.effect) wrapper.effect = graft.materialDefines = null;
        wrapper.defines = graft.materialDefines;
        this.current = graft;
        const blocks = (this.blocks ??= this.listBlocks());
        Object.assign(shared, blocks.shape);
        try {
            const mesh = subMesh.getRenderingMesh();
            if (!material.isReadyForSubMesh(mesh, subMesh, useInstances)) return false;
            // Before a scene's first frame there is no view, and the question is only whether the pass is ready.
            if (!scene.getViewMatrix()) return true;
            // Babylon's own effects, drawn in between, rebind textures without telling the scene.
            scene.resetCachedMaterial();
            engine.enableEffect(wrapper);
            material.bindForSubMesh(subMesh.getEffectiveMesh().getWorldMatrix(), mesh, subMesh);
            material.unbind();
            return true;
        } finally {
            Object.assign(shared, blocks.all);
            this.current = undefined;
            graft.materialDefines = wrapper.effect && wrapper.defines;
            graft.effect = wrapper.effect ??= graft.effect;
            wrapper.defines = rendererDefines;
            engine.currentRenderPassId = outerPassId;
        }
    }

    /** Turns the shaders that are about to be compiled into those of the current pass. */
    rewrite(vertex: StageText, fragment: StageText, defines: NodeMaterialDefines, declarations: string, ending: string): void {
        const { shader, uniforms, defines: passDefines } = this.current!;
        // These mean one thing to a pass and another to a material: that it writes normals, say, or that the mesh has them.
        const apart = (code: string): string => code.replace(/\b(NORMAL|SCENE_MRT_COUNT)\b/g, "PASS_$1");
        const lines = apart(passDefines).split("\n");
        const header = `${lines.filter((line) => !(line.split(" ")[1] in defines)).join("\n")}\n`;
        vertex.prepend(header);
        vertex.replace(/void main\(|@vertex/, (entry) => declarations + entry);
        vertex.replace(/}\s*$/, () => `${ending}}`);
        fragment.state.compilationString =
            header + apart(ShaderStore.GetShadersStore(this.material.shaderLanguage)[`${shader}PixelShader`]);
        for (const name of uniforms) if (!vertex.state.uniforms.includes(name)) vertex.state.uniforms.push(name);
    }

    /** Gives the passes back to Babylon. */
    dispose(): void {
        const { material } = this;
        if (material.shadowDepthWrapper === this.shadowWrapper) material.shadowDepthWrapper = null;
        byMaterial.delete(material);
        for (const mesh of material.getScene().meshes) {
            for (const subMesh of mesh.subMeshes ?? []) {
                subMesh._drawWrappers.forEach((wrapper, passId) => {
                    if (grafts.get(wrapper)?.owner === this) subMesh.resetDrawCache(passId);
                });
            }
        }
    }
}
