import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NOISE_OPTIONS, SubbandSampleBlock } from "babylon-anisotropic-noise";
import { hasOwnCoordinates, noisesOf, partsOf, placingOf, propertiesOf, sampleOf, unwire } from "./noises.js";
import { isPlacementOption, type Placement, refusalOf, usablePlacement, usableValue } from "./placement.js";

/** Gives a graph's noises a placement. One whose coordinates are wired in keeps its mapping and its anchor. */
export function placeGraph(material: NodeMaterial, placement: Placement): void {
    // Also those that feed no noise, and only tell the graph their point or variant.
    for (const sample of material.attachedBlocks.filter((block) => block instanceof SubbandSampleBlock)) {
        const { mapping, anchor, vary } = sample;
        const asked = hasOwnCoordinates(sample) ? { vary: placement.vary ?? vary } : placement;
        Object.assign(sample, usablePlacement({ mapping, anchor, vary, ...asked }));
    }
}

/** Takes out of a graph what each noise's mapping and anchor refuse. */
export function dropRefused(material: NodeMaterial): void {
    for (const sum of noisesOf(material)) {
        const sample = sampleOf(sum);
        if (!sample) continue;
        const placing = usablePlacement(placingOf(sum));
        const solid = placing.mapping === "solid";
        Object.assign(sample, { anchor: placing.anchor, vary: placing.vary });
        for (const block of partsOf(sum)) {
            for (const name of propertiesOf(block).filter((property) => !isPlacementOption(property))) {
                const value: unknown = Reflect.get(block, name);
                const usable = usableValue(name, value, placing) ?? NOISE_OPTIONS[name].default;
                if (usable !== value) Reflect.set(block, name, usable);
            }
            for (const port of block.inputs)
                if (port.name === (solid ? "direction" : "warpW") || refusalOf(port.name, placing)) unwire(port);
        }
        const drift = (sample.drift.sourceBlock as InputBlock | null)?.value as Partial<Vector3> | undefined;
        if (!solid && drift?.z) drift.z = 0;
    }
}
