import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { propertyOptions } from "../../src/options/optionTable.js";
import type { SpecPart } from "../../src/plan/noiseSpec.js";
import { NoiseBlock, type OptionPorts, type OptionProperties } from "../common/noiseBlock.js";
import type { Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";

export interface DistortionWeightsBlock extends OptionPorts<"DistortionWeights">, OptionProperties<"DistortionWeights"> {}

/**
 * The spectrum that the noise should have on the surface, and how the mesh's distortion is undone to reach it. New amplitudes in
 * `spectrum` show at once; setting the first spectrum, or removing it, needs a rebuild. It wraps the fragment `distortionWeights`.
 */
export class DistortionWeightsBlock extends NoiseBlock {
    /** A Vector2 along U and V, or a Vector3 in object space. Its length, 0 to 1, takes the stretch from none to all. */
    readonly direction = this.addInput("direction", Types.Vector2, Types.Vector3, Types.Color3);

    /** For an OctaveSum. */
    readonly distortionWeights: NodeMaterialConnectionPoint = this.addLink(
        "distortionWeights",
        Direction.Output,
        DistortionWeightsBlock,
        "DistortionWeightsBlock",
    );

    constructor(name = "DistortionWeights") {
        super(name);
        this.addOptionPorts("DistortionWeights", ["stretch", "angle", "direction"]);
    }

    override getClassName(): string {
        return "DistortionWeightsBlock";
    }

    /** @internal */
    describe(wires: Wires): SpecPart {
        const part = this.describeOptions(wires, "DistortionWeights");
        const source = this.direction.connectedPoint;
        if (!source) return part;
        return {
            ...part,
            direction: { space: source.type === Types.Vector2 ? "surface" : "object", code: wires.read(this.direction) },
            ...(this.stretch.isConnected && { directedStretch: part.params.stretch }),
        };
    }
}

registerBlock(DistortionWeightsBlock, propertyOptions("DistortionWeights"));
