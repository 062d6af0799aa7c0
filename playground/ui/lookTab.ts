import { NOISE_PRESETS } from "babylon-anisotropic-noise";
import { type FolderApi, Pane } from "tweakpane";
import type { Control } from "../look/control.js";
import { controlsOf, type Look, titleOf } from "../look/look.js";
import type { PageStore } from "../stage/director.js";
import { addControl } from "./addControl.js";
import { find } from "./dom.js";
import { guarded } from "./notices.js";

/** Folders that start open. */
const LEADING_GROUPS = 2;

function describe(look: Look): string {
    if (look.source === "preset") return NOISE_PRESETS.find(({ name }) => name === look.name)!.description;
    return look.source === "graph" ? "Your graph's inputs, ramps and noises." : "One noise, with every option of createNoiseMaterial.";
}

/** Dims a control that has no effect yet, and says what it needs. It can still be set. */
function markNeeds(row: HTMLElement | undefined, { needs }: Control): void {
    const label = row?.querySelector(".tp-lblv_l");
    if (needs) label?.setAttribute("data-needs", needs);
    else label?.removeAttribute("data-needs");
}

/** The look's controls, in folders. */
export function addLookTab(store: PageStore): void {
    const [tab, reset] = [find("#look-tab"), find<HTMLButtonElement>("#reset")];
    const expanded = new Map<string, boolean>();
    const rows = new Map<string, HTMLElement | undefined>();
    let pane: Pane | undefined;
    /** The look that the widgets show. Their own changes keep it current, so a widget is never replaced while it is dragged. */
    let drawn: Look | undefined;

    reset.onclick = guarded(() => store.update({ look: { ...store.state.look, values: {} } }));

    store.subscribe(({ look }, { materials }) => {
        reset.disabled = Object.keys(look.values).length === 0;
        const controls = controlsOf(look, materials[0]);
        if (look === drawn) return controls.forEach((control) => markNeeds(rows.get(control.id), control));
        drawn = look;
        find("#look-name").textContent = titleOf(look);
        find("#look-about").textContent = describe(look);

        const { scrollTop } = tab;
        const old = pane;
        pane = new Pane({ container: find("#controls") });
        rows.clear();
        const folders = new Map<string, FolderApi>();
        for (const control of controls) {
            const title = control.group;
            if (!folders.has(title)) {
                const folder = pane.addFolder({ title, expanded: expanded.get(title) ?? folders.size < LEADING_GROUPS });
                folders.set(
                    title,
                    folder.on("fold", (event) => expanded.set(title, event.expanded)),
                );
            }
            const folder = folders.get(title)!;
            const firstRow = folder.children.length;
            addControl(folder, control, (value, redraw) => {
                // These widgets stay on the page until the next look can be shown.
                if (store.state.look !== drawn) return;
                void store.setValue(control.id, value);
                if (!redraw) drawn = store.state.look;
            });
            rows.set(control.id, folder.children[firstRow]?.element);
            markNeeds(rows.get(control.id), control);
        }
        old?.dispose();
        tab.scrollTop = scrollTop;
    });
}
