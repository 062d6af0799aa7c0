import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { propertyOptions } from "../../src/options/optionTable.js";
import type { SpecPart } from "../../src/plan/noiseSpec.js";
import { NoiseBlock, type OptionPorts, type OptionProperties } from "../common/noiseBlock.js";
import type { Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";

export interface AnisoFilterWeightsBlock extends OptionPorts<"AnisoFilterWeights">, OptionProperties<"AnisoFilterWeights"> {}

/** Anti-aliasing: fades each subband by how much of it a pixel can show. It wraps the fragment `anisoFilterWeights`. */
export class AnisoFilterWeightsBlock extends NoiseBlock {
    /** For an OctaveSum. */
    readonly filterWeights: NodeMaterialConnectionPoint = this.addLink(
        "filterWeights",
        Direction.Output,
        AnisoFilterWeightsBlock,
        "AnisoFilterWeightsBlock",
    );

    constructor(name = "AnisoFilterWeights") {
        super(name);
        this.addOptionPorts("AnisoFilterWeights", ["filterWidth", "spacing"]);
    }

    override getClassName(): string {
        return "AnisoFilterWeightsBlock";
    }

    /** @internal */
    describe(wires: Wires): SpecPart {
        return this.describeOptions(wires, "AnisoFilterWeights");
    }
}

registerBlock(AnisoFilterWeightsBlock, propertyOptions("AnisoFilterWeights"));
