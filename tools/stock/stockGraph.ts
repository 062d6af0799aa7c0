import { CustomBlock } from "@babylonjs/core/Materials/Node/Blocks/customBlock.js";
import { ImageSourceBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/imageSourceBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { EncodeArrayBufferToBase64 } from "@babylonjs/core/Misc/stringTools.js";
import { encodePng } from "../../src/image/png.js";
import { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import { feedsVertexOutput } from "../../blocks/common/ports.js";
import type { Sheet } from "../../src/shader/program.js";
import type { Wire } from "../../blocks/graphs/graphParts.js";
import { type GraphAdditions, StockBlock } from "./stockBlock.js";

interface SavedPort {
    name: string;
    inputName?: string;
    targetBlockId?: number;
    targetConnectionName?: string;
}

interface SavedBlock {
    id: number;
    inputs: SavedPort[];
    texture?: object;
}

/** A graph whose blocks of ours are being replaced. The material itself is only read. */
export class StockGraph implements GraphAdditions {
    private readonly blocks: SavedBlock[] = [];
    private readonly converted = new Map<string, number>();
    private readonly added = new Map<string, Wire>();
    private readonly images: Promise<void>[] = [];

    constructor(
        readonly material: NodeMaterial,
        readonly mesh: AbstractMesh | undefined,
    ) {}

    /** An output of a stock block that the graph gains, once for each name. */
    add(name: string, create: () => Wire): Wire {
        let output = this.added.get(name);
        if (!output) {
            output = create();
            this.added.set(name, output);
            this.blocks.push(output.ownerBlock.serialize() as SavedBlock);
        }
        return output;
    }

    /** An ImageSourceBlock with a sheet embedded. */
    image(sheet: Sheet): Wire {
        const isNew = !this.added.has(sheet.key);
        const name = `noise image ${this.images.length + 1}`;
        const output = this.add(sheet.key, () => new ImageSourceBlock(name).source);
        const saved = this.blocks[this.blocks.length - 1];
        const embed = async (): Promise<void> => {
            const base64String = `data:image/png;base64,${EncodeArrayBufferToBase64(await encodePng({ ...sheet, data: sheet.createBytes() }))}`;
            // Bilinear, wrapping, and with nothing done to the bytes.
            saved.texture = {
                name,
                base64String,
                noMipmap: true,
                invertY: false,
                samplingMode: 2,
                wrapU: 1,
                wrapV: 1,
                anisotropicFilteringLevel: 1,
            };
        };
        if (isNew) this.images.push(embed());
        return output;
    }

    private connect(input: SavedPort, output: Wire, vertex: boolean): void {
        const block = output.ownerBlock;
        const targetBlockId = block instanceof NoiseBlock ? this.convert(block, vertex) : block.uniqueId;
        Object.assign(input, { inputName: input.name, targetBlockId, targetConnectionName: output.name });
    }

    /** The id of the CustomBlock that does a block's work in one stage. */
    private convert(block: NoiseBlock, vertex: boolean): number {
        const key = `${block.uniqueId},${vertex}`;
        let id = this.converted.get(key);
        if (id === undefined) {
            const custom = new CustomBlock(block.name);
            id = custom.uniqueId;
            this.converted.set(key, id);
            const stock = new StockBlock(this, block);
            custom.options = stock.compile(vertex ? "vertex" : "fragment", `_${this.converted.size}`);
            const saved = custom.serialize() as SavedBlock;
            stock.sources.forEach((output, i) => this.connect(saved.inputs[i], output, vertex));
            this.blocks.push(saved);
        }
        return id;
    }

    async toJson(): Promise<object> {
        const json = this.material.serialize() as { blocks: SavedBlock[]; editorData: unknown };
        const byId = new Map(this.material.attachedBlocks.map((block) => [block.uniqueId, block]));
        for (const saved of json.blocks) {
            const block = byId.get(saved.id);
            if (block instanceof NoiseBlock) continue;
            this.blocks.push(saved);
            block?.inputs.forEach(({ connectedPoint }, i) => {
                if (connectedPoint?.ownerBlock instanceof NoiseBlock)
                    this.connect(saved.inputs[i], connectedPoint, feedsVertexOutput(block));
            });
        }
        await Promise.all(this.images);
        // The editor lays the new graph out afresh.
        return { ...json, editorData: null, blocks: this.blocks };
    }
}
