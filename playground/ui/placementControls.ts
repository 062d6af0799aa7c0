import { changeLayer, placementOf } from "../layers/layer.js";
import { leadingPlacing } from "../look/noises.js";
import { changePlacement, type Placement, type Placing, plainPlacing, refusalOf } from "../look/placement.js";
import type { PageStore } from "../stage/director.js";
import type { State } from "../state/state.js";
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

/** What changes how every look lies on the model; or every layer, while those are on show. */
export function placed({ own, layers, placement }: State, change: Placement): Partial<State> {
    return own ? { layers: layers.map((layer) => changeLayer(layer, change)) } : { placement: changePlacement(placement, change) };
}

/** What takes `anchor` and `vary`, of the looks and of each layer, back to those of an earlier state. */
export function placedAsIn(earlier: State, { layers, placement }: State): Partial<State> {
    const switches = ({ anchor, vary }: Placement = {}): Placement => ({ anchor, vary });
    return {
        placement: changePlacement(placement, switches(earlier.placement)),
        layers: layers.map((layer) => changeLayer(layer, switches(earlier.layers.find(({ id }) => id === layer.id)?.values))),
    };
}

export const place = (store: PageStore, change: Placement): Promise<boolean> => store.update(placed(store.state, change));

/** The mapping menu, and the wall's switches for `anchor` and `vary`. */
export function addPlacementControls(store: PageStore): void {
    const menu = find<HTMLSelectElement>("#mapping-menu");
    const [anchor, vary] = ["#anchor", "#vary"].map((selector) => find<HTMLInputElement>(selector));
    menu.append(...Object.entries(MAPPINGS).map(([value, label]) => new Option(label, value)));
    menu.onchange = guarded(() => place(store, { mapping: menu.value === OWN ? undefined : (menu.value as Placing["mapping"]) }));
    anchor.onchange = guarded(() => place(store, { anchor: anchor.checked ? "world" : "mesh" }));
    vary.onchange = guarded(() => place(store, { vary: vary.checked }));

    store.subscribe(({ model, placement, own, layers }, { materials }) => {
        const placing = own ? layers[0] && plainPlacing(placementOf(layers[0].values)) : leadingPlacing(materials[0]);
        const refusal = placing ? refusalOf("anchor", placing) : undefined;
        menu.value = placement.mapping ?? OWN;
        find("#wall-bar").hidden = model !== "wall";
        Object.assign(anchor, { checked: placing?.anchor === "world", disabled: !placing || !!refusal });
        Object.assign(vary, { checked: !!placing?.vary, disabled: !placing });
        find("#anchor-refusal").textContent = refusal ?? "";
    });
}
