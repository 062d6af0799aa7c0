import { PropertyTypeForEdition } from "@babylonjs/core/Decorators/nodeDecorator.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets as Targets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ClosingBlock } from "../../compat/closingBlock.js";
import { showInEditor } from "../../compat/editableProperties.js";
import { expectEnvironment } from "../../compat/liveEnvironment.js";
import { loadInNativeLanguage } from "../../compat/nativeLanguage.js";
import type { StageText } from "../../compat/stageText.js";
import { addTwoSidedLighting } from "../../compat/twoSidedLighting.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { checkFormatVersion, registerClass } from "../common/savedClass.js";
import { SceneFollower } from "./sceneFollower.js";

const FORMAT_VERSION = 1;

/**
 * Makes a graph follow the scene as a PBRMaterial does: fading, clip planes, fog, a late environment, the prepass and more.
 * It is an output of the graph, beside the vertex and fragment outputs. Wire it to values that the vertex output depends on.
 */
export class SceneSettingsBlock extends ClosingBlock {
    /** In object space, after morphs. */
    readonly position = this.addInput("position", Types.Vector3);
    /** The matrix of the mesh or instance, without bones. */
    readonly world = this.addInput("world", Types.Matrix);
    /** What the vertex output projects. */
    readonly worldPosition = this.addInput("worldPosition", Types.Vector4);
    readonly worldNormal = this.addInput("worldNormal", Types.Vector4);
    /**
     * For a graph that moves vertices: an InputBlock with how far, in world units per standard deviation. Shadows, depth and
     * bounds then follow.
     */
    readonly displacement = this.addInput("displacement", Types.Float, true);
    /** Multiplies the material's `alpha`, without turning blending on. Default 1. */
    readonly opacity = this.addInput("opacity", Types.Float, true, Targets.Fragment);

    /** Lights back faces as if they were in front, once `backFaceCulling` is off. The material has a property of this name too. */
    twoSidedLighting = false;

    constructor(name = "scene settings") {
        super(name);
    }

    override getClassName(): string {
        return "SceneSettingsBlock";
    }

    private addInput(name: string, type: Types, optional = false, stage = Targets.Vertex): NodeMaterialConnectionPoint {
        return this.registerInput(name, type, optional, stage).inputs.at(-1)!;
    }

    override initialize({ sharedData }: NodeMaterialBuildState): void {
        addTwoSidedLighting(sharedData.nodeMaterial, this);
        expectEnvironment(sharedData);
    }

    protected close(vertex: StageText, fragment: StageText): void {
        // Babylon reports an unwired input itself.
        if (this.inputs.every((port) => port.isOptional || port.isConnected)) new SceneFollower(this, vertex, fragment);
    }

    override serialize(): Record<string, unknown> {
        return { ...super.serialize(), formatVersion: FORMAT_VERSION, ...this.savedProperties() };
    }

    protected savedProperties(): Record<string, unknown> {
        return { twoSidedLighting: this.twoSidedLighting };
    }

    protected loadProperties(saved: Record<string, unknown>): void {
        checkFormatVersion(this, saved, FORMAT_VERSION);
        this.twoSidedLighting = Boolean(saved.twoSidedLighting);
    }
}

registerClass(SceneSettingsBlock);
showInEditor(SceneSettingsBlock, "SCENE", [{ key: "twoSidedLighting", label: "Two-sided lighting", type: PropertyTypeForEdition.Boolean }]);
loadInNativeLanguage((block) => block instanceof NoiseBlock || block instanceof SceneSettingsBlock);
