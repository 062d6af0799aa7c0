import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { LengthBlock } from "@babylonjs/core/Materials/Node/Blocks/lengthBlock.js";
import { LerpBlock } from "@babylonjs/core/Materials/Node/Blocks/lerpBlock.js";
import { SmoothStepBlock } from "@babylonjs/core/Materials/Node/Blocks/smoothStepBlock.js";
import { VectorSplitterBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorSplitterBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint as Port } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { ColorLUTBlock, DistortionWeightsBlock, OctaveSumBlock } from "babylon-anisotropic-noise";
import { isSolid, isWarp, noisesOf, propertiesOf, unwire } from "./noises.js";

/** The vertex attribute that holds painted directions, in object space. Their length is how much paint there is. */
export const PAINT_ATTRIBUTE = "tangent";

const DIRECTION = "painted direction";
/** Between these amounts of paint, the painted streaks take over from a noise's own. */
const TAKEOVER = [0.15, 0.55];

const originals = new WeakMap<NodeMaterialBlock, NodeMaterialBlock>();

/** Whether a block is the painted twin of another, whose controls serve both. */
export const isTwin = (block: NodeMaterialBlock): boolean => originals.has(block);

function copyProperties(twin: NodeMaterialBlock): void {
    for (const name of propertiesOf(twin)) Reflect.set(twin, name, Reflect.get(originals.get(twin)!, name));
}

/** Call it after a block's property has changed without a rebuild. */
export function updateTwins(material: NodeMaterial): void {
    material.attachedBlocks.filter(isTwin).forEach(copyProperties);
}

function twinOf<Block extends NodeMaterialBlock>(original: Block, blockClass: new (name: string) => Block): Block {
    const twin = new blockClass(`painted ${original.name}`);
    originals.set(twin, original);
    copyProperties(twin);
    original.inputs.forEach((port, i) => port.connectedPoint?.connectTo(twin.inputs[i]));
    return twin;
}

function rewire(source: Port, target: Port): void {
    unwire(target);
    source.connectTo(target);
}

function coverOf(direction: Port): Port {
    const [amount, cover] = [new LengthBlock("amount of paint"), new SmoothStepBlock("cover of paint")];
    direction.connectTo(amount.value);
    amount.output.connectTo(cover.value);
    [cover.edge0, cover.edge1].forEach((edge, i) => {
        Object.assign(new InputBlock(`paint ${edge.name}`), { value: TAKEOVER[i], isConstant: true }).output.connectTo(edge);
    });
    return cover.output;
}

/** Gives all that reads `own` a blend of it and `painted`. */
function blend(own: OctaveSumBlock, painted: OctaveSumBlock, cover: Port): void {
    // A ramp finds the variance by itself only where it reads a noise directly.
    for (const { ownerBlock: ramp } of own.output.endpoints) {
        if (ramp instanceof ColorLUTBlock && !ramp.variance.isConnected) own.variance.connectTo(ramp.variance);
    }
    own.outputs.forEach((output, i) => {
        if (!output.hasEndpoints) return;
        const targets = [...output.endpoints];
        const mix = new LerpBlock(`${own.name} ${output.name} under paint`);
        output.connectTo(mix.left);
        painted.outputs[i].connectTo(mix.right);
        cover.connectTo(mix.gradient);
        for (const target of targets) rewire(mix.output, target);
    });
}

const isAt = (port: Port, value: number): boolean => !port.isConnected || (port.sourceBlock as InputBlock).value === value;

/** Makes a graph's streaks follow the painted directions, where there are any. A solid noise cannot, and is left as it is. */
export function followPaint(material: NodeMaterial): void {
    // A graph that was edited while painted does so already.
    if (material.attachedBlocks.some(({ name }) => name === DIRECTION)) return;
    const direction = new VectorSplitterBlock(DIRECTION);
    new InputBlock(PAINT_ATTRIBUTE).setAsAttribute(PAINT_ATTRIBUTE).output.connectTo(direction.xyzw);
    const cover = coverOf(direction.xyzOut);
    for (const sum of noisesOf(material)) {
        let weights = sum.distortionWeights.sourceBlock as DistortionWeightsBlock | null;
        if (isWarp(sum) || isSolid(sum) || !weights) continue;
        // No direction gives what a fixed angle and stretch do, so a noise that has them stays, and a twin draws the paint.
        if (weights.direction.isConnected || !isAt(weights.stretch, 1) || !isAt(weights.angle, 0)) {
            const painted = twinOf(sum, OctaveSumBlock);
            weights = twinOf(weights, DistortionWeightsBlock);
            rewire(weights.distortionWeights, painted.distortionWeights);
            blend(sum, painted, cover);
        }
        unwire(weights.angle);
        // Unwired, the stretch is one that plainly shows.
        if (isAt(weights.stretch, 1)) unwire(weights.stretch);
        rewire(direction.xyzOut, weights.direction);
    }
}
