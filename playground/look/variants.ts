import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { VectorSplitterBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorSplitterBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { DistortionWeightsBlock } from "babylon-anisotropic-noise";
import { isSolid, isWarp, noisesOf, partsOf, propertiesOf, rampsOf, sampleOf, unwire } from "./noises.js";

/** What the split view can switch off on its left side. */
export const SPLITS = {
    off: { label: "No split", opposite: "", options: {} },
    filter: { label: "Filtering off", opposite: "Filtering on", options: { filter: "none", filterRamp: false } },
    isotropic: { label: "Isotropic filter", opposite: "This look's filter", options: { filter: "isotropic" } },
    // Plain UVs, as most noise has them. Uncompensated projections would show little on a flat mesh.
    compensation: { label: "Compensation off", opposite: "Compensation on", options: { compensation: "none", mapping: "uv" } },
} as const;

export type SplitName = keyof typeof SPLITS;

/** The vertex attribute that holds painted directions, in object space. Where a mesh lacks it, shaders read zero: no streaks. */
export const PAINT_ATTRIBUTE = "tangent";

/** Makes a graph the left side of a split. */
export function switchOff(material: NodeMaterial, split: SplitName): void {
    const options: Record<string, unknown> = SPLITS[split].options;
    // A noise whose position is wired in takes no UVs.
    const noises = noisesOf(material).filter((sum) => !("mapping" in options && sampleOf(sum)?.position.isConnected));
    for (const block of [...noises.flatMap(partsOf), ...rampsOf(material)]) {
        for (const name of propertiesOf(block)) if (name in options) Reflect.set(block, name, options[name]);
    }
}

/** Makes a graph's streaks follow the painted directions. A solid noise cannot, and is left as it is. */
export function followPaint(material: NodeMaterial): void {
    const direction = new VectorSplitterBlock("painted direction");
    new InputBlock(PAINT_ATTRIBUTE).setAsAttribute(PAINT_ATTRIBUTE).output.connectTo(direction.xyzw);
    for (const sum of noisesOf(material)) {
        const weights = sum.distortionWeights.sourceBlock;
        if (isWarp(sum) || isSolid(sum) || !(weights instanceof DistortionWeightsBlock)) continue;
        unwire(weights.direction);
        unwire(weights.angle);
        // Unwired, the stretch is one that plainly shows.
        if ((weights.stretch.sourceBlock as InputBlock | null)?.value === 1) unwire(weights.stretch);
        direction.xyzOut.connectTo(weights.direction);
    }
}
