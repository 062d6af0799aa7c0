import { leadingPlacing } from "../look/noises.js";
import { changePlacement, type Placement, type Placing, refusalOf } from "../look/placement.js";
import type { PageStore } from "../stage/director.js";
import { find } from "./dom.js";
import { guarded } from "./notices.js";

/** The menu's entry for leaving each noise the mapping that its look gives it. */
const OWN = "own";

const MAPPINGS: Record<Placing["mapping"] | typeof OWN, string> = {
    solid: "Solid mapping",
    projected: "Projected mapping",
    uv: "UV mapping",
    auto: "Auto mapping",
    [OWN]: "The look's mapping",
};

/** Changes how every look lies on the model. */
export function place(store: PageStore, change: Placement): Promise<boolean> {
    return store.update({ placement: changePlacement(store.state.placement, change) });
}

/** The mapping menu, and the wall's switches for `anchor` and `vary`. */
export function addPlacementControls(store: PageStore): void {
    const menu = find<HTMLSelectElement>("#mapping-menu");
    const [anchor, vary] = ["#anchor", "#vary"].map((selector) => find<HTMLInputElement>(selector));
    menu.append(...Object.entries(MAPPINGS).map(([value, label]) => new Option(label, value)));
    menu.onchange = guarded(() => place(store, { mapping: menu.value === OWN ? undefined : (menu.value as Placing["mapping"]) }));
    anchor.onchange = guarded(() => place(store, { anchor: anchor.checked ? "world" : "mesh" }));
    vary.onchange = guarded(() => place(store, { vary: vary.checked }));

    store.subscribe(({ model, placement }, { materials }) => {
        const placing = leadingPlacing(materials[0]);
        const refusal = placing ? refusalOf("anchor", placing) : undefined;
        menu.value = placement.mapping ?? OWN;
        find("#wall-bar").hidden = model !== "wall";
        Object.assign(anchor, { checked: placing?.anchor === "world", disabled: !placing || !!refusal });
        Object.assign(vary, { checked: !!placing?.vary, disabled: !placing });
        find("#anchor-refusal").textContent = refusal ?? "";
    });
}
