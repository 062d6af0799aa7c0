import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { EditorState } from "./editorState.js";
import { createEditorWindow } from "./editorWindow.js";
import { guardFiles } from "./fileGuard.js";
import { keepPreviewOffline } from "./offlinePreview.js";
import { addToPalette, unwrapDroppedBlocks } from "./palette.js";
import { escapeNamesInCode, showNamesAsText } from "./plainNames.js";
import { fitNewValuesToPorts } from "./portDefaults.js";
import { extendPropertyPanel } from "./propertyPanel.js";

/** How `openNoiseEditor` opens the editor. */
export interface NoiseEditorOptions {
    /** The class of that name from `@babylonjs/node-editor`, or `BABYLON.NodeEditor`. */
    NodeEditor: { Show(options: { nodeMaterial: NodeMaterial; hostElement: HTMLElement }): void };
    /** The element that the editor fills; it needs a height, and a width of 900 pixels. Without it the editor opens in a pop-up. */
    hostElement?: HTMLElement;
    /** Called once, however the editor closes. */
    onClose?: () => void;
}

/** An open editor. */
export interface NoiseEditor {
    /** Closes the editor and frees its preview. The material keeps the edits. */
    close(): void;
}

let openEditor: NoiseEditor | undefined;

/** The editor's Engine menu reloads the page, which would lose the app's state and the graph. */
function pinEngine(state: EditorState): void {
    Object.defineProperty(state, "engine", {
        get: () => Number(state.nodeMaterial.getScene().getEngine().isWebGPU),
        set: () => state.stateManager.onErrorMessageDialogRequiredObservable.notifyObservers("The engine is that of the material's scene."),
    });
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

/**
 * Opens Babylon's Node Material Editor on a material, with our blocks in its palette and a preview that needs no network.
 * Edits change the material itself. One editor is open at a time: opening another, or disposing of the material, closes it.
 * @example
 * const { NodeEditor } = await import("@babylonjs/node-editor");
 * const editor = await openNoiseEditor(material, { NodeEditor, hostElement });
 */
export async function openNoiseEditor(material: NodeMaterial, options: NoiseEditorOptions): Promise<NoiseEditor> {
    if (material?.getClassName?.() !== "NodeMaterial") throw new Error("openNoiseEditor needs a NodeMaterial.");
    if (typeof options?.NodeEditor?.Show !== "function") {
        throw new Error('openNoiseEditor needs the option NodeEditor: import { NodeEditor } from "@babylonjs/node-editor".');
    }
    const { NodeEditor, hostElement, onClose } = options;
    addToPalette();
    const { view, root, remove } = createEditorWindow(hostElement);
    openEditor?.close();

    attachLooseBlocks(material);
    const unplaced = !material.editorData;
    // The editor never takes its observers off the material.
    const observed = [material.onBuildObservable, material.onBuildErrorObservable];
    const earlier = new Set<unknown>(observed.flatMap((observable) => [...observable.observers]));
    NodeEditor.Show({ nodeMaterial: material, hostElement: root });
    const observers = observed.flatMap((observable) => [...observable.observers]).filter((observer) => !earlier.has(observer));

    // React mounts the editor in a later task, so all this is in place before its preview starts.
    const state = (NodeEditor as unknown as { _CurrentState: EditorState })._CurrentState;
    const undos = [keepPreviewOffline(state), escapeNamesInCode(material), extendPropertyPanel(state)];
    unwrapDroppedBlocks(state);
    fitNewValuesToPorts(state);
    showNamesAsText(view);
    pinEngine(state);
    guardFiles(state);
    const previewStarted = new Promise((resolve) => state.onIsLoadingChanged.addOnce(resolve));

    const editor = { close };
    function close(): void {
        if (openEditor !== editor) return;
        openEditor = undefined;
        removeEventListener("pagehide", close);
        for (const observer of observers) observer.remove();
        onDispose.remove(true);
        for (const undo of undos) undo();
        state.onPopupClosedObservable.notifyObservers();
        remove();
        onClose?.();
    }
    const onDispose = material.onDisposeObservable.add(close);
    addEventListener("pagehide", close);
    view.addEventListener("pagehide", close);
    openEditor = editor;

    await previewStarted;
    if (unplaced) state.onZoomToFitRequiredObservable.notifyObservers();
    return editor;
}
