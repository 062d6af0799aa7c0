import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkGraph, messageOf, parseGraph, readJson, type SavedGraph } from "../../blocks/graphs/readGraph.js";
import type { EditorState } from "./editorState.js";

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

/** The file as plain UTF-8, if it holds what `input` asks for. */
async function cleanFile(file: File, input: HTMLInputElement, scene: Scene): Promise<File> {
    const json = readJson(await file.arrayBuffer());
    const purpose = `${input.id} ${input.labels?.[0]?.textContent}`;
    const graph = /block/i.test(purpose) ? undefined : checkGraph(json, /frame/i.test(purpose) ? "frame" : "graph");
    const clean = new File([JSON.stringify(graph ?? json)], file.name);
    if (graph) rehearse(graph, scene);
    return clean;
}

/**
 * The editor clears the open graph before it reads a file, reads only UTF-8 and reports nothing. This checks and converts each
 * JSON file that the user picks before the editor hears of it.
 */
export function guardFiles(state: EditorState): void {
    let forwarding = false;

    async function forward(input: HTMLInputElement): Promise<void> {
        const transfer = new DataTransfer();
        for (const file of Array.from(input.files ?? [])) {
            try {
                transfer.items.add(await cleanFile(file, input, state.nodeMaterial.getScene()));
            } catch (error) {
                state.stateManager.onErrorMessageDialogRequiredObservable.notifyObservers(`${file.name}: ${messageOf(error)}`);
            }
        }
        input.files = transfer.files;
        forwarding = true;
        input.dispatchEvent(new Event("change", { bubbles: true }));
        forwarding = false;
    }

    const intercept = (event: Event): void => {
        const input = event.target as HTMLInputElement;
        if (forwarding || input.type !== "file" || input.accept !== ".json") return;
        event.stopPropagation();
        void forward(input);
    };
    state.hostDocument.addEventListener("change", intercept, true);
}
