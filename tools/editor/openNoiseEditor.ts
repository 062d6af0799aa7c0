import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { unwrapDroppedFrames } from "../../compat/editor/customFrames.js";
import { adjustDraggedValues } from "../../compat/editor/draggedValues.js";
import { createEditorWindow } from "../../compat/editor/editorWindow.js";
import { keepPreviewOffline } from "../../compat/editor/offlinePreview.js";
import { checkPickedFiles } from "../../compat/editor/pickedFiles.js";
import { escapeNamesInCode, showNamesAsText } from "../../compat/editor/plainNames.js";
import { showEditor } from "../../compat/editor/showEditor.js";
import { cleanFile } from "./cleanFile.js";
import { addToPalette } from "./palette.js";
import { fitDraggedValue } from "./portDefaults.js";
import { PREVIEW_ASSETS } from "./previewAssets.js";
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

    const shown = showEditor(NodeEditor, material, root);
    const { state } = shown;
    const undos = [keepPreviewOffline(state, PREVIEW_ASSETS), escapeNamesInCode(material), extendPropertyPanel(state), shown.close];
    unwrapDroppedFrames(state);
    adjustDraggedValues(state, fitDraggedValue);
    showNamesAsText(view);
    checkPickedFiles(state, (file, kind) => cleanFile(file, kind, material.getScene()));

    const editor = { close };
    function close(): void {
        if (openEditor !== editor) return;
        openEditor = undefined;
        removeEventListener("pagehide", close);
        onDispose.remove(true);
        for (const undo of undos) undo();
        remove();
        onClose?.();
    }
    const onDispose = material.onDisposeObservable.add(close);
    addEventListener("pagehide", close);
    view.addEventListener("pagehide", close);
    openEditor = editor;

    await shown.started;
    return editor;
}
