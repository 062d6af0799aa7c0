import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { inputOf, numberAt } from "../../blocks/common/ports.js";
import { attribute, value, type Wire } from "../../blocks/graphs/graphParts.js";
import { OctaveSumBlock } from "../../blocks/octaveSum/octaveSumBlock.js";
import { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";
import { FOLDED_POSITION, FOLDED_UV } from "./standIns.js";

function rewire(port: Wire, source?: Wire): void {
    port.connectedPoint?.disconnectFrom(port);
    source?.connectTo(port);
}

/** Changes a copied block, after all that feed it, so that its result repeats over a square of this side. */
export function makeTileable(block: NodeMaterialBlock, side: number): void {
    // Any function of a folded position joins itself, as book-matched veneer does. Noise and stripes can do better.
    if ((block as InputBlock).isAttribute) block.name = block.name.replace(/^position$/, FOLDED_POSITION).replace(/^uv\d?$/, FOLDED_UV);
    if (block instanceof OctaveSumBlock) rewire(block.worldPosition);
    if (block instanceof SubbandSampleBlock) {
        if (inputOf(block.uv)?.name === FOLDED_UV) rewire(block.uv, attribute("uv"));
        // A period of the graph's own that fits the tile stays, and the pattern with it.
        const repeats = side / (numberAt(block.period) ?? 0);
        if (!(Math.abs(repeats / Math.round(repeats) - 1) < 1e-6)) rewire(block.period, value("period", side));
    }
    const phase = block instanceof ColorLUTBlock && block.rampMode === "repeat" && block.phase.sourceBlock;
    if (phase && phase.getClassName() === "DotBlock") {
        const place = phase.inputs.find((port) => inputOf(port)?.name === FOLDED_POSITION);
        const stripes = phase.inputs.map(inputOf).find((input) => input?.value instanceof Vector3);
        if (place && stripes) {
            rewire(place, attribute("position"));
            stripes.value = Vector3.FromArray((stripes.value as Vector3).asArray().map((perUnit) => Math.round(perUnit * side) / side));
        }
    }
}
