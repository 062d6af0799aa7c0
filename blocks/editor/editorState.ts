import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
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
    envType: number;
    /** While locked, the canvas leaves keys such as Delete to the field that has the focus. */
    lockObject: { lock: boolean };
    onIsLoadingChanged: Observable<boolean>;
    onImportFrameObservable: Observable<{ editorData: { frames: { name: string }[] } }>;
    onZoomToFitRequiredObservable: Observable<void>;
    onPopupClosedObservable: Observable<void>;
    stateManager: {
        onErrorMessageDialogRequiredObservable: Observable<string>;
        onRebuildRequiredObservable: Observable<void>;
        onSelectionChangedObservable: Observable<{ selection: CanvasItem | null } | null>;
    };
}
