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
