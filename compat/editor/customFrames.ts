import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { type CanvasItem, type EditorState, requestRebuild } from "./editorState.js";
import { frameJson } from "./frameJson.js";

/** An entry of the palette. */
export interface PaletteItem {
    /** It arrives on the canvas with the blocks that feed it. */
    block: NodeMaterialBlock;
    tooltip: string;
    /** If it is given, the blocks stay in a frame of this name. */
    frameName?: string;
}

/** The editor's palette is fixed, but it lists the frames that it finds under these keys of localStorage. */
const FRAME_LIST = "Custom-Frame-List";
const frameKey = (name: string): string => `${name}Custom`;

/** Tells our frames from the user's. Its value says whether the frame only carries a block to the canvas. */
const MARK = "anisotropicNoiseCarrier";

function isUsersFrame(label: string): boolean {
    const stored = localStorage.getItem(frameKey(label));
    return stored !== null && !stored.startsWith(`{"${MARK}"`);
}

/** Puts blocks in the palette of editors that open from now on. The user's own frames stay, even those with the same names. */
export function storeAsFrames(items: PaletteItem[]): void {
    const list = JSON.parse(localStorage.getItem(FRAME_LIST) ?? "{}") as Record<string, string>;
    for (const { block, tooltip, frameName } of items) {
        const name = frameName ?? block.name;
        let label = name;
        while (isUsersFrame(label)) label += "+";
        localStorage.setItem(frameKey(label), JSON.stringify({ [MARK]: !frameName, ...frameJson(name, block) }));
        list[frameKey(label)] = tooltip;
    }
    localStorage.setItem(FRAME_LIST, JSON.stringify(list));
}

/** Makes a block dropped from the palette behave like a stock one: no frame around it, selected, and a step that can be undone. */
export function unwrapDroppedFrames(state: EditorState): void {
    const onSelect = state.stateManager.onSelectionChangedObservable;
    let selected: CanvasItem | null | undefined;
    onSelect.add((event) => (selected = event?.selection));
    state.onImportFrameObservable.add((frame) => {
        if (!(MARK in frame)) return;
        // By then the editor has added the frame, and selected it.
        queueMicrotask(() => {
            if (frame[MARK]) {
                selected?.dispose();
                onSelect.notifyObservers(null);
                onSelect.notifyObservers({ selection: state.onGetNodeFromBlock(state.nodeMaterial.attachedBlocks.at(-1)!) });
            }
            requestRebuild(state);
        });
    });
}
