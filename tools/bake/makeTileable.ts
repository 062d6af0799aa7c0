import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { inputOf, numberAt } from "../../blocks/common/ports.js";
import { DistortionWeightsBlock } from "../../blocks/distortionWeights/distortionWeightsBlock.js";
import { attribute, value, type Wire } from "../../blocks/graphs/graphParts.js";
import { OctaveSumBlock } from "../../blocks/octaveSum/octaveSumBlock.js";
import { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";
import { flattenSample, flattenStreaks } from "./flattenSolid.js";
import { rewire } from "./rewire.js";
import { FOLDED_POSITION, FOLDED_UV } from "./standIns.js";

/** A tile's position, which also stands in for a noise's `point`. */
export const foldedPosition = (): Wire => new InputBlock(FOLDED_POSITION, undefined, Types.Vector3).setAsAttribute().output;

function repeatNoise(sample: SubbandSampleBlock, side: number): void {
    // The square lies in the world as it does in its own space.
    sample.anchor = "mesh";
    // A position that the graph computes is folded already.
    if (sample.position.isConnected && inputOf(sample.position)?.name !== FOLDED_POSITION) return;
    if (sample.isSolid) flattenSample(sample);
    if (inputOf(sample.uv)?.name === FOLDED_UV) rewire(sample.uv, attribute("uv"));
    // A period of the graph's own that fits the tile stays, and the pattern with it.
    const repeats = side / (numberAt(sample.period) ?? 0);
    if (!(Math.abs(repeats / Math.round(repeats) - 1) < 1e-6)) rewire(sample.period, value("period", side));
}

/** Changes a copied block, after all that feed it, so that its result repeats over a square of this side. */
export function makeTileable(block: NodeMaterialBlock, side: number): void {
    // Any function of a folded position joins itself, as book-matched veneer does. Noise and stripes can do better.
    if ((block as InputBlock).isAttribute) block.name = block.name.replace(/^position$/, FOLDED_POSITION).replace(/^uv\d?$/, FOLDED_UV);
    if (block instanceof OctaveSumBlock) {
        rewire(block.worldPosition);
        const [sample, weights] = [block.subbands.sourceBlock, block.distortionWeights.sourceBlock];
        if (sample instanceof SubbandSampleBlock && !sample.isSolid && weights instanceof DistortionWeightsBlock) flattenStreaks(weights);
    }
    if (block instanceof SubbandSampleBlock) repeatNoise(block, side);
    const phase = block instanceof ColorLUTBlock && block.rampMode === "repeat" && block.phase.sourceBlock;
    if (phase && phase.getClassName() === "DotBlock") {
        const place = phase.inputs.find((port) => inputOf(port)?.name === FOLDED_POSITION);
        const stripes = phase.inputs.map(inputOf).find((input) => !input?.isAttribute && input?.value instanceof Vector3);
        if (place && stripes) {
            rewire(place, attribute("position"));
            stripes.value = Vector3.FromArray((stripes.value as Vector3).asArray().map((perUnit) => Math.round(perUnit * side) / side));
        }
    }
}
