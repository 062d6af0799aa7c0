import { type SplitName, SPLITS } from "../look/variants.js";
import type { PageStore } from "../stage/director.js";
import { type Shape, type ShapeName, SHAPES } from "../stage/shapes.js";
import { ENGINES, type ModelFiles, type State } from "../state/state.js";
import { find } from "./dom.js";
import { guarded } from "./notices.js";
import { placed, placedAsIn } from "./placementControls.js";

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

/** Gives the function that shows a model. A scene with a placement of its own keeps its `anchor` and `vary` to itself. */
function createModelChooser(store: PageStore): (model: State["model"]) => Promise<boolean> {
    let visit: { model: State["model"]; before: State } | undefined;
    return (model) => {
        const restored = visit?.model === store.state.model ? placedAsIn(visit.before, store.state) : {};
        const before = { ...store.state, ...restored };
        const placement = typeof model === "string" && (SHAPES[model] as Shape).placement;
        visit = placement ? { model, before } : undefined;
        return store.update({ model, ...restored, ...(placement && placed(before, placement)) });
    };
}

/** The menus for the engine, the model and the split. The last model that was opened stays in its menu. */
export function addMenus(store: PageStore): void {
    let ownModel: ModelFiles;
    const ownEntry = new Option("", OWN);
    const chooseModel = createModelChooser(store);
    const engines = addMenu("#engine", Object.entries(ENGINES), (engine) => store.update({ engine: engine as State["engine"] }));
    const models = addMenu("#model", labelsOf(SHAPES), (name) => chooseModel(name === OWN ? ownModel : (name as ShapeName)));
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
