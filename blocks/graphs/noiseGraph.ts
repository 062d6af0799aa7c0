import { TextureBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/textureBlock.js";
import { RemapBlock } from "@babylonjs/core/Materials/Node/Blocks/remapBlock.js";
import { VectorSplitterBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorSplitterBlock.js";
import type { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { NoiseBlockName } from "../../src/options/declaration.js";
import type { ResolvedNoiseOptions } from "../../src/options/noiseOptions.js";
import { isInUse, portOptions } from "../../src/options/optionTable.js";
import { isInherited, warpAxes, warpNoiseOptions } from "../../src/options/warpNoise.js";
import { uvKind } from "../../src/shader/program.js";
import { AnisoFilterWeightsBlock } from "../anisoFilterWeights/anisoFilterWeightsBlock.js";
import type { NoiseBlock } from "../common/noiseBlock.js";
import { DistortionWeightsBlock } from "../distortionWeights/distortionWeightsBlock.js";
import { OctaveSumBlock } from "../octaveSum/octaveSumBlock.js";
import { SubbandSampleBlock } from "../subbandSample/subbandSampleBlock.js";
import { attribute, value, type Wire, wire } from "./graphParts.js";

/** Sets those of a block's properties that are options. */
export function configure<Block extends NoiseBlock>(block: Block, options: ResolvedNoiseOptions): Block {
    for (const name of Object.keys(block.propertySpecs)) if (name in options) block.setProperty(name, Reflect.get(options, name));
    return block;
}

const toVector = (entries: readonly number[]): Vector2 | Vector3 => (entries.length > 2 ? Vector3 : Vector2).FromArray(entries);

function readFlowMap({ flowMap, flowSpace, uvSet, displacement }: ResolvedNoiseOptions): Wire {
    const fragmentOnly = !displacement;
    const map = wire(new TextureBlock("flowMap", fragmentOnly), { uv: attribute(uvKind(uvSet)) });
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
    /** Sets a block's properties, and gives each of its options that is in use a value of that name. */
    const create = <Block extends NoiseBlock>(blockClass: new (name: string) => Block, name: NoiseBlockName): Block => {
        const block = configure(new blockClass(prefix + name), options);
        for (const option of portOptions(name).filter((port) => isInUse(port, options))) {
            const initial = options[option];
            const source = (wires[option] ??= value(prefix + option, typeof initial === "object" ? toVector(initial) : initial));
            source.connectTo(block.getInputByName(option) as Wire);
        }
        return block;
    };
    const sample = create(SubbandSampleBlock, "SubbandSample");
    const distortion = wire(create(DistortionWeightsBlock, "DistortionWeights"), { direction: options.flowMap && readFlowMap(options) });
    const filter = create(AnisoFilterWeightsBlock, "AnisoFilterWeights");
    if (options.warp) {
        // What a warp's noises inherit from this one, they also follow when it changes.
        const inherited = Object.fromEntries(Object.entries(wires).filter(([name]) => isInherited(name)));
        warpAxes(options).forEach((letter, axis) => {
            createNoiseGraph(warpNoiseOptions(options, axis), `${prefix}warp${letter} `, inherited).value.connectTo(sample.warpPorts[axis]);
        });
    }
    return wire(create(OctaveSumBlock, "OctaveSum"), {
        subbands: sample.subbands,
        distortionWeights: distortion.distortionWeights,
        filterWeights: filter.filterWeights,
    });
}
