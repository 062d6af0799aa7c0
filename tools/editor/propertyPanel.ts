import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { DistortionWeightsBlock } from "../../blocks/distortionWeights/distortionWeightsBlock.js";
import { messageOf } from "../../blocks/graphs/readGraph.js";
import { type EditorState, requestRebuild } from "../../compat/editor/editorState.js";
import { addPanelSection, catchRefusedValues } from "../../compat/editor/panelSection.js";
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
 * Adds a section to the editor's panel: ColorLUT's stops, DistortionWeights' spectrum, and the reason why a block refused a value.
 * @returns A function that stops listening to the app's window.
 */
export function extendPropertyPanel(state: EditorState): () => void {
    const page = state.hostDocument;
    page.head.append(element(page, "style", {}, STYLE));
    const refusal = element(page, "p", { role: "alert" });
    const section = element(page, "div", { className: "noise-panel" });

    const apply: ApplyEdit = (change) => {
        try {
            change();
        } catch (error) {
            refusal.textContent = messageOf(error);
            return false;
        }
        refusal.textContent = "";
        requestRebuild(state);
        return true;
    };

    addPanelSection(state, section, (block) => {
        refusal.textContent = "";
        section.replaceChildren(refusal);
        if (block instanceof ColorLUTBlock) section.append(element(page, "h4", {}, "STOPS"), stopsField(page, block, apply));
        if (block instanceof DistortionWeightsBlock) section.append(element(page, "h4", {}, "SPECTRUM"), spectrumField(page, block, apply));
    });
    return catchRefusedValues(state, (message) => (refusal.textContent = message));
}
