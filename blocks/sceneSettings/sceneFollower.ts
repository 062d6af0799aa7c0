import { Constants } from "@babylonjs/core/Engines/constants.js";
import { BindClipPlane, PrepareDefinesForClipPlanes } from "@babylonjs/core/Materials/clipPlaneMaterialHelper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { BindBonesParameters, PrepareDefinesForOIT } from "@babylonjs/core/Materials/materialHelper.functions.js";
import type { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import type { PBRMetallicRoughnessBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/pbrMetallicRoughnessBlock.js";
import type { ReflectionBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/reflectionBlock.js";
import type { BonesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/bonesBlock.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { allowBakedAnimation } from "../../compat/bakedAnimation.js";
import { fogInLinearLight } from "../../compat/linearFog.js";
import { bindIrradianceMap, defineEnvironment, guardEnvironment, isEnvironmentReady } from "../../compat/liveEnvironment.js";
import { latestBuild } from "../../compat/materialBuild.js";
import type { MeshReader } from "../../compat/sharedReadiness.js";
import type { StageText } from "../../compat/stageText.js";
import { isMirrored } from "../../compat/twoSidedLighting.js";
import type { Memo } from "../../src/plan/memo.js";
import { PreviousMatrices } from "../../runtime/previousMatrices.js";
import { reportUnfollowedSettings } from "../../runtime/unfollowedSettings.js";
import { sourceOf } from "../common/ports.js";
import { DisplacedShape } from "./displacedShape.js";
import { type SceneNames, writeSceneCode } from "./writeSceneCode.js";

/** PBRMaterial's default. */
const ALPHA_CUT_OFF = 0.4;

/** For each material, what ends the follower of its latest build. */
const endings = new WeakMap<NodeMaterial, () => void>();

/** What is read of a SceneSettingsBlock. */
type Settings = Record<keyof SceneNames | "displacement", NodeMaterialConnectionPoint> & { twoSidedLighting: boolean };

/**
 * Sets the defines and uniforms of a SceneSettingsBlock's code, for one build of a material. Babylon calls only blocks for that,
 * so this is one; it is never part of the graph.
 */
export class SceneFollower extends NodeMaterialBlock implements MeshReader {
    private readonly material: NodeMaterial;
    private readonly pbr?: PBRMetallicRoughnessBlock;
    private readonly reflection?: ReflectionBlock;
    private readonly shape?: DisplacedShape;
    private readonly hasOwnPrePass: boolean;
    private readonly builtWithLogarithmicDepth: boolean;
    private readonly previous = new PreviousMatrices();

    constructor(
        private readonly settings: Settings,
        vertex: StageText,
        fragment: StageText,
    ) {
        super("scene");
        const shared = fragment.state.sharedData;
        const material = (this.material = shared.nodeMaterial);
        endings.get(material)?.();
        const built = <Block>(className: string): Block | undefined =>
            shared.blocksWithDefines.find((block) => block.getClassName() === className) as Block | undefined;
        const pbr = (this.pbr = built<PBRMetallicRoughnessBlock>("PBRMetallicRoughnessBlock"));
        const reflection = (this.reflection = built<ReflectionBlock>("ReflectionBlock"));
        const fog = built<FogBlock>("FogBlock");
        const bones = built<BonesBlock>("BonesBlock");
        const morphs = built<NodeMaterialBlock>("MorphTargetsBlock");
        this.hasOwnPrePass = Boolean(built("PrePassOutputBlock"));
        this.builtWithLogarithmicDepth = Boolean(material.useLogarithmicDepth);

        const nameAt = (port: keyof SceneNames): string => settings[port].associatedVariableName;
        const names = {
            position: nameAt("position"),
            world: nameAt("world"),
            worldPosition: nameAt("worldPosition"),
            worldNormal: nameAt("worldNormal"),
            opacity: settings.opacity.isConnected ? nameAt("opacity") : "1.0",
        };
        writeSceneCode(vertex, fragment, names, Boolean(built("ClipPlanesBlock")));
        if (reflection) guardEnvironment(fragment, reflection);
        if (fog && sourceOf(fog.input) === pbr?.lighting && fog.fogColor.isConnectedToInputBlock) fogInLinearLight(fragment, fog);
        if (bones) allowBakedAnimation(vertex, bones);

        for (const list of [shared.blockingBlocks, shared.blocksWithDefines, shared.forcedBindableBlocks]) list.push(this);
        // Babylon binds morphs once for all meshes of a material, and bones too if it is frozen.
        if (morphs) shared.forcedBindableBlocks.push(morphs);
        const onBind = material.onBindObservable.add((mesh) => material.isFrozen && BindBonesParameters(mesh, material.getEffect()));

        if (settings.displacement.isConnected) {
            const shading = [pbr, fog, ...(pbr?.inputs.map((port) => port.sourceBlock) ?? []).filter((block) => block?.isUnique)];
            this.shape = new DisplacedShape(settings.displacement, names, vertex, fragment, shading);
            // First, so that what else edits the shaders sees those of the pass.
            shared.repeatableContentBlocks.unshift(this);
        }

        const end = (): void => {
            endings.delete(material);
            for (const observer of [onBind, onBuild, onDispose]) observer.remove(true);
            this.shape?.dispose();
        };
        // A later build ends this follower itself, unless the graph has lost the block.
        const onBuild = material.onBuildObservable.add(() => latestBuild(material) !== shared && end());
        const onDispose = material.onDisposeObservable.add(end);
        endings.set(material, end);
    }

    private get environment(): BaseTexture | null | undefined {
        return this.reflection && !this.shape?.pass ? (this.reflection.texture ?? this.material.getScene().environmentTexture) : undefined;
    }

    override isReady(): boolean {
        const { material, environment } = this;
        // Babylon's output blocks read this setting only while they are built.
        if (Boolean(material.useLogarithmicDepth) !== this.builtWithLogarithmicDepth) {
            material.build();
            // Of itself, a build reaches only the render pass in which it ends.
            material.onBuildObservable.addOnce(() => material.markDirty(true));
            return false;
        }
        this.shape?.findRenderers();
        return !environment || isEnvironmentReady(environment);
    }

    noteMesh(facts: Memo, mesh: AbstractMesh): boolean {
        facts.note(this.material.needAlphaTestingForMesh(mesh));
        return !this.shape?.pass && !mesh.bakedVertexAnimationManager;
    }

    override prepareDefines(defines: NodeMaterialDefines, material: NodeMaterial, mesh?: AbstractMesh): void {
        if (!mesh) return;
        const scene = material.getScene();
        if (defines.CLIPPLANE === undefined) for (const plane of ["", 2, 3, 4, 5, 6]) defines.setValue(`CLIPPLANE${plane}`, false);
        if (PrepareDefinesForClipPlanes(material, scene, defines)) defines.markAsUnprocessed();
        // Each thin instance may have a scale of its own.
        defines.setValue("NONUNIFORMSCALING", mesh.nonUniformScaling || mesh.hasThinInstances, true);
        defines.setValue("POINTSIZE", material.pointsCloud, true);
        defines.setValue("BAKED_VERTEX_ANIMATION_TEXTURE", Boolean(mesh.bakedVertexAnimationManager?.isEnabled), true);
        if (this.shape?.pass) this.shape.prepareDefines(defines);
        else this.prepareShadingDefines(defines, mesh);
        // Babylon's helpers add defines without listing them.
        if (defines.isDirty) defines.rebuild();
    }

    private prepareShadingDefines(defines: NodeMaterialDefines, mesh: AbstractMesh): void {
        const { material, pbr, settings } = this;
        const scene = material.getScene();
        const blends = Boolean(material.needAlphaBlendingForMesh(mesh));
        const tests = Boolean(material.needAlphaTestingForMesh(mesh)) && !pbr?.useAlphaTest;
        const shines = blends && pbr !== undefined && !pbr.unlit && (material.alpha < 1 || settings.opacity.isConnected);
        const { alphaMode } = material;
        const premultiplied = alphaMode === Constants.ALPHA_PREMULTIPLIED || alphaMode === Constants.ALPHA_PREMULTIPLIED_PORTERDUFF;
        defines.setValue("NOISE_ALPHA_TEST", tests, true);
        defines.setValue("NOISE_CUTOUT", tests && !blends, true);
        defines.setValue("NOISE_SHINE_OVER_ALPHA", shines, true);
        defines.setValue("NOISE_PREMULTIPLIED", premultiplied, true);
        PrepareDefinesForOIT(scene, defines, blends);

        const twoSided = settings.twoSidedLighting && !material.backFaceCulling;
        defines.setValue("TWOSIDEDLIGHTING", twoSided, true);
        defines.setValue("MIRRORED", twoSided && isMirrored(scene), true);
        defineEnvironment(defines, this.environment?.irradianceTexture);
        // An unlit colour is sRGB, and a pipeline that processes the image takes linear light.
        defines.setValue("NOISE_TO_LINEAR", !pbr && material.imageProcessingConfiguration.applyByPostProcess, true);
        if (!pbr) defines.setValue("UNLIT", true);

        const prePass = defines.PREPASS && !this.hasOwnPrePass;
        defines.setValue("NOISE_PREPASS", prePass, true);
        defines.setValue("NOISE_VELOCITY", prePass && (defines.PREPASS_VELOCITY || defines.PREPASS_VELOCITY_LINEAR), true);
    }

    override replaceRepeatableContent(_vertexState: NodeMaterialBuildState, defines: NodeMaterialDefines): void {
        this.shape?.rewrite(defines);
    }

    override bind(effect: Effect, material: NodeMaterial, mesh?: Mesh, subMesh?: SubMesh): void {
        const defines = subMesh?.materialDefines as NodeMaterialDefines | undefined;
        if (!mesh || !subMesh || !defines) return;
        const scene = material.getScene();
        const camera = scene.activeCamera;
        reportUnfollowedSettings(material, mesh);
        effect.setFloat3("noiseFade", material.alpha, mesh.visibility, ALPHA_CUT_OFF);
        BindClipPlane(effect, material, scene);
        this.shape?.bind(effect);
        if (defines.POINTSIZE) effect.setFloat("pointSize", material.pointSize);
        if (defines.BAKED_VERTEX_ANIMATION_TEXTURE) mesh.bakedVertexAnimationManager?.bind(effect, Boolean(defines.INSTANCES));
        if (defines.ORDER_INDEPENDENT_TRANSPARENCY) scene.depthPeelingRenderer?.bind(effect);
        if (defines.USEIRRADIANCEMAP && this.environment?.irradianceTexture) bindIrradianceMap(effect, this.environment.irradianceTexture);
        if (defines.NOISE_PREPASS && camera) {
            effect.setMatrix("u_ViewNow", scene.getViewMatrix());
            effect.setFloat2("noiseDepthRange", camera.minZ, camera.maxZ);
        }
        if (defines.NOISE_VELOCITY && camera) {
            const drawn = subMesh.getEffectiveMesh();
            const frame = scene.getFrameId();
            effect.setMatrix("u_ViewProjectionNow", scene.getTransformMatrix());
            effect.setMatrix("noisePreviousViewProjection", this.previous.step(camera, scene.getTransformMatrix(), frame));
            effect.setMatrix("noisePreviousWorld", this.previous.step(drawn, drawn.getWorldMatrix(), frame));
        }
    }
}
