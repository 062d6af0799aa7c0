import type { SavedGraph } from "../../blocks/graphs/readGraph.js";

/**
 * Takes from a saved graph the blocks by which it follows a scene, which no stock block can do. A SceneSettingsBlock goes, with
 * all that only it used. A VertexColorsBlock becomes the stock block that it extends, which knows no instance colours.
 */
export function withoutSceneBlocks(graph: SavedGraph): SavedGraph {
    let { blocks } = graph;
    const dropped = blocks.filter((block) => block.customType === "BABYLON.SceneSettingsBlock");
    const feeds = (source: { id: number }, target: (typeof blocks)[number]): boolean =>
        Boolean(target.inputs?.some((input) => input.targetBlockId === source.id));
    for (const gone of dropped) {
        blocks = blocks.filter((block) => block !== gone);
        dropped.push(...blocks.filter((source) => feeds(source, gone) && !blocks.some((target) => feeds(source, target))));
    }
    return {
        ...graph,
        outputNodes: graph.outputNodes?.filter((id) => !dropped.some((block) => block.id === id)),
        blocks: blocks.map((block) =>
            block.customType === "BABYLON.VertexColorsBlock"
                ? { ...block, customType: "BABYLON.MeshAttributeExistsBlock", formatVersion: undefined }
                : block,
        ),
    };
}
