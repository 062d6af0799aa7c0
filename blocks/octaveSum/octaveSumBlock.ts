import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { compileNoise } from "../../src/compile/compileNoise.js";
import { MAX_OCTAVES } from "../../src/options/optionSpec.js";
import { propertyOptions } from "../../src/options/optionTable.js";
import { needsGradient, needsHistogram, type NoisePlan, planNoise } from "../../src/plan/noisePlan.js";
import { createSpec, type NoiseSpec, type Wants, type WarpSource } from "../../src/plan/noiseSpec.js";
import { type Compiled, DescriptionError, type Target } from "../../src/shader/program.js";
import { warpNeedsGradient } from "../../src/warp/warpCode.js";
import { AnisoFilterWeightsBlock } from "../anisoFilterWeights/anisoFilterWeightsBlock.js";
import { NoiseBlock, type OptionPorts, type OptionProperties } from "../common/noiseBlock.js";
import { sourceOf, targetsOf, type Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";
import { DistortionWeightsBlock } from "../distortionWeights/distortionWeightsBlock.js";
import { SubbandSampleBlock } from "../subbandSample/subbandSampleBlock.js";

/** For a description of which only the CPU's side is read. */
const NO_CODE: Wires = { read: () => "", texture: () => "" };

const isMask = (block: NodeMaterialBlock): boolean => block.getClassName() === "NoiseMaskBlock";

/** Whether an output is wired to a ramp, directly or through masks. */
function reachesRamp(output: NodeMaterialConnectionPoint): boolean {
    return targetsOf(output).some(
        ({ ownerBlock: block }) => block.getClassName() === "ColorLUTBlock" || (isMask(block) && reachesRamp(block.outputs[0])),
    );
}

export interface OctaveSumBlock extends OptionPorts<"OctaveSum">, OptionProperties<"OctaveSum"> {}

/** Fuses subbands, distortion weights and filter weights into one shader function, and sums the octaves. It wraps the fragment `octaveSum`. */
export class OctaveSumBlock extends NoiseBlock {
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
    /** The surface over which `gradient` is taken. Default: the one that is drawn. */
    readonly worldPosition = this.addInput("worldPosition", Types.Vector4, Types.Vector3);
    /** Where this is 0 or less the noise is not read, which saves its time, and `value` is 0. Default: it is read everywhere. */
    readonly needed = this.addInput("needed");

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
    /** What a ColorLUT needs to filter a basis that is not Gaussian. It finds this by itself, unless other blocks lie between. */
    readonly histogram = this.addOutput("histogram", Types.Matrix);
    /** A velocity without divergence, in the space of a solid noise: the curl of three such noises. */
    readonly curl = this.addOutput("curl", Types.Vector3);

    constructor(name = "OctaveSum") {
        super(name);
        const links = ["subbands", "distortionWeights", "filterWeights"];
        this.addOptionPorts("OctaveSum", [...links, "octaves", "persistence", "lacunarity", "worldPosition", "flow"]);
    }

    override getClassName(): string {
        return "OctaveSumBlock";
    }

    /** @internal */
    override compile(wires: Wires, target: Target): Compiled {
        const vertex = target.stage === "vertex";
        const warpSources = this.sample().warpPorts.map((port) => this.warpSourceAt(wires, port, vertex));
        const spec = createSpec(this.describe(wires), {
            wants: this.wants(vertex),
            octavesAhead: this.maxOctaves,
            warpSources: warpSources.some(Boolean) ? warpSources : undefined,
            worldPosition: this.worldPosition.isConnected && !vertex ? `${wires.read(this.worldPosition)}.xyz` : undefined,
            needed: this.needed.isConnected ? wires.read(this.needed) : undefined,
        });
        return compileNoise(spec, target);
    }

    /** @internal The plan from which a ramp works out the histogram, unless the noise needs none. */
    planForRamp(): NoisePlan | undefined {
        if (!this.subbands.isConnected) return undefined;
        const spec = createSpec(this.describe(NO_CODE));
        return needsHistogram(spec.settings) ? planNoise(spec) : undefined;
    }

    private sample(): SubbandSampleBlock {
        const sample = sourceOf(this.subbands)?.ownerBlock as SubbandSampleBlock | undefined;
        if (sample) return sample;
        throw new DescriptionError('has no subbands. Connect the "subbands" output of a SubbandSample block to its "subbands" input.');
    }

    /** The options of the four blocks. */
    private describe(wires: Wires): NoiseSpec {
        const sample = this.sample();
        const distortion = sourceOf(this.distortionWeights)?.ownerBlock as DistortionWeightsBlock | undefined;
        const filter = sourceOf(this.filterWeights)?.ownerBlock as AnisoFilterWeightsBlock | undefined;
        return createSpec(
            sample.describe(wires),
            distortion?.describe(wires) ?? (sample.isSolid ? {} : { settings: { compensation: "none" } }),
            filter?.describe(wires) ?? { settings: { filter: "none" } },
            this.describeOptions(wires, "OctaveSum"),
        );
    }

    /** What is wired, and what a ramp or a warp takes along with the value that it is wired to. */
    private wants(vertex: boolean): Wants {
        const warped = this.warpedNoises();
        const feedsRamp = reachesRamp(this.output);
        return {
            variance: this.variance.hasEndpoints || feedsRamp || warped.length > 0,
            gradient: this.gradient.hasEndpoints || warped.some((noise) => noise.needsWarpGradient(vertex)),
            slopeVariance: this.slopeVariance.hasEndpoints,
            histogram: this.histogram.hasEndpoints || (feedsRamp && Boolean(this.planForRamp())),
            curl: this.curl.hasEndpoints,
        };
    }

    private needsWarpGradient(vertex: boolean): boolean {
        const solid = (sourceOf(this.subbands)?.ownerBlock as SubbandSampleBlock | undefined)?.isSolid ?? false;
        return warpNeedsGradient({ gradient: needsGradient(this.shape, this.wants(vertex)), solid }, vertex);
    }

    private warpedNoises(): OctaveSumBlock[] {
        return targetsOf(this.value).flatMap((port) => {
            const sample = port.ownerBlock;
            const warps = sample instanceof SubbandSampleBlock && sample.warpPorts.includes(port);
            return warps ? targetsOf(sample.subbands).map(({ ownerBlock }) => ownerBlock as OctaveSumBlock) : [];
        });
    }

    private warpSourceAt(wires: Wires, port: NodeMaterialConnectionPoint, vertex: boolean): WarpSource | undefined {
        if (!port.isConnected) return undefined;
        const value = wires.read(port);
        const noise = noiseAt(port, "value");
        if (!noise) return { value };
        return {
            value,
            variance: wires.read(noise.variance),
            gradient: this.needsWarpGradient(vertex) ? wires.read(noise.gradient) : undefined,
        };
    }
}

/** The OctaveSum that feeds a port from the output of this name, if one does. */
export function noiseAt(port: NodeMaterialConnectionPoint, output: "value" | "output" | "histogram"): OctaveSumBlock | undefined {
    const source = sourceOf(port);
    return source?.name === output && source.ownerBlock instanceof OctaveSumBlock ? source.ownerBlock : undefined;
}

/** The OctaveSum whose `output` feeds a port, directly or through masks. */
export function noiseBehind(port: NodeMaterialConnectionPoint): OctaveSumBlock | undefined {
    const source = sourceOf(port);
    return source?.name === "output" && isMask(source.ownerBlock) ? noiseBehind(source.ownerBlock.inputs[0]) : noiseAt(port, "output");
}

registerBlock(OctaveSumBlock, propertyOptions("OctaveSum"), {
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
