import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { DistortionWeightsBlock } from "../../blocks/distortionWeights/distortionWeightsBlock.js";
import { messageOf } from "../../blocks/graphs/readGraph.js";
import type { EditorState } from "./editorState.js";
import { type ApplyEdit, element } from "./panelElements.js";
import { spectrumField } from "./spectrumField.js";
import { stopsField } from "./stopsField.js";

const STYLE =
    ".noise-panel h4{margin:3px 0;padding:7px 8px;background:#555;font:inherit}" +
    ".noise-panel p{margin:0 8px;color:#f99;overflow-wrap:anywhere}" +
    ".noise-panel .ramp{height:24px;margin:8px}" +
    ".noise-panel .stop{display:grid;grid-template-columns:44px 1fr 52px 52px 22px;gap:4px;margin:4px 8px}" +
    ".noise-panel input{min-width:0}" +
    ".noise-panel textarea{margin:8px;width:calc(100% - 22px)}";

/**
 * The editor's panel has fields only for numbers, lists and switches. This adds a section below them, for ColorLUT's stops and
 * DistortionWeights' spectrum, and for the reason why a block refused a value.
 * @returns A function that stops listening to the app's window.
 */
export function extendPropertyPanel({ hostDocument: page, lockObject, stateManager }: EditorState): () => void {
    page.head.append(element(page, "style", {}, STYLE));
    const refusal = element(page, "p", { role: "alert" });
    const section = element(page, "div", { className: "noise-panel" });
    section.addEventListener("focusin", () => (lockObject.lock = true));
    section.addEventListener("focusout", () => (lockObject.lock = false));

    const apply: ApplyEdit = (change) => {
        try {
            change();
        } catch (error) {
            refusal.textContent = messageOf(error);
            return false;
        }
        refusal.textContent = "";
        stateManager.onRebuildRequiredObservable.notifyObservers();
        return true;
    };

    stateManager.onSelectionChangedObservable.add((event) => {
        const block = event?.selection?.content?.data;
        refusal.textContent = "";
        section.replaceChildren(refusal);
        if (block instanceof ColorLUTBlock) section.append(element(page, "h4", {}, "STOPS"), stopsField(page, block, apply));
        if (block instanceof DistortionWeightsBlock) section.append(element(page, "h4", {}, "SPECTRUM"), spectrumField(page, block, apply));
    });

    // React makes a new panel for each selection.
    new MutationObserver(() => {
        if (!section.isConnected) page.querySelector("#propertyTab > :last-child")?.append(section);
    }).observe(page.body, { childList: true, subtree: true });

    // The editor's own fields assign whatever is typed, and what a block throws then surfaces on the app's window.
    let typing = false;
    page.addEventListener(
        "input",
        () => {
            refusal.textContent = "";
            typing = true;
            setTimeout(() => (typing = false));
        },
        true,
    );
    const showRefusal = (event: ErrorEvent): void => {
        if (!typing || !(event.error instanceof RangeError)) return;
        refusal.textContent = event.error.message;
        event.preventDefault();
    };
    addEventListener("error", showRefusal);
    return () => removeEventListener("error", showRefusal);
}
