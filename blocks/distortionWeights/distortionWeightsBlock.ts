import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { ResolvedNoiseOptions as Options } from "../../src/options/noiseOptions.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { registerBlock } from "../common/registerBlock.js";
import { OctaveSumBlock } from "../octaveSum/octaveSumBlock.js";

/** The spectrum that the noise should have on the surface, and how the mesh's distortion is undone to reach it. */
export class DistortionWeightsBlock extends NoiseBlock {
    /** Default "heuristic". */
    declare compensation: Options["compensation"];
    /** With "adaptive" features keep their size while bones and morphs stretch the surface. Default "attached". */
    declare deformation: Options["deformation"];
    /**
     * An amplitude per octave, or per octave and orientation, in place of the fractal. New amplitudes show at once; setting
     * the first spectrum, or removing it, needs a rebuild. Default none.
     */
    declare spectrum: Options["spectrum"];

    /** Length of a feature over its width. Default 1, or 6 while `direction` is wired. */
    readonly stretch = this.addInput("stretch");
    /** Direction of the streaks, in radians from +U toward +V; it is added to `direction`. Default 0. */
    readonly angle = this.addInput("angle");
    /** A Vector2 along U and V, or a Vector3 in object space. Its length, 0 to 1, takes the stretch from none to all. */
    readonly direction = this.addInput("direction", Types.Vector2, Types.Vector3, Types.Color3);

    /** For an OctaveSum. */
    readonly distortionWeights = this.addLink("distortionWeights", Direction.Output, OctaveSumBlock, "DistortionWeightsBlock");

    constructor(name = "DistortionWeights") {
        super(name);
    }

    override getClassName(): string {
        return "DistortionWeightsBlock";
    }

    /** @internal The OctaveSum writes the code. */
    emit(): void {}
}

registerBlock(DistortionWeightsBlock, ["compensation", "deformation", "spectrum"]);
