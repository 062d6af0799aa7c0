import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { TextSource } from "./decodeText.js";
import { checkGraph, messageOf, parseGraph, readJson } from "./readGraph.js";

function isText(source: TextSource | object): source is TextSource {
    // Not instanceof: bytes may come from another window.
    return typeof source === "string" || ArrayBuffer.isView(source) || String(source) === "[object ArrayBuffer]";
}

/**
 * Opens a saved node material, with or without our blocks. Unlike `NodeMaterial.Parse` it reads files in any encoding, picks
 * the engine's shader language, and refuses a graph that would load by halves.
 * @param source The graph's JSON: text, bytes, or the parsed object, which is left unchanged.
 * @param rootUrl The base of the graph's relative texture addresses.
 * @returns The built material. It rejects, leaving nothing in the scene, with a message that names the cause: broken JSON,
 * unknown block types, a newer format version or a build error.
 * @example
 * mesh.material = await loadNoiseGraph(await file.arrayBuffer(), scene);
 */
export async function loadNoiseGraph(source: TextSource | object, scene: Scene, rootUrl = ""): Promise<NodeMaterial> {
    if (typeof scene?.getEngine !== "function") throw new TypeError("loadNoiseGraph takes the graph first, then a Scene.");
    const material = parseGraph(checkGraph(isText(source) ? readJson(source) : source, "graph"), scene, rootUrl);
    try {
        await new Promise((resolve, reject) => {
            material.onBuildObservable.addOnce(resolve);
            material.onBuildErrorObservable.addOnce(reject);
            material.build();
        });
    } catch (error) {
        // Babylon is still inside the failed build when it reports; by now it has left.
        material.dispose(false, true);
        throw new Error(`The graph does not build: ${messageOf(error)}`, { cause: error });
    }
    return material;
}
