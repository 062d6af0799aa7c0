import { layersAsCode } from "../layers/layersAsCode.js";
import { lookAsCode, lookAsGraph, lookAsStockGraph } from "../look/exportLook.js";
import { fileNameOf } from "../look/look.js";
import type { PageStore, View } from "../stage/director.js";
import { hasFaces } from "../stage/drawMode.js";
import { writeLink } from "../state/link.js";
import { find, saveFile } from "./dom.js";
import { guarded, say } from "./notices.js";

type Write = (view: View) => Promise<string>;

/** The buttons that copy and save the look. */
export function addExportButtons(store: PageStore): void {
    const copied = find<HTMLTextAreaElement>("#copied");

    const addCopy = (selector: string, what: () => string, write: Write): void => {
        find(selector).onclick = guarded(async () => {
            const text = await store.hold(write);
            Object.assign(copied, { value: text, hidden: false }).scrollIntoView({ block: "nearest" });
            try {
                await navigator.clipboard.writeText(text);
                say(`Copied ${what()}.`);
            } catch {
                copied.select();
                say("The browser keeps the clipboard closed. Copy the selected text.");
            }
        });
    };
    const addSave = (selector: string, suffix: string, write: Write): void => {
        find(selector).onclick = guarded(() =>
            store.hold(async (view) => saveFile(fileNameOf(view.state.look, suffix), await write(view), "application/json")),
        );
    };
    const graph: Write = ({ state, stage }) => lookAsGraph(state, stage.scene);

    addCopy(
        "#copy-code",
        () => "the code",
        async ({ state, stage, model }) =>
            state.own ? layersAsCode(state.layers, { fit: model.fit, invertY: model.own.coats.invertY }) : lookAsCode(state, stage.scene),
    );
    addCopy("#copy-graph", () => "the graph", graph);
    addCopy(
        "#copy-link",
        () => (typeof store.state.model === "string" ? "the link" : "the link. Your model is not in it"),
        async ({ state }) => location.origin + location.pathname + (await writeLink(state)),
    );
    addSave("#save-graph", ".json", graph);
    addSave("#save-stock", ".stock.json", ({ state, model }) => lookAsStockGraph(state, model.meshes.find(hasFaces)!));
    store.subscribe(({ own }) => {
        copied.hidden = true;
        find("#copy-heading").textContent = own ? "Copy these layers" : "Copy this look";
    });
}
