import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { noisesOf, partsOf, propertiesOf, rampsOf, sampleOf } from "./noises.js";

/** What the split view can switch off on its left side. */
export const SPLITS = {
    off: { label: "No split", opposite: "", options: {} },
    filter: { label: "Filtering off", opposite: "Filtering on", options: { filter: "none", filterRamp: false } },
    isotropic: { label: "Isotropic filter", opposite: "This look's filter", options: { filter: "isotropic" } },
    // Plain UVs, as most noise has them. Uncompensated projections would show little on a flat mesh.
    compensation: { label: "Compensation off", opposite: "Compensation on", options: { compensation: "none", mapping: "uv" } },
} as const;

export type SplitName = keyof typeof SPLITS;

/** Makes a graph the left side of a split. */
export function switchOff(material: NodeMaterial, split: SplitName): void {
    const options: Record<string, unknown> = SPLITS[split].options;
    // A noise whose position is wired in takes no UVs.
    const noises = noisesOf(material).filter((sum) => !("mapping" in options && sampleOf(sum)?.position.isConnected));
    for (const block of [...noises.flatMap(partsOf), ...rampsOf(material)]) {
        for (const name of propertiesOf(block)) if (name in options) Reflect.set(block, name, options[name]);
    }
}
