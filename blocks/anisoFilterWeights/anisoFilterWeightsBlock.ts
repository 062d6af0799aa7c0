import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { ResolvedNoiseOptions as Options } from "../../src/options/noiseOptions.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { registerBlock } from "../common/registerBlock.js";
import { OctaveSumBlock } from "../octaveSum/octaveSumBlock.js";

/** Anti-aliasing: fades each subband by how much of it a pixel can show. */
export class AnisoFilterWeightsBlock extends NoiseBlock {
    /** Default "anisotropic". */
    declare filter: Options["filter"];
    /** "vertex" measures the footprint per vertex, as the paper does, on rigid meshes with "uv" mapping. Default "pixel". */
    declare filterStage: Options["filterStage"];
    /** Weighs each subband at its centre, or at three radial points. Default 1. */
    declare filterPoints: Options["filterPoints"];

    /** Standard deviation of the Gaussian filter, in pixels. Default 0.6. */
    readonly filterWidth = this.addInput("filterWidth");
    /** Where the noise moves vertices, the distance between them, which stands in for the pixel. Default 0. */
    readonly spacing = this.addInput("spacing");

    /** For an OctaveSum. */
    readonly filterWeights = this.addLink("filterWeights", Direction.Output, OctaveSumBlock, "AnisoFilterWeightsBlock");

    constructor(name = "AnisoFilterWeights") {
        super(name);
    }

    override getClassName(): string {
        return "AnisoFilterWeightsBlock";
    }

    /** @internal The OctaveSum writes the code. */
    emit(): void {}
}

registerBlock(AnisoFilterWeightsBlock, ["filter", "filterStage", "filterPoints"]);
