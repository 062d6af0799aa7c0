import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialTeleportOutBlock } from "@babylonjs/core/Materials/Node/Blocks/Teleport/teleportOutBlock.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { AnisoFilterWeightsBlock } from "../../blocks/anisoFilterWeights/anisoFilterWeightsBlock.js";
import { sourceOf } from "../../blocks/common/ports.js";
import type { Wire } from "../../blocks/graphs/graphParts.js";
import { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";
import { loadBlock } from "../../compat/graphAccess.js";
import { foldedPosition, makeTileable } from "./makeTileable.js";

/** The output that feeds an input, seen through elbows and teleports. */
export function feederOf(port: Wire | undefined): Wire | undefined {
    const source = (port && sourceOf(port)) ?? undefined;
    return source?.ownerBlock.isTeleportOut ? feederOf((source.ownerBlock as NodeMaterialTeleportOutBlock).entryPoint?.input) : source;
}

const isPoint = (output: Wire): boolean => output.ownerBlock instanceof SubbandSampleBlock && output === output.ownerBlock.point;

/** The blocks that these inputs depend on, nearest first. */
export function upstreamOf(ports: Wire[]): NodeMaterialBlock[] {
    const blocks = new Set(ports.map((port) => feederOf(port)?.ownerBlock));
    for (const block of blocks) for (const port of block?.inputs ?? []) blocks.add(feederOf(port)?.ownerBlock);
    return [...blocks].filter((block) => block !== undefined);
}

/** Copies as much of a graph as is asked for, frozen as it is now. Textures are shared: a painted or raw one cannot be cloned. */
export class GraphCopy {
    private readonly copies = new Map<NodeMaterialBlock, NodeMaterialBlock>();

    /** @param period If given, the copy repeats over this length. */
    constructor(
        private readonly scene: Scene,
        private readonly period?: number,
    ) {}

    /** The copy of what feeds an input. */
    feed(port: Wire | undefined): Wire | undefined {
        const source = feederOf(port);
        if (source && this.period && isPoint(source)) return foldedPosition();
        return source && this.block(source.ownerBlock).outputs[source.ownerBlock.outputs.indexOf(source)];
    }

    /** The copy of a block, wired to copies of all before it. */
    block<Block extends NodeMaterialBlock>(original: Block): Block {
        let copy = this.copies.get(original) as Block | undefined;
        if (copy) return copy;
        copy = new (original.constructor as new (name: string) => Block)(original.name);
        this.copies.set(original, copy);
        loadBlock(copy, { ...original.serialize(), texture: undefined, animationType: 0 }, this.scene);
        if ("texture" in original) Reflect.set(copy, "texture", original.texture);
        const { isUniform, isSystemValue, valueCallback } = original as NodeMaterialBlock as InputBlock;
        if (isUniform && !isSystemValue && valueCallback) Reflect.set(copy, "value", valueCallback());
        // A vertex's footprint is measured through the camera, which a bake does not have.
        if (copy instanceof AnisoFilterWeightsBlock) copy.filterStage = "pixel";

        for (const [index, port] of original.inputs.entries()) this.feed(port)?.connectTo(copy.inputs[index], true);
        // A loop's body lies downstream of it.
        if (original.isLoop) for (const next of original.getOutputByName("loopID")?.connectedBlocks ?? []) this.block(next);
        if (this.period) makeTileable(copy, this.period);
        return copy;
    }
}
