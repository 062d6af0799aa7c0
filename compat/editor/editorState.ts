import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";

/** A node or frame on the editor's canvas. */
export interface CanvasItem {
    /** Nodes only. */
    content?: { data: unknown };
    dispose(): void;
}

/** The members of the editor's own state that we use. The editor has no public way to reach them. */
export interface EditorState {
    nodeMaterial: NodeMaterial;
    hostDocument: Document;
    /** 0 for WebGL, 1 for WebGPU. */
    engine: number;
    envType: number;
    _previewManager: { _hdrTexture?: unknown };
    /** While locked, the canvas leaves keys such as Delete to the field that has the focus. */
    lockObject: { lock: boolean };
    onIsLoadingChanged: Observable<boolean>;
    onImportFrameObservable: Observable<Record<string, unknown>>;
    onGetNodeFromBlock(block: NodeMaterialBlock): CanvasItem;
    onZoomToFitRequiredObservable: Observable<void>;
    onPopupClosedObservable: Observable<void>;
    stateManager: {
        createDefaultInputData(
            root: unknown,
            port: { data: NodeMaterialConnectionPoint },
            container: unknown,
        ): { data: { data: NodeMaterialBlock } } | null;
        onErrorMessageDialogRequiredObservable: Observable<string>;
        onRebuildRequiredObservable: Observable<void>;
        onSelectionChangedObservable: Observable<{ selection: CanvasItem | null } | null>;
    };
}

/** The state of the editor that was shown last. */
export function currentState(NodeEditor: object): EditorState {
    return (NodeEditor as { _CurrentState: EditorState })._CurrentState;
}

/** Opens the editor's message box. */
export function showMessage(state: EditorState, text: string): void {
    state.stateManager.onErrorMessageDialogRequiredObservable.notifyObservers(text);
}

/** Builds the material anew, as a step that can be undone. */
export function requestRebuild(state: EditorState): void {
    state.stateManager.onRebuildRequiredObservable.notifyObservers();
}
