import { type ColorStop, type ColorStopInput, parseStops, rampColor, type Rgba } from "../../src/options/stops.js";
import { type ApplyEdit, element } from "./panelElements.js";

const hexByte = (value: number): string =>
    Math.round(value * 255)
        .toString(16)
        .padStart(2, "0");
const toHex = ({ r, g, b }: Rgba): string => `#${[r, g, b].map(hexByte).join("")}`;

/** A stop in the middle of the widest gap, which leaves the ramp as it looks. */
function newStop(stops: readonly ColorStop[]): ColorStop {
    const edges = [0, ...stops.map(({ at }) => at), 1];
    const gaps = edges.slice(1).map((end, i) => end - edges[i]);
    const widest = gaps.indexOf(Math.max(...gaps));
    const at = edges[widest] + gaps[widest] / 2;
    return { at, color: rampColor(stops, at) };
}

/** The ramp as a picture, and a row for each stop: colour, position, alpha, and a button that removes it. */
export function stopsField(page: Document, block: { colors: readonly ColorStopInput[] }, apply: ApplyEdit): HTMLElement {
    const picture = element(page, "div", { className: "ramp" });
    const rows = element(page, "div", {});
    // In the order of the rows, which stay put while a stop is dragged past another.
    let stops: ColorStop[] = [];

    function paint(): void {
        const steps = parseStops(block.colors).map(({ at, color }) => `${toHex(color)}${hexByte(color.a)} ${at * 100}%`);
        picture.style.background = `linear-gradient(90deg,${steps[0]},${steps}),repeating-conic-gradient(#888 0 25%,#555 0 50%) 0 0/12px 12px`;
    }

    function store(next: ColorStop[]): boolean {
        const stored = apply(() => (block.colors = next));
        if (stored) stops = next;
        paint();
        return stored;
    }

    function replaceStops(next: ColorStop[]): void {
        if (store(next)) list();
    }

    function row({ at, color }: ColorStop, index: number): HTMLElement {
        const edit = (change: Partial<ColorStop>): boolean => store(stops.map((stop, i) => (i === index ? { ...stop, ...change } : stop)));
        const fraction = (type: string, title: string, value: number): HTMLInputElement =>
            element(page, "input", { type, title, min: "0", max: "1", step: "0.01", value: `${+value.toFixed(4)}` });
        const swatch = element(page, "input", { type: "color", title: "Colour", value: toHex(color) });
        const slider = fraction("range", "Move", at);
        const position = fraction("number", "Position", at);
        const alpha = fraction("number", "Alpha", color.a);
        const remove = element(page, "button", { title: "Remove", disabled: stops.length < 2 }, "×");

        swatch.onchange = () => edit({ color: { ...parseStops([{ at, color: swatch.value }])[0].color, a: stops[index].color.a } });
        alpha.onchange = () => edit({ color: { ...stops[index].color, a: alpha.valueAsNumber } });
        slider.oninput = () => (position.value = slider.value);
        slider.onchange = position.onchange = () => {
            if (edit({ at: position.valueAsNumber })) slider.value = position.value;
        };
        remove.onclick = () => replaceStops(stops.filter((_, i) => i !== index));
        return element(page, "div", { className: "stop" }, swatch, slider, position, alpha, remove);
    }

    function list(): void {
        stops = parseStops(block.colors);
        rows.replaceChildren(...stops.map(row));
        paint();
    }

    const add = element(page, "button", {}, "Add stop");
    add.onclick = () => replaceStops([...stops, newStop(parseStops(stops))]);
    const labels = ["Colour", "", "At", "Alpha"].map((label) => element(page, "span", {}, label));
    list();
    return element(
        page,
        "div",
        {},
        picture,
        element(page, "div", { className: "stop" }, ...labels),
        rows,
        element(page, "div", { className: "buttonLine" }, add),
    );
}
