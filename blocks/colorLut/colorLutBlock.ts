import { ImageSourceBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/imageSourceBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { samplerStateOf } from "../../runtime/programRuntime.js";
import { compileRamp, type RampSpec } from "../../src/colorLut/compileRamp.js";
import { propertyOptions } from "../../src/options/optionTable.js";
import type { ColorStop, ColorStopInput } from "../../src/options/stops.js";
import { type Compiled, DescriptionError, type Target } from "../../src/shader/program.js";
import { NoiseBlock, type OptionPorts, type OptionProperties } from "../common/noiseBlock.js";
import { paramAt, type Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";
import { noiseAt, noiseBehind } from "../octaveSum/octaveSumBlock.js";

export interface ColorLUTBlock extends OptionPorts<"ColorLUT">, Omit<OptionProperties<"ColorLUT">, "colors"> {}

/**
 * A colour ramp with alpha that stays right at a distance: it is blurred by the variance that filtering took from the noise.
 * It wraps the fragment `colorLut`.
 */
export class ColorLUTBlock extends NoiseBlock {
    /** Gives linear colour, as PBR's `baseColor` expects. Default false. */
    declare convertToLinearSpace: boolean;

    /** The position on the ramp: an OctaveSum's `output`. Required. */
    readonly input = this.addInput("input");
    /** An OctaveSum's `variance`. Unwired, it is that of the OctaveSum on `input`, if one is wired straight in. */
    readonly variance = this.addInput("variance");
    /** Added to the position, and filtered over the pixel: a distance makes stripes or rings. Default 0. */
    readonly phase = this.addInput("phase");
    /** A texture whose middle row is the ramp, in place of `colors`. Give it mipmaps. */
    readonly source = this.addLink("source", Direction.Input, ImageSourceBlock, "ImageSourceBlock");
    /** An OctaveSum's `histogram`, for `input` that is its `output` plus something. Unwired, that of the OctaveSum on `input` or its masks. */
    readonly histogram = this.addInput("histogram", Types.Matrix);

    readonly rgba = this.addOutput("rgba", Types.Color4);
    readonly rgb = this.addOutput("rgb", Types.Color3);
    readonly a = this.addOutput("a");

    constructor(name = "ColorLUT") {
        super(name);
        this.addOptionPorts("ColorLUT", ["input", "variance", "contrast", "phase", "source"]);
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
    override compile(wires: Wires, target: Target): Compiled {
        if (!this.input.isConnected) {
            throw new DescriptionError('has nothing to look up. Connect the "output" of an OctaveSum block to its "input".');
        }
        const variance = this.variance.isConnected ? this.variance : noiseAt(this.input, "output")?.variance;
        const noise = noiseAt(this.histogram, "histogram") ?? noiseBehind(this.input);
        const plan = this.filterRamp ? noise?.planForRamp() : undefined;
        const texture = this.source.isConnected ? wires.texture(this.source) : undefined;
        const spec: RampSpec = {
            settings: this,
            params: { ...this.optionParams<RampSpec["params"]>(wires, "ColorLUT"), phase: paramAt(wires, this.phase, 0) },
            position: wires.read(this.input),
            variance: variance && wires.read(variance),
            histogram: noise && plan && { plan, pixel: wires.read(noise.histogram) },
            linear: this.convertToLinearSpace,
            source: texture ? { texture, state: samplerStateOf(texture) } : undefined,
        };
        return compileRamp(spec, target);
    }
}

registerBlock(ColorLUTBlock, propertyOptions("ColorLUT"), {
    convertToLinearSpace: { kind: "boolean", description: "Gives linear colour, for PBR", default: false },
});
