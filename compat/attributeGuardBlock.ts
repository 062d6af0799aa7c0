import { MeshAttributeExistsBlock } from "@babylonjs/core/Materials/Node/Blocks/meshAttributeExistsBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { StageText } from "./stageText.js";

/** Babylon's MeshAttributeExistsBlock, with its private hooks for building and loading opened to a subclass. */
export abstract class AttributeGuardBlock extends MeshAttributeExistsBlock {
    /** Called once the output has been declared. */
    protected abstract amend(stage: StageText): void;

    protected abstract load(saved: Record<string, unknown>): void;

    protected override _buildBlock(state: NodeMaterialBuildState): this {
        super._buildBlock(state);
        this.amend(new StageText(state));
        return this;
    }

    /** @internal */
    override _deserialize(saved: Record<string, unknown>, scene: Scene, rootUrl: string): void {
        super._deserialize(saved, scene, rootUrl);
        this.load(saved);
    }
}
