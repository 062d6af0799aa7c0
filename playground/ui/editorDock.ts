import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { openNoiseEditor } from "babylon-anisotropic-noise";
import { titleOf } from "../look/look.js";
import type { PageStore } from "../stage/director.js";
import type { Stage } from "../stage/stage.js";
import { find } from "./dom.js";
import { guarded, runJob } from "./notices.js";

/** Set while the editor is open. */
let finish: (() => Promise<boolean>) | undefined;

/** Closes the editor, if it is open, and makes its edits the look. False if they do not build: the editor then stays open. */
export async function closeEditor(): Promise<boolean> {
    return finish?.() ?? true;
}

const blocksOf = (material: NodeMaterial): string => JSON.stringify(material.serialize().blocks);

/** The editor tells no one of most edits, so whatever the user does in it may be one. */
function redrawOnEdits(stage: Stage, material: NodeMaterial): void {
    const view = find<HTMLIFrameElement>("#editor iframe").contentWindow!;
    for (const type of ["input", "change", "click", "keyup", "focusout"]) view.addEventListener(type, () => stage.invalidate(), true);
    const redrawWhileDragging = ({ buttons }: PointerEvent): void => {
        if (buttons) stage.invalidate();
    };
    view.addEventListener("pointermove", redrawWhileDragging, true);
    material.onBuildObservable.add(() => stage.invalidate());
}

async function openEditor(store: PageStore): Promise<void> {
    const { NodeEditor } = await runJob("Loading the editor", async ({ signal }) => {
        const loaded = await import("@babylonjs/node-editor");
        signal.throwIfAborted();
        return loaded;
    });
    // The editor changes the material on show, which the split's other side would not follow.
    await store.update({ split: "off" });
    const { state, stage, materials } = await store.hold((view) => view);
    const [material] = materials;
    const before = blocksOf(material);
    const setOpen = (open: boolean): void => {
        find("#editor").hidden = !open;

        finish = undefined;
    };
    setOpen(true);
    try {
        const editor = await openNoiseEditor(material, { NodeEditor, hostElement: find("#editor-host"), onClose: () => setOpen(false) });
        redrawOnEdits(stage, material);
        // A new look replaces the material, and that closes its editor.
        finish = async (): Promise<boolean> => {
            if (blocksOf(material) !== before) {
                return store.update({
                    look: { source: "graph", name: titleOf(state.look), graph: material.serialize(), values: {} },
                    placement: {},
                });
            }
            editor.close();
            return true;
        };
    } catch (error) {
        setOpen(false);
        throw error;
    }
}

/** "Edit graph": Babylon's Node Material Editor, next to the picture. */
export function addEditorDock(store: PageStore): void {
    const buttons = ["#edit", "#edit-done", "#edit-discard"].map((selector) => find<HTMLButtonElement>(selector));
    const [open, done, discard] = buttons;
    open.onclick = async (): Promise<void> => {
        for (const button of buttons) button.disabled = true;
        await guarded(openEditor)(store);
        for (const button of buttons) button.disabled = false;
    };
    done.onclick = guarded(closeEditor);
    discard.onclick = guarded(() => store.update({ look: { ...store.state.look } }));
}
