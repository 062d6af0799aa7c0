import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { ResolvedNoiseOptions as Options } from "../../src/options/noiseOptions.js";
import { MAX_OCTAVES } from "../../src/options/optionSpec.js";
import { AnisoFilterWeightsBlock } from "../anisoFilterWeights/anisoFilterWeightsBlock.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { registerBlock } from "../common/registerBlock.js";
import type { ShaderHost } from "../common/shaderHost.js";
import { DistortionWeightsBlock } from "../distortionWeights/distortionWeightsBlock.js";
import { SubbandSampleBlock } from "../subbandSample/subbandSampleBlock.js";
import { emitNoise } from "./emitNoise.js";

/** Fuses subbands, distortion weights and filter weights into one shader function, and sums the octaves. */
export class OctaveSumBlock extends NoiseBlock {
    /** The function applied to each octave. Default "fractal", which is none. */
    declare shape: Options["shape"];
    /**
     * Octaves to compile ahead. `octaves` moves freely up to the most that it has been, or up to this; past that the shader is
     * compiled anew. Where a graph computes `octaves`, this is its limit. Default 0: none ahead, and 8 where it is computed.
     */
    declare maxOctaves: number;

    /** From a SubbandSample. Required. */
    readonly subbands = this.addLink("subbands", Direction.Input, SubbandSampleBlock, "SubbandSampleBlock");
    /** From a DistortionWeights. Unwired, nothing is compensated. */
    readonly distortionWeights = this.addLink("distortionWeights", Direction.Input, DistortionWeightsBlock, "DistortionWeightsBlock");
    /** From an AnisoFilterWeights. Unwired, nothing is filtered. */
    readonly filterWeights = this.addLink("filterWeights", Direction.Input, AnisoFilterWeightsBlock, "AnisoFilterWeightsBlock");
    /** 1 to 16; a fraction fades the last one in. Default 4. */
    readonly octaves = this.addInput("octaves");
    /** Amplitude of each octave over the one before. Default 0.5. */
    readonly persistence = this.addInput("persistence");
    /** Frequency of each octave over the one before. Wiring it keeps the octaves apart, which costs more. Default 2. */
    readonly lacunarity = this.addInput("lacunarity");
    /** The surface over which `gradient` is taken. Default: the one that is drawn. */
    readonly worldPosition = this.addInput("worldPosition", Types.Vector4, Types.Vector3);

    /** `0.5 + value / 6`, for a ColorLUT. */
    readonly output = this.addOutput("output");
    /** The signed noise: mean 0 and standard deviation 1 before filtering. */
    readonly value = this.addOutput("value");
    /** The variance that filtering removed from `value`, 0 to 1. */
    readonly variance = this.addOutput("variance");
    /** The filtered gradient of `value` along the surface, in world space. */
    readonly gradient = this.addOutput("gradient", Types.Vector3);
    /** The mean square of the gradient that filtering removed. */
    readonly slopeVariance = this.addOutput("slopeVariance");

    constructor(name = "OctaveSum") {
        super(name);
    }

    override getClassName(): string {
        return "OctaveSumBlock";
    }

    /** @internal */
    emit(host: ShaderHost): void {
        emitNoise(host, this);
    }
}

registerBlock(OctaveSumBlock, ["shape"], {
    maxOctaves: {
        kind: "number",
        description: "Octaves to compile ahead",
        default: 0,
        min: 0,
        max: MAX_OCTAVES,
        slider: [0, MAX_OCTAVES],
        integer: true,
    },
});
