import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { exportGlb } from "babylon-anisotropic-noise/export";
import type { View } from "./director.js";
import type { Progress } from "./model.js";
import { FRAME } from "./normalize.js";

/** Where a binary glTF file's JSON starts. Its length is 8 bytes before. */
const JSON_START = 20;
const FLOOR_SAMPLE_SIDE = 4;
/** Each of the wall's small pieces gets maps of its own, so they are smaller. */
const WALL_SHARE = 1 / 4;

/** Gives a model its file's size and place back. The bake needed the page's, and the shorter JSON is padded to its old length. */
function dropFrame(glb: Uint8Array<ArrayBuffer>): void {
    const chunk = glb.subarray(JSON_START, JSON_START + new DataView(glb.buffer, glb.byteOffset).getUint32(JSON_START - 8, true));
    const json = JSON.parse(new TextDecoder().decode(chunk)) as { nodes: { name?: string; scale?: unknown; translation?: unknown }[] };
    for (const node of json.nodes.filter(({ name }) => name === FRAME)) node.scale = node.translation = undefined;
    new TextEncoder().encodeInto(JSON.stringify(json), chunk.fill(" ".charCodeAt(0)));
}

/** The middle of the floor, with the same UVs. Over all of it, a texel would be wider than any feature. */
function sampleOfFloor(floor: Mesh): Mesh {
    const sample = CreateGround("floor", { width: FLOOR_SAMPLE_SIDE, height: FLOOR_SAMPLE_SIDE }, floor.getScene());
    sample.setVerticesData(
        "uv",
        Array.from(sample.getVerticesData("position")!).filter((_, i) => i % 3 !== 1),
    );
    sample.material = floor.material;
    return sample;
}

/** The model as a binary glTF file, with what it wears baked into maps of `size` texels a side. */
export async function exportModel({ state, model }: View, size: number, progress: Progress): Promise<Uint8Array<ArrayBuffer>> {
    const sample = state.model === "floor" ? sampleOfFloor(model.meshes[0]) : undefined;
    const roots = model.container.getNodes().filter((node): node is TransformNode => !node.parent && node instanceof TransformNode);
    const createWorker = (): Worker => new Worker(new URL("./unwrapWorker.js", import.meta.url));
    try {
        const glb = await exportGlb(sample ?? roots, {
            ...progress,
            size: state.model === "wall" ? size * WALL_SHARE : size,
            createWorker,
        });
        if (model.fit) dropFrame(glb);
        return glb;
    } finally {
        sample?.dispose();
    }
}
