import { resolveNoiseOptions } from "babylon-anisotropic-noise";
import { type Layer, PLAIN, spellOut } from "../layers/layer.js";
import { create } from "./dom.js";

function thumbnailOf(preset: string): string | undefined {
    try {
        return new URL(`../thumbnails/layers/${preset}.jpg`, import.meta.url).href;
    } catch {
        // The bundler knows only the files that there are.
        return undefined;
    }
}

/** The thumbnail of a layer's preset. Where there is none, or the layer has colours of its own, it shows the ramp. */
export function layerPicture(layer: Layer): HTMLElement {
    const { colors } = resolveNoiseOptions({ colors: spellOut(layer).colors });
    const stops = colors.map(({ color: { r, g, b, a } }) => `color(srgb ${r} ${g} ${b} / ${a})`);
    const picture = create("span", { className: "picture" });
    picture.style.setProperty("--gradient", `linear-gradient(135deg, ${stops[0]}, ${stops.join()}, ${stops.at(-1)})`);
    const { preset = "plain-noise", colors: ownColors = PLAIN.colors } = layer.values;
    const src = ownColors === PLAIN.colors && thumbnailOf(String(preset));
    if (src) {
        const image: HTMLElement = picture.appendChild(create("img", { alt: "", src, onerror: () => image.remove() }));
    }
    return picture;
}
