import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { ResolvedNoiseOptions as Options } from "../../src/options/noiseOptions.js";
import { NOISE_FRAGMENT } from "../common/fragments.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { floatAt } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";
import type { ShaderHost } from "../common/shaderHost.js";
import { OctaveSumBlock } from "../octaveSum/octaveSumBlock.js";
import { emitClock, emitSurface, SUBBAND_FRAGMENT, subbandSymbols } from "./subbandCode.js";

/** The noise tiles, and the coordinates and the moment at which they are read. Rebuild the material after changing a property. */
export class SubbandSampleBlock extends NoiseBlock {
    /** Picks the pattern. Default 1. */
    declare seed: Options["seed"];
    /** Oriented subbands per scale. Default 4. */
    declare orientations: Options["orientations"];
    /** Side of a tile, in texels. Default 256. */
    declare tileSize: Options["tileSize"];
    /** How tiles cover the plane. Default "periodic". */
    declare tiling: Options["tiling"];
    /** Where coordinates come from while `uv` is unwired. Default "auto". */
    declare mapping: Options["mapping"];
    /** Which UV set to read. Default 1. */
    declare uvSet: Options["uvSet"];
    /** With "object" the pattern scales with the mesh. Default "world". */
    declare units: Options["units"];
    /** Adds the scene's clock to `time`. Default false. */
    declare clock: Options["clock"];

    /** Coordinates, used as they are. A UV attribute wired straight in is compensated like the mesh's own. */
    readonly uv = this.addInput("uv", Types.Vector2);
    /** Cycles per unit in the first octave. Default 4. */
    readonly frequency = this.addInput("frequency");
    /** Length over which the noise repeats exactly. */
    readonly period = this.addInput("period");
    /** Seconds. Unwired, and without `clock`, the noise is still. */
    readonly time = this.addInput("time");
    /** Whole changes per second. Default 1. */
    readonly speed = this.addInput("speed");
    /** Seconds after which the animation repeats exactly. */
    readonly loop = this.addInput("loop");
    /** Units per second along U and V. */
    readonly drift = this.addInput("drift", Types.Vector2);
    /** Units by which the lookup moves for each unit of `warpU` and `warpV`. Default 0.1. */
    readonly warp = this.addInput("warp");
    /** Displaces the lookup along U. An OctaveSum's `value` brings its gradient and removed variance along. */
    readonly warpU = this.addInput("warpU");
    /** The same along V. */
    readonly warpV = this.addInput("warpV");

    /** For an OctaveSum. */
    readonly subbands = this.addLink("subbands", Direction.Output, OctaveSumBlock, "SubbandSampleBlock");
    /** The first scale's subbands at 0°, 45°, 90° and 135°, over plain UVs, with no compensation or filter. */
    readonly bands = this.addOutput("bands", Types.Vector4);

    constructor(name = "SubbandSample") {
        super(name);
    }

    override getClassName(): string {
        return "SubbandSampleBlock";
    }

    /** @internal */
    emit(host: ShaderHost): void {
        if (!this.bands.hasEndpoints) return;
        host.include("noise", [NOISE_FRAGMENT], {});
        const { variable } = emitSurface(host, this, { mapping: "uv", deformation: "attached", compensated: false });
        host.include(host.suffix, [SUBBAND_FRAGMENT], { ...subbandSymbols(host, this, ["V0"]), PLAIN_BANDS: true });
        host.write(
            this.bands,
            `noisePlainBands${host.suffix}(${variable}.coord.xy, ${floatAt(host, this.frequency)}, ${emitClock(host, this)})`,
        );
    }
}

registerBlock(SubbandSampleBlock, ["seed", "orientations", "tileSize", "tiling", "mapping", "uvSet", "units", "clock"]);
