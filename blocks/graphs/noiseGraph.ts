import { TextureBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/textureBlock.js";
import { RemapBlock } from "@babylonjs/core/Materials/Node/Blocks/remapBlock.js";
import { VectorSplitterBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorSplitterBlock.js";
import type { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Vector2 } from "@babylonjs/core/Maths/math.vector.js";
import type { ResolvedNoiseOptions } from "../../src/options/noiseOptions.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import { warpNoiseOptions } from "../../src/options/warpNoise.js";
import { AnisoFilterWeightsBlock } from "../anisoFilterWeights/anisoFilterWeightsBlock.js";
import type { NoiseBlock } from "../common/noiseBlock.js";
import { DistortionWeightsBlock } from "../distortionWeights/distortionWeightsBlock.js";
import { OctaveSumBlock } from "../octaveSum/octaveSumBlock.js";
import { uvKind } from "../../runtime/geometrySurfaces.js";
import { SubbandSampleBlock } from "../subbandSample/subbandSampleBlock.js";
import { attribute, value, type Wire, wire } from "./graphParts.js";

/** Sets those of a block's properties that are options. */
export function configure<Block extends NoiseBlock>(block: Block, options: ResolvedNoiseOptions): Block {
    for (const name of Object.keys(block.propertySpecs)) if (name in options) block.setProperty(name, Reflect.get(options, name));
    return block;
}

function readFlowMap({ flowMap, flowSpace, uvSet }: ResolvedNoiseOptions): Wire {
    const map = wire(new TextureBlock("flowMap", true), { uv: attribute(uvKind(uvSet)) });
    map.texture = flowMap as Texture;
    const signed = wire(new RemapBlock("flow"), { input: map.rgb });
    signed.sourceRange = new Vector2(0, 1);
    signed.targetRange = new Vector2(-1, 1);
    return flowSpace === "object" ? signed.output : wire(new VectorSplitterBlock("flow along UV"), { xyzIn: signed.output }).xyOut;
}

/**
 * The four blocks of one noise. A port whose feature is off stays unwired, and so costs nothing.
 * @param prefix Goes before each block's name, where a graph has several noises.
 * @param shared Ports to take from another noise, in place of values of this one's own.
 */
export function createNoiseGraph(
    options: ResolvedNoiseOptions,
    prefix = "",
    shared: Record<string, Wire | undefined> = {},
): OctaveSumBlock {
    const wires = { ...shared };
    const always = (name: keyof ResolvedNoiseOptions): Wire => (wires[name] ??= value(prefix + name, options[name] as number));
    const ifSet = (name: keyof ResolvedNoiseOptions): Wire | false => options[name] !== NOISE_OPTIONS[name].default && always(name);
    const animated = options.time !== undefined || options.clock;
    const steered = options.stretch !== 1 || options.angle !== 0;

    const sample = wire(configure(new SubbandSampleBlock(`${prefix}SubbandSample`), options), {
        frequency: always("frequency"),
        period: ifSet("period"),
        time: ifSet("time"),
        speed: animated && always("speed"),
        loop: animated && ifSet("loop"),
        drift: animated && options.drift.some(Boolean) && (wires.drift ??= value(`${prefix}drift`, new Vector2(...options.drift))),
    });
    const distortion = wire(configure(new DistortionWeightsBlock(`${prefix}DistortionWeights`), options), {
        stretch: (steered || Boolean(options.flowMap)) && always("stretch"),
        angle: steered && always("angle"),
        direction: options.flowMap && readFlowMap(options),
    });
    const filter = wire(configure(new AnisoFilterWeightsBlock(`${prefix}AnisoFilterWeights`), options), {
        filterWidth: always("filterWidth"),
        spacing: (options.displacement !== 0 || options.spacing !== 0) && always("spacing"),
    });
    if (options.warp) {
        const { period, time, speed, loop, drift, filterWidth, spacing } = wires;
        const [warpU, warpV] = ([0, 1] as const).map((axis) => {
            const common = { period, time, speed, loop, drift, filterWidth, spacing };
            return createNoiseGraph(warpNoiseOptions(options, axis), `${prefix}warp${"UV"[axis]} `, common).value;
        });
        wire(sample, { warp: always("warp"), warpU, warpV });
    }
    return wire(configure(new OctaveSumBlock(`${prefix}OctaveSum`), options), {
        subbands: sample.subbands,
        distortionWeights: distortion.distortionWeights,
        filterWeights: filter.filterWeights,
        octaves: !options.spectrum && always("octaves"),
        persistence: !options.spectrum && always("persistence"),
        lacunarity: ifSet("lacunarity"),
    });
}
