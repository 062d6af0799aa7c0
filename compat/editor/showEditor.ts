import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { currentState, type EditorState, showMessage } from "./editorState.js";

/** An editor that has been asked to show. React mounts it in a later task, so patches made at once precede its preview. */
export interface ShownEditor {
    state: EditorState;
    /** Resolves when the preview has started. */
    started: Promise<void>;
    /** Frees the preview, and lets go of the material. */
    close(): void;
}

/** A graph made in code can have wires to blocks that reach no output. The material does not list them, and the editor then crashes. */
function attachLooseBlocks(material: NodeMaterial): void {
    const blocks = new Set([...material.attachedBlocks, ...material._vertexOutputNodes, ...material._fragmentOutputNodes]);
    for (const { inputs, outputs } of blocks) {
        for (const port of [...inputs, ...outputs]) {
            for (const end of [...port.endpoints, port.connectedPoint]) if (end) blocks.add(end.ownerBlock);
        }
    }
    material.attachedBlocks = [...blocks];
}

/** The editor's Engine menu reloads the page, which would lose the app's state and the graph. */
function pinEngine(state: EditorState): void {
    Object.defineProperty(state, "engine", {
        get: () => Number(state.nodeMaterial.getScene().getEngine().isWebGPU),
        set: () => showMessage(state, "The engine is that of the material's scene."),
    });
}

/** Shows the editor in `hostElement`. By itself it offers no way to close it, and never takes its observers off the material. */
export function showEditor(
    NodeEditor: { Show(options: { nodeMaterial: NodeMaterial; hostElement: HTMLElement }): void },
    material: NodeMaterial,
    hostElement: HTMLElement,
): ShownEditor {
    attachLooseBlocks(material);
    const unplaced = !material.editorData;
    const buildObservers = (): { remove(): void }[] => [
        ...material.onBuildObservable.observers,
        ...material.onBuildErrorObservable.observers,
    ];
    const earlier = buildObservers();
    NodeEditor.Show({ nodeMaterial: material, hostElement });
    const added = buildObservers().filter((observer) => !earlier.includes(observer));

    const state = currentState(NodeEditor);
    pinEngine(state);
    const started = new Promise((resolve) => state.onIsLoadingChanged.addOnce(resolve)).then(() => {
        if (unplaced) state.onZoomToFitRequiredObservable.notifyObservers();
    });
    function close(): void {
        for (const observer of added) observer.remove();
        state.onPopupClosedObservable.notifyObservers();
    }
    return { state, started, close };
}
