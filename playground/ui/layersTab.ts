import { type LayerPresetName, MAX_LAYERS, NOISE_LAYER_PRESETS } from "babylon-anisotropic-noise";
import { changeLayer, type Layer, nextLayer, titleOfLayer } from "../layers/layer.js";
import { type LayerControl, layerControls, LEADING, MASKS } from "../layers/layerControls.js";
import type { PageStore } from "../stage/director.js";
import type { State } from "../state/state.js";
import { ControlFolders } from "./controlFolders.js";
import { create, find, instantiate } from "./dom.js";
import { layerPicture } from "./layerPicture.js";
import { guarded } from "./notices.js";

const PLAIN_NOISE = { name: undefined, description: "Patches of one colour, with every option" };

/** The presets to add, and the stack of layers, topmost first. The chosen one shows its controls. */
export function addLayersTab(store: PageStore): void {
    const [tab, palette, list] = [find("#layers-tab"), find("#palette"), find("#layer-list")];
    const controls = create("div", { id: "layer-controls", className: "controls" });
    const cards = new Map<number, HTMLElement>();
    let chosen: number | undefined;
    /** The state that a widget's last change led to. */
    let echo: State | undefined;

    // Layers show only on the model's own materials, so any change to them goes there.
    const setLayers = (layers: readonly Layer[]): Promise<boolean> => store.update({ layers, own: true });
    const edit = (id: number | undefined, change: (layer: Layer) => Layer): Promise<boolean> =>
        setLayers(store.state.layers.map((layer) => (layer.id === id ? change(layer) : layer)));

    const folders = new ControlFolders<LayerControl>(controls, {
        startsOpen: (title) => title === LEADING,
        set(control, value, redraw): void {
            void edit(chosen, (layer) => changeLayer(layer, control.change(value, layer)));
            if (!redraw && !control.places && !(control.group === MASKS && control.heads)) echo = store.state;
        },
        reset: ({ option }) => void edit(chosen, (layer) => changeLayer(layer, { [option!]: undefined })),
    });

    function add(preset: LayerPresetName | undefined): Promise<boolean> {
        const { layers, model } = store.state;
        if (layers.length >= MAX_LAYERS) throw new Error(`A material takes at most ${MAX_LAYERS} layers. Remove one first.`);
        const layer = nextLayer(layers, preset, model === "wall" ? { vary: true } : {});
        chosen = layer.id;
        return setLayers([...layers, layer]);
    }

    function move(id: number, step: number): Promise<boolean> {
        const { layers } = store.state;
        const at = layers.findIndex((layer) => layer.id === id);
        return setLayers(at < 0 ? layers : layers.toSpliced(at, 1).toSpliced(Math.max(at + step, 0), 0, layers[at]));
    }

    function createCard({ id }: Layer): HTMLElement {
        const card = instantiate("#layer");
        const visible = find<HTMLInputElement>("input", card);
        find(".choose", card).onclick = (): void => {
            chosen = chosen === id ? undefined : id;
            draw(store.state);
        };
        visible.onchange = guarded(() => edit(id, (layer) => ({ ...layer, hidden: !visible.checked })));
        find(".up", card).onclick = guarded(() => move(id, 1));
        find(".down", card).onclick = guarded(() => move(id, -1));
        find(".remove", card).onclick = guarded(() => setLayers(store.state.layers.filter((layer) => layer.id !== id)));
        cards.set(id, card);
        return card;
    }

    function drawCard(layer: Layer, index: number, layers: readonly Layer[]): HTMLElement {
        const card = cards.get(layer.id) ?? createCard(layer);
        const look = JSON.stringify([layer.values.preset, layer.values.colors]);
        if (card.dataset.look !== look) find(".picture", card).replaceWith(layerPicture(layer));
        card.dataset.look = look;
        find(".title", card).textContent = card.ariaLabel = titleOfLayer(layer);
        find(".choose", card).ariaExpanded = String(layer.id === chosen);
        find<HTMLInputElement>("input", card).checked = !layer.hidden;
        find<HTMLButtonElement>(".up", card).disabled = index === layers.length - 1;
        find<HTMLButtonElement>(".down", card).disabled = index === 0;
        return card;
    }

    function draw(state: State): void {
        if (tab.hidden) return;
        if (!palette.firstChild) fillPalette();
        const { layers, own } = state;
        find("#layers-aside").hidden = own;
        find("#no-layers").hidden = layers.length > 0 || typeof state.model !== "string";
        palette.classList.toggle("compact", layers.length > 0);
        for (const id of cards.keys()) if (!layers.some((layer) => layer.id === id)) cards.delete(id);
        const wanted = layers.map(drawCard).reverse();
        // A card that is moved loses the focus, and its slider the pointer.
        if (wanted.length !== list.children.length || wanted.some((card, i) => card !== list.children[i])) {
            const focused = document.activeElement as HTMLElement | null;
            list.replaceChildren(...wanted);
            focused?.focus({ preventScroll: true });
        }
        const open = layers.find(({ id }) => id === chosen);
        if (!open) return controls.remove();
        if (controls.parentNode !== cards.get(open.id)) cards.get(open.id)!.append(controls);
        folders.show(layerControls(open), state === echo);
    }

    function fillPalette(): void {
        for (const { name, description } of [...NOISE_LAYER_PRESETS, PLAIN_NOISE]) {
            const sample = nextLayer([], name, {});
            const label = create("span", {}, titleOfLayer(sample));
            palette.append(create("button", { title: description, onclick: guarded(() => add(name)) }, layerPicture(sample), label));
        }
    }

    find("#wear-layers").onclick = guarded(() => store.update({ own: true }));
    tab.addEventListener("show", () => draw(store.state));
    store.subscribe(draw);
}
