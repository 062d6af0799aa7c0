import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { declareReflectionMatrix } from "../../compat/reflectionMatrix.js";
import { type BumpSpec, compileBump } from "../../src/bump/compileBump.js";
import type { Compiled, Target } from "../../src/shader/program.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { codeAt, optionParams, paramAt, type Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";

/** The relief while `height` is unwired. */
export const DEFAULT_HEIGHT = 0.01;

/**
 * Turns a noise's gradient into a normal and a roughness for PBR. It is a block of its own so that a ramp over the same noise can
 * drive `height`. To layer bumps, wire one's outputs to the next one's `worldNormal` and `roughness`.
 */
export class NoiseBumpBlock extends NoiseBlock {
    /** An OctaveSum's `gradient`. Unwired, the normal stays as it is. */
    readonly gradient = this.addInput("gradient", Types.Vector3);
    /** An OctaveSum's `slopeVariance`. Default 0. */
    readonly slopeVariance = this.addInput("slopeVariance");
    /** Height of the relief, in world units per standard deviation. Default 0.01. */
    readonly height = this.addInput("height");
    /** Roughness of the surface between the bumps. Default 0.6. */
    readonly roughness = this.addInput("roughness");
    /** Default: the normal of a rigid mesh. Wire it for bones and morphs. A mesh without normals is flat-shaded. */
    readonly worldNormal = this.addInput("worldNormal", Types.Vector4, Types.Vector3);

    /** For PBR's `perturbedNormal`, or a light block's `worldNormal`. */
    readonly perturbedNormal = this.addOutput("perturbedNormal", Types.Vector4);
    /** `roughness`, widened by the bumps that are too small to see. */
    readonly filteredRoughness = this.addOutput("filteredRoughness");

    constructor(name = "NoiseBump") {
        super(name);
    }

    override getClassName(): string {
        return "NoiseBumpBlock";
    }

    /** @internal */
    override compile(wires: Wires, target: Target): Compiled {
        const isChained = this.worldNormal.sourceBlock instanceof NoiseBumpBlock;
        const spec: BumpSpec = {
            params: {
                ...optionParams<BumpSpec["params"]>(wires, [this.roughness]),
                height: paramAt(wires, this.height, DEFAULT_HEIGHT),
                slopeVariance: paramAt(wires, this.slopeVariance, 0),
            },
            gradient: codeAt(wires, this.gradient),
            normal: this.worldNormal.isConnected ? `${wires.read(this.worldNormal)}.xyz` : undefined,
            // In a chain, the first bump has supplied the face's normal.
            hasNormals: isChained ? undefined : { define: "NORMAL" },
        };
        return compileBump(spec, target);
    }

    protected override write(state: NodeMaterialBuildState): void {
        declareReflectionMatrix(state);
        super.write(state);
    }
}

registerBlock(NoiseBumpBlock, []);
