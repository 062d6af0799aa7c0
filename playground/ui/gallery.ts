import { createNoiseSampler, NOISE_PRESETS } from "babylon-anisotropic-noise";
import { type Look, titleOf } from "../look/look.js";
import type { Placement } from "../look/placement.js";
import type { PageStore } from "../stage/director.js";
import { chooseFiles, create, find } from "./dom.js";
import { guarded } from "./notices.js";
import { fitPhoto } from "./photoFit.js";
import { showTab } from "./tabs.js";

const keyOf = (look: Look): string => (look.source === "preset" ? look.name : look.source);

function drawPlainNoise(): HTMLCanvasElement {
    const size = 64;
    const { value } = createNoiseSampler({ frequency: 4 / size, octaves: 3, tileSize: 64 });
    const picture = new ImageData(size, size);
    for (let i = 0; i < size * size; i++) {
        picture.data.fill(255 * (0.5 + value(i % size, Math.floor(i / size)) / 6), 4 * i, 4 * i + 3)[4 * i + 3] = 255;
    }
    const canvas = create("canvas", { width: size, height: size });
    canvas.getContext("2d")!.putImageData(picture, 0, 0);
    return canvas;
}

/** The row of looks to choose from. Each remembers its changes, so that trying another loses nothing. */
export function addGallery(store: PageStore): void {
    const gallery = find("#gallery");
    const entries = new Map<string, { look: Look; button: HTMLButtonElement }>();
    /** By whether it is a graph's: that opens with its own mapping, which the other looks should not inherit. */
    const placements = new Map<boolean, Placement>([[false, store.state.placement]]);
    const addButton = (picture: HTMLElement, label: string, title: string, choose: () => unknown): HTMLButtonElement =>
        gallery.appendChild(create("button", { title, onclick: guarded(choose) }, picture, create("span", {}, label)));
    const addLook = (look: Look, picture: HTMLElement, label: string, title: string): void => {
        const button = addButton(picture, label, title, () =>
            store.update({ look: entries.get(keyOf(look))!.look, placement: placements.get(look.source === "graph")! }),
        );
        entries.set(keyOf(look), { look, button });
    };
    const glyph = (text: string): HTMLElement => create("span", { ariaHidden: "true" }, text);

    const layered = create("img", { alt: "", src: new URL("../thumbnails/layers/rust.jpg", import.meta.url).href });
    const ownButton = addButton(layered, "Layers", "The model's own materials, with layers of noise over them", () => {
        showTab("layers-tab");
        return store.update({ own: true });
    });
    const plain: Look = { source: "options", values: {} };
    addLook(plain, drawPlainNoise(), titleOf(plain), "One noise, with every option");
    for (const { name, description } of NOISE_PRESETS) {
        const look: Look = { source: "preset", name, values: {} };
        const picture = create("img", { alt: "", src: new URL(`../thumbnails/${name}.jpg`, import.meta.url).href });
        addLook(look, picture, titleOf(look), description);
    }
    addButton(glyph("+"), "From a photo", "Fits a noise to a photo", async () => fitPhoto(store, (await chooseFiles("image/*"))[0]));

    // Most mice have no wheel for sideways.
    gallery.onwheel = (event): void => {
        if (event.ctrlKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
        event.preventDefault();
        gallery.scrollLeft += event.deltaY;
    };

    store.subscribe(({ look, placement, own }) => {
        placements.set(look.source === "graph", placement);
        if (!entries.has(keyOf(look))) addLook(look, glyph("{ }"), "Your graph", "The graph that you last opened or edited");
        const entry = entries.get(keyOf(look))!;
        entry.look = look;
        const chosen = own ? ownButton : entry.button;
        if (chosen.ariaPressed === "true") return;
        for (const button of [ownButton, ...Array.from(entries.values(), (other) => other.button)]) {
            button.ariaPressed = String(button === chosen);
        }
        const { left, right } = chosen.getBoundingClientRect();
        if (left < 0 || right > gallery.clientWidth) gallery.scrollLeft += (left + right - gallery.clientWidth) / 2;
    });
}
