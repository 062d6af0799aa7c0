import { MeshAttributeExistsBlockTypes } from "@babylonjs/core/Materials/Node/Blocks/meshAttributeExistsBlock.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { AttributeGuardBlock } from "../../compat/attributeGuardBlock.js";
import type { StageText } from "../../compat/stageText.js";
import type { Memo } from "../../src/plan/memo.js";
import { checkFormatVersion, registerClass } from "../common/savedClass.js";
import glsl from "./vertexColors.glsl";
import wgsl from "./vertexColors.wgsl";

const FORMAT_VERSION = 1;

/**
 * A vertex's colour times its instance's, as PBRMaterial reads them. `input` takes the color attribute, and `fallback` the Color4
 * for a mesh without one. The vertex's alpha counts only if the mesh `hasVertexAlpha`.
 */
export class VertexColorsBlock extends AttributeGuardBlock {
    constructor(name = "vertex colors") {
        super(name);
        this.attributeType = MeshAttributeExistsBlockTypes.VertexColor;
        this.target = NodeMaterialBlockTargets.Vertex;
    }

    override getClassName(): string {
        return "VertexColorsBlock";
    }

    protected amend(vertex: StageText): void {
        vertex.declare(vertex.section({ glsl, wgsl }, "declarations"));
        vertex.append(vertex.section({ glsl, wgsl }, "vertex", { color: this.output.associatedVariableName }));
        vertex.state.sharedData.blocksWithDefines.push(this);
    }

    override prepareDefines(defines: NodeMaterialDefines, _material: NodeMaterial, mesh?: AbstractMesh, useInstances = false): void {
        defines.setValue("NOISE_VERTEX_ALPHA", Boolean(mesh?.hasVertexAlpha), true);
        defines.setValue("NOISE_INSTANCE_COLOR", useInstances && Boolean(mesh?.isVerticesDataPresent("instanceColor")), true);
    }

    /** @internal It is a `MeshReader`. */
    noteMesh(facts: Memo, mesh: AbstractMesh): boolean {
        facts.note(mesh.hasVertexAlpha).note(mesh.isVerticesDataPresent("instanceColor"));
        return true;
    }

    override serialize(): Record<string, unknown> {
        return { ...super.serialize(), formatVersion: FORMAT_VERSION };
    }

    protected load(saved: Record<string, unknown>): void {
        checkFormatVersion(this, saved, FORMAT_VERSION);
    }
}

registerClass(VertexColorsBlock);
