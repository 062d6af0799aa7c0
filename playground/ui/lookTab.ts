import { NOISE_PRESETS } from "babylon-anisotropic-noise";
import { type FolderApi, Pane } from "tweakpane";
import type { Control } from "../look/control.js";
import { controlsOf, type Look, titleOf } from "../look/look.js";
import type { Placement } from "../look/placement.js";
import type { PageStore } from "../stage/director.js";
import { addControl } from "./addControl.js";
import { find } from "./dom.js";
import { guarded } from "./notices.js";
import { place } from "./placementControls.js";

/** Folders that start open. */
const LEADING_GROUPS = 2;

function describe(look: Look): string {
    if (look.source === "preset") return NOISE_PRESETS.find(({ name }) => name === look.name)!.description;
    return look.source === "graph" ? "Your graph's inputs, ramps and noises." : "One noise, with every option of createNoiseMaterial.";
}

/** Dims a control that has no effect at present, and says why. It can still be set. */
function markIdle(row: HTMLElement | undefined, { idle }: Control): void {
    const label = row?.querySelector(".tp-lblv_l");
    if (idle) label?.setAttribute("data-idle", idle);
    else label?.removeAttribute("data-idle");
}

/** The look's controls, in folders. */
export function addLookTab(store: PageStore): void {
    const [tab, reset] = [find("#look-tab"), find<HTMLButtonElement>("#reset")];
    const expanded = new Map<string, boolean>();
    const rows = new Map<string, HTMLElement | undefined>();
    let pane: Pane | undefined;
    /** The look that the widgets show. Their own changes keep it current, so a widget is never replaced while it is dragged. */
    let drawn: Look | undefined;
    let drawnPlacement: Placement | undefined;

    reset.onclick = guarded(() => store.update({ look: { ...store.state.look, values: {} } }));

    store.subscribe(({ look, placement }, { materials }) => {
        reset.disabled = Object.keys(look.values).length === 0;
        const controls = controlsOf({ look, placement }, materials[0]);
        if (look === drawn && placement === drawnPlacement) return controls.forEach((control) => markIdle(rows.get(control.id), control));
        drawn = look;
        drawnPlacement = placement;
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
                if (control.places) {
                    // Drawn anew even if the change is taken back.
                    drawnPlacement = undefined;
                    return void place(store, { [control.id]: value });
                }
                void store.setValue(control.id, value);
                if (!redraw) drawn = store.state.look;
            });
            rows.set(control.id, folder.children[firstRow]?.element);
            markIdle(rows.get(control.id), control);
        }
        old?.dispose();
        tab.scrollTop = scrollTop;
    });
}
