import { fileName, titleOf } from "../look/look.js";
import type { PageStore, View } from "../stage/director.js";
import type { Progress } from "../stage/model.js";
import { find, saveFile } from "./dom.js";
import { guarded, runJob, say } from "./notices.js";

const MEGABYTE = 2 ** 20;

async function saveGlb(view: View, progress: Progress): Promise<void> {
    const { state, model } = view;
    const name = fileName(`${model.name.replace(/\.\w+$/, "")}-${state.own ? "layered" : titleOf(state.look)}`, ".glb");
    try {
        const { exportModel } = await import("../stage/exportModel.js");
        const glb = await exportModel(view, Number(find<HTMLSelectElement>("#glb-size").value), progress);
        progress.signal.throwIfAborted();
        saveFile(name, glb, "model/gltf-binary");
        say(`Saved ${name}, ${Math.max(glb.length / MEGABYTE, 0.1).toFixed(1)} MB.`);
    } catch (error) {
        progress.signal.throwIfAborted();
        throw new Error(`${model.name} cannot be exported. ${(error as Error).message}`, { cause: error });
    }
}

/** "Download GLB". The exporter is loaded at the first click. */
export function addGlbButton(store: PageStore): void {
    const button = find<HTMLButtonElement>("#save-glb");
    const save = (view: View): Promise<void> => runJob("Exporting", (progress) => saveGlb(view, progress));
    button.onclick = async (): Promise<void> => {
        button.disabled = true;
        await guarded(() => store.hold((view) => view.stage.pauseFor(() => save(view))))();
        button.disabled = false;
    };
}
