import { ImageSourceBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/imageSourceBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { ResolvedNoiseOptions as Options } from "../../src/options/noiseOptions.js";
import type { ColorStop, ColorStopInput } from "../../src/options/stops.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { registerBlock } from "../common/registerBlock.js";
import type { ShaderHost } from "../common/shaderHost.js";
import { emitRamp } from "./emitRamp.js";

/** A colour ramp with alpha that stays right at a distance: it is blurred by the variance that filtering took from the noise. */
export class ColorLUTBlock extends NoiseBlock {
    /** What the ramp does past its ends. Default "clamp". */
    declare rampMode: Options["rampMode"];
    /** Default true. False gives a plain lookup. */
    declare filterRamp: Options["filterRamp"];
    /** Gives linear colour, as PBR's `baseColor` expects. Default false. */
    declare convertToLinearSpace: boolean;

    /** The position on the ramp: an OctaveSum's `output`. Required. */
    readonly input = this.addInput("input");
    /** An OctaveSum's `variance`. Unwired, it is that of the OctaveSum on `input`, if one is wired straight in. */
    readonly variance = this.addInput("variance");
    /** Gain on `input`, about 0.5. Default 1. */
    readonly contrast = this.addInput("contrast");
    /** Added to the position, and filtered over the pixel: a distance makes stripes or rings. Default 0. */
    readonly phase = this.addInput("phase");
    /** A texture whose middle row is the ramp, in place of `colors`. Give it mipmaps. */
    readonly source = this.addLink("source", Direction.Input, ImageSourceBlock, "ImageSourceBlock");

    readonly rgba = this.addOutput("rgba", Types.Color4);
    readonly rgb = this.addOutput("rgb", Types.Color3);
    readonly a = this.addOutput("a");

    constructor(name = "ColorLUT") {
        super(name);
    }

    /** The stops, sorted. Assign a new array to change them; no rebuild is needed. Default black to white. */
    get colors(): readonly ColorStop[] {
        return this.getProperty("colors") as ColorStop[];
    }

    set colors(stops: readonly ColorStopInput[]) {
        this.setProperty("colors", stops);
    }

    override getClassName(): string {
        return "ColorLUTBlock";
    }

    /** @internal */
    emit(host: ShaderHost): void {
        emitRamp(host, this);
    }
}

registerBlock(ColorLUTBlock, ["colors", "rampMode", "filterRamp"], {
    convertToLinearSpace: { kind: "boolean", description: "Gives linear colour, for PBR", default: false },
});
