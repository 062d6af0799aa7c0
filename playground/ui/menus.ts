import { type SplitName, SPLITS } from "../look/variants.js";
import type { PageStore } from "../stage/director.js";
import { type Shape, type ShapeName, SHAPES } from "../stage/shapes.js";
import { ENGINES, type ModelFiles, type State } from "../state/state.js";
import { find } from "./dom.js";
import { guarded } from "./notices.js";
import { placed } from "./placementControls.js";

/** The value of the menu entry for the user's own model. */
const OWN = "own";

function addMenu(selector: string, labels: [value: string, label: string][], choose: (value: string) => unknown): HTMLSelectElement {
    const menu = find<HTMLSelectElement>(selector);
    menu.append(...labels.map(([value, label]) => new Option(label, value)));
    menu.onchange = guarded(() => choose(menu.value));
    return menu;
}

const labelsOf = (table: Record<string, { label: string }>): [string, string][] =>
    Object.entries(table).map(([key, { label }]) => [key, label]);

function chooseShape(store: PageStore, model: ShapeName): Promise<boolean> {
    const { placement }: Shape = SHAPES[model];
    return store.update({ model, ...(placement && placed(store.state, placement)) });
}

/** The menus for the engine, the model and the split. The last model that was opened stays in its menu. */
export function addMenus(store: PageStore): void {
    let ownModel: ModelFiles;
    const ownEntry = new Option("", OWN);
    const engines = addMenu("#engine", Object.entries(ENGINES), (engine) => store.update({ engine: engine as State["engine"] }));
    const models = addMenu("#model", labelsOf(SHAPES), (name) =>
        name === OWN ? store.update({ model: ownModel }) : chooseShape(store, name as ShapeName),
    );
    const splits = addMenu("#split", labelsOf(SPLITS), (split) => store.update({ split: split as SplitName }));

    store.subscribe(({ engine, model, split, own }) => {
        for (const tool of document.querySelectorAll<HTMLElement>(".for-looks")) tool.hidden = own;
        if (typeof model !== "string") {
            ownModel = model;
            ownEntry.text = model.main.name;
            models.append(ownEntry);
        }
        engines.value = engine;
        models.value = typeof model === "string" ? model : OWN;
        splits.value = split;
    });
}
