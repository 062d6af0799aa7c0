import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkGraph, parseGraph, readJson, type SavedGraph } from "../../blocks/graphs/readGraph.js";
import type { FileKind } from "../../compat/editor/pickedFiles.js";

/** Parses the graph into a material that is thrown away, so that every block can refuse its data. */
function rehearse(graph: SavedGraph, scene: Scene): void {
    const ignoredTextures = NodeMaterial.IgnoreTexturesAtLoadTime;
    NodeMaterial.IgnoreTexturesAtLoadTime = true;
    try {
        parseGraph(graph, scene).dispose(false, true);
    } finally {
        NodeMaterial.IgnoreTexturesAtLoadTime = ignoredTextures;
    }
}

/** The file as plain UTF-8, if it holds a `kind` that can be opened. */
export async function cleanFile(file: File, kind: FileKind, scene: Scene): Promise<File> {
    const json = readJson(await file.arrayBuffer());
    const graph = kind === "block" ? undefined : checkGraph(json, kind);
    const clean = new File([JSON.stringify(graph ?? json)], file.name);
    if (graph) rehearse(graph, scene);
    return clean;
}
