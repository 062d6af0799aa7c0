import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";

/** Sizes on the editor's canvas, with the gaps between nodes. */
const COLUMN_WIDTH = 320;
const MARGIN = 60;
const nodeHeight = (block: NodeMaterialBlock): number => 90 + 24 * Math.max(block.inputs.length, block.outputs.length - 1);

/** A tree of blocks that ends in `last`, laid out from left to right, in the form that the editor gives an exported frame. */
export function frameJson(name: string, last: NodeMaterialBlock): object {
    const placed: { block: NodeMaterialBlock; depth: number; y: number }[] = [];
    const bottoms: number[] = [];
    function place(block: NodeMaterialBlock, depth: number, top: number): void {
        const y = Math.max(top, bottoms[depth] ?? 0);
        bottoms[depth] = y + nodeHeight(block);
        for (const { sourceBlock } of block.inputs) if (sourceBlock) place(sourceBlock, depth + 1, y);
        placed.push({ block, depth, y });
    }
    place(last, 0, MARGIN);

    const width = bottoms.length * COLUMN_WIDTH;
    const locations = placed.map(({ block, depth, y }) => ({ blockId: block.uniqueId, x: width - (depth + 1) * COLUMN_WIDTH + MARGIN, y }));
    const ids = locations.map(({ blockId }) => blockId);
    const frame = { name, x: 0, y: 0, width, height: Math.max(...bottoms) + MARGIN / 2, color: [0.15, 0.3, 0.45], blocks: ids };
    return { blocks: placed.map(({ block }) => block.serialize()), editorData: { locations, frames: [frame] } };
}
