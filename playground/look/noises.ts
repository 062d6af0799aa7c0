import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { ColorLUTBlock, NOISE_OPTIONS, type NoiseOptions, OctaveSumBlock } from "babylon-anisotropic-noise";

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
    return sum.value.endpoints.some(({ name }) => name === "warpU" || name === "warpV");
}

/** The up to four blocks that make one noise. */
export function partsOf(sum: OctaveSumBlock): NodeMaterialBlock[] {
    return [sum.subbands.sourceBlock, sum.distortionWeights.sourceBlock, sum.filterWeights.sourceBlock, sum].filter((block) => !!block);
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
        }
    }
    return options;
}
