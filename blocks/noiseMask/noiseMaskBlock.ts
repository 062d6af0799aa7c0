import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { compileMask, type MaskSpec } from "../../src/masks/compileMask.js";
import { type MaskName, NOISE_MASKS, type ResolvedMask } from "../../src/masks/maskOptions.js";
import { choice } from "../../src/options/declaration.js";
import { type Compiled, DescriptionError, type Target } from "../../src/shader/program.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { codeAt, sourceOf, type Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";

/** A noise's variance is that of n, of which six make a ramp's length. */
const VARIANCE_PER_RAMP = "36.0";

type PaintedMask = Extract<ResolvedMask, { by: "vertexColor" }>;

/**
 * Says where a noise gathers: by the way a surface faces, its height, its edges or cavities, or a colour. It goes between an OctaveSum
 * and a ColorLUT. A port that is named like a field of the mask has its meaning and default; the other masks' ports are ignored.
 */
export class NoiseMaskBlock extends NoiseBlock {
    /** What the mask goes by. Default "facing". */
    declare by: MaskName;
    /** The channel of `color` that is read. Default "r". */
    declare channel: PaintedMask["channel"];
    /** Swaps inside and outside. Default false. */
    declare invert: boolean;
    /** How it joins `before`. Default "intersect". */
    declare combine: PaintedMask["combine"];

    /** An OctaveSum's `output`. Default 0.5. */
    readonly input = this.addInput("input");
    /** That OctaveSum's `variance`. Default 0. */
    readonly inputVariance = this.addInput("inputVariance");
    readonly direction = this.addInput("direction", Types.Vector3);
    readonly angle = this.addInput("angle");
    readonly level = this.addInput("level");
    readonly width = this.addInput("width");
    readonly softness = this.addInput("softness");
    readonly strength = this.addInput("strength");
    /** A Texture block's `rgba`, or the vertex colour. Required for those two masks. */
    readonly color = this.addInput("color", Types.Color4, Types.Vector4);
    /** Default: the normal of a rigid mesh. Wire it for bones, morphs and normal maps. */
    readonly worldNormal = this.addInput("worldNormal", Types.Vector4, Types.Vector3);
    /** Default: the position that is drawn. */
    readonly worldPosition = this.addInput("worldPosition", Types.Vector4, Types.Vector3);
    /** The `shift` of another mask. */
    readonly before = this.addInput("before");

    /** `input` plus `shift`, for a ColorLUT's `input`. */
    readonly output = this.addOutput("output");
    /** `inputVariance` plus what the pixel averages away of the mask, for that ColorLUT's `variance`. */
    readonly variance = this.addOutput("variance");
    /** In ramp lengths: `strength` inside, 0 on the border, and minus `strength` outside. */
    readonly shift = this.addOutput("shift");

    constructor(name = "NoiseMask") {
        super(name);
    }

    override getClassName(): string {
        return "NoiseMaskBlock";
    }

    /** @internal */
    override compile(wires: Wires, target: Target): Compiled {
        const { by, channel, invert, combine, before } = this;
        const color = codeAt(wires, this.color) ?? "";
        if ("channel" in NOISE_MASKS[by] && !color) throw new DescriptionError(`goes by "${by}". Connect that to its "color" input.`);
        const defaults = Object.entries(NOISE_MASKS[by]).map(([name, field]) => [name, field.default]);
        const masks = [{ ...Object.fromEntries(defaults), by, channel, invert, combine } as ResolvedMask];
        const fields = this.inputs.filter((port) => port.isConnected && port.name in NOISE_MASKS[by]);
        const [normal, worldPosition] = [this.worldNormal, this.worldPosition].map((port) =>
            port.isConnected ? `${wires.read(port)}.xyz` : undefined,
        );
        const earlier = sourceOf(before)?.ownerBlock;
        const earlierVariance = earlier instanceof NoiseMaskBlock ? `${wires.read(earlier.variance)} / ${VARIANCE_PER_RAMP}` : "0.0";
        const spec: MaskSpec = {
            masks: () => masks,
            normal,
            worldPosition,
            vertexColor: color,
            texel: () => color,
            wired: Object.fromEntries(fields.map((port) => [port.name, wires.read(port)])),
            before: earlier && [wires.read(before), earlierVariance],
        };
        const { program, feeds } = compileMask(spec, target);
        const { shift, variance } = program.outputs;
        const outputs = {
            output: `${codeAt(wires, this.input) ?? "0.5"} + ${shift}`,
            variance: `${codeAt(wires, this.inputVariance) ?? "0.0"} + ${VARIANCE_PER_RAMP} * ${variance}`,
            shift,
        };
        return { program: { ...program, outputs }, feeds };
    }
}

const { channel, invert, combine } = NOISE_MASKS.vertexColor;
registerBlock(NoiseMaskBlock, [], {
    by: { ...choice(...Object.keys(NOISE_MASKS)), description: "What the mask goes by" },
    channel,
    invert,
    combine,
});
