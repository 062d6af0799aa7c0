import { NOISE_OPTIONS, NOISE_PRESETS } from "babylon-anisotropic-noise";
import { FIRST_PRIMER, primerControls } from "../layers/primer.js";
import type { Control } from "../look/control.js";
import { controlsOf, titleOf } from "../look/look.js";
import type { PageStore, View } from "../stage/director.js";
import type { State } from "../state/state.js";
import { ControlFolders } from "./controlFolders.js";
import { find } from "./dom.js";
import { guarded } from "./notices.js";
import { place } from "./placementControls.js";

/** Folders that start open. */
const LEADING_GROUPS = 2;

function describe({ state: { look, own }, model }: View): string {
    if (own) {
        const names = model.own.fromFile.map(({ name }) => name).join(", ");
        return `${names ? `From the model's file: ${names}.` : "This model brings none, so it has a plain one."} The Layers tab lays noise over that.`;
    }
    if (look.source === "preset") return NOISE_PRESETS.find(({ name }) => name === look.name)!.description;
    return look.source === "graph" ? "Your graph's inputs, ramps and noises." : "One noise, with every option of createNoiseMaterial.";
}

/** What the tab's controls belong to. */
const subjectOf = ({ own, primer, look }: State): object => (own ? primer : look);

/** The controls of the look, or of the plain material under the layers. */
export function addLookTab(store: PageStore): void {
    const reset = find<HTMLButtonElement>("#reset");
    /** What the widgets show. Their own changes keep it current. */
    let drawn: object | undefined;
    /** The state that a widget's last change led to. */
    let echo: State | undefined;

    const folders = new ControlFolders<Control>(find("#controls"), {
        startsOpen: (title, index) => index < LEADING_GROUPS || title === NOISE_OPTIONS.colors.group,
        set({ id, places }, value, redraw): void {
            // These widgets stay on the page until the next look can be shown.
            if (subjectOf(store.state) !== drawn) return;
            if (places) return void place(store, { [id]: value });
            void (store.state.own ? store.update({ primer: { ...store.state.primer, [id]: value } }) : store.setValue(id, value));
            if (!redraw) drawn = subjectOf((echo = store.state));
        },
    });

    reset.onclick = guarded(() => store.update(store.state.own ? { primer: FIRST_PRIMER } : { look: { ...store.state.look, values: {} } }));

    store.subscribe((state, view) => {
        const { look, own, primer } = state;
        const hasPrimer = !!view.model.own.primer;
        reset.disabled = own ? !hasPrimer || primer === FIRST_PRIMER : Object.keys(look.values).length === 0;
        find("#look-name").textContent = own ? "Own materials" : titleOf(look);
        find("#look-about").textContent = describe(view);
        drawn = subjectOf(state);
        folders.show(own ? (hasPrimer ? primerControls(primer) : []) : controlsOf(state, view.materials[0]), state === echo);
    });
}
