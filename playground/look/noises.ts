import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { ColorLUTBlock, NOISE_OPTIONS, type NoiseOptions, OctaveSumBlock, SubbandSampleBlock } from "babylon-anisotropic-noise";
import { DEFAULT_PLACING, type Placing } from "./placement.js";

const isOption = (name: string): name is keyof NoiseOptions => Object.hasOwn(NOISE_OPTIONS, name);

/** A graph's noises. Those that only warp another come last. */
export function noisesOf(material: NodeMaterial): OctaveSumBlock[] {
    const sums = material.attachedBlocks.filter((block) => block instanceof OctaveSumBlock);
    return sums.sort((a, b) => Number(isWarp(a)) - Number(isWarp(b)));
}

export function rampsOf(material: NodeMaterial): ColorLUTBlock[] {
    return material.attachedBlocks.filter((block) => block instanceof ColorLUTBlock);
}

/** Whether a noise displaces the lookup of another. */
export function isWarp(sum: OctaveSumBlock): boolean {
    return sum.value.endpoints.some(({ name }) => /^warp[UVW]$/.test(name));
}

/** The up to four blocks that make one noise. */
export function partsOf(sum: OctaveSumBlock): NodeMaterialBlock[] {
    return [sum.subbands.sourceBlock, sum.distortionWeights.sourceBlock, sum.filterWeights.sourceBlock, sum].filter((block) => !!block);
}

export function sampleOf(sum: OctaveSumBlock): SubbandSampleBlock | undefined {
    const block = sum.subbands.sourceBlock;
    return block instanceof SubbandSampleBlock ? block : undefined;
}

/** Whether the graph says where a noise is read, in place of a mapping. */
export function hasOwnCoordinates(sample: SubbandSampleBlock | undefined): boolean {
    return !!sample && (sample.uv.isConnected || sample.position.isConnected);
}

export function placingOf(sum: OctaveSumBlock): Placing {
    const sample = sampleOf(sum);
    if (!sample) return DEFAULT_PLACING;
    return { mapping: sample.position.isConnected ? "solid" : sample.mapping, anchor: sample.anchor, vary: sample.vary };
}

export const isSolid = (sum: OctaveSumBlock): boolean => placingOf(sum).mapping === "solid";

/** How a graph's first noise lies, if it has one. */
export function leadingPlacing(material: NodeMaterial): Placing | undefined {
    return noisesOf(material).map(placingOf)[0];
}

export function unwire(port: NodeMaterialConnectionPoint): void {
    port.connectedPoint?.disconnectFrom(port);
}

/** The options that one of our blocks has as properties. The others are its ports. */
export function propertiesOf(block: NodeMaterialBlock): (keyof NoiseOptions)[] {
    return Object.keys(NOISE_OPTIONS)
        .filter(isOption)
        .filter((name) => name in block && !block.getInputByName(name));
}

/** The options of a noise's pattern, as far as its blocks state them: what a graph computes keeps its default. */
export function optionsOf(sum: OctaveSumBlock): NoiseOptions {
    const options: Record<string, unknown> = {};
    for (const block of partsOf(sum)) {
        for (const name of propertiesOf(block)) options[name] = Reflect.get(block, name);
        for (const { name, sourceBlock } of block.inputs) {
            const value: unknown = (sourceBlock as InputBlock | null)?.value;
            const spec = isOption(name) && name !== "warp" ? NOISE_OPTIONS[name] : undefined;
            if (spec?.kind === "number" && typeof value === "number") options[name] = Math.min(Math.max(value, spec.min), spec.max);
            if (name === "axis" && value instanceof Vector3) options.axis = value.asArray();
        }
    }
    return { ...options, ...placingOf(sum) };
}
