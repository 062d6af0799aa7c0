import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { PortableBlock } from "./portableBlock.js";
import { StageText } from "./stageText.js";

/** An output block that is built last, and writes to both stages. Babylon builds outputs in the order in which they were added. */
export abstract class ClosingBlock extends PortableBlock {
    constructor(name: string) {
        super(name, NodeMaterialBlockTargets.Fragment, true);
        this._isUnique = true;
    }

    /** Called when all other blocks have written their code. */
    protected abstract close(vertex: StageText, fragment: StageText): void;

    /** @internal */
    override build(state: NodeMaterialBuildState, activeBlocks: NodeMaterialBlock[]): boolean {
        for (const output of state.sharedData.fragmentOutputNodes) if (!(output instanceof ClosingBlock)) output.build(state, activeBlocks);
        return super.build(state, activeBlocks);
    }

    protected write(state: NodeMaterialBuildState): void {
        this.close(new StageText(state._vertexState), new StageText(state));
    }
}
