import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { type NoiseEditor, openNoiseEditor } from "babylon-anisotropic-noise";
import { titleOf } from "../look/look.js";
import type { PageStore } from "../stage/director.js";
import { find } from "./dom.js";
import { guarded, runJob } from "./notices.js";

const dock = find("#editor");
let editor: NoiseEditor | undefined;

/** Closes the editor, if it is open. Its edits become the look. */
export function closeEditor(): void {
    editor?.close();
}

const blocksOf = (material: NodeMaterial): string => JSON.stringify(material.serialize().blocks);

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
        dock.hidden = !open;
        stage.watching = open;
    };
    const onClose = (): void => {
        editor = undefined;
        setOpen(false);
        if (blocksOf(material) === before) return;
        void store.update({ look: { source: "graph", name: titleOf(state.look), graph: material.serialize(), values: {} } });
    };
    setOpen(true);
    try {
        editor = await openNoiseEditor(material, { NodeEditor, hostElement: find("#editor-host"), onClose });
    } catch (error) {
        setOpen(false);
        throw error;
    }
}

/** "Edit graph": Babylon's Node Material Editor, under the picture. */
export function addEditorDock(store: PageStore): void {
    const [open, done] = [find<HTMLButtonElement>("#edit"), find<HTMLButtonElement>("#edit-done")];
    open.onclick = async (): Promise<void> => {
        open.disabled = done.disabled = true;
        await guarded(openEditor)(store);
        open.disabled = done.disabled = false;
    };
    done.onclick = closeEditor;
}
