import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { type ColorStopInput, rampColor, resolveNoiseOptions, type Rgba } from "babylon-anisotropic-noise";
import { arrowStep, clamp, create, find, instantiate, onDrag } from "./dom.js";

interface Stop {
    at: number;
    color: Rgba;
}

const MAX_STOPS = 256;

const hexOf = ({ r, g, b, a }: Rgba): string => new Color4(r, g, b, a).toHexString(a === 1).toLowerCase();

/** A gradient with a handle for each stop: drag one to move it, click between them to add one. */
export function createRampEditor(
    name: string,
    colors: readonly ColorStopInput[],
    onChange: (stops: ColorStopInput[]) => void,
): HTMLElement {
    const root = instantiate("#ramp");
    const bar = find(".bar", root);
    const [colour, opacity] = root.querySelectorAll("input");
    const remove = find<HTMLButtonElement>("button", root);
    const stops = new Map<HTMLElement, Stop>();
    let chosen: HTMLElement;

    const sorted = (): Stop[] => [...stops.values()].sort((a, b) => a.at - b.at);
    const draw = (): void => {
        const list = sorted().map(({ at, color }) => `${hexOf(color)} ${100 * at}%`);
        bar.style.setProperty("--gradient", `linear-gradient(90deg, ${list[0]}, ${list.join()})`);
        for (const [handle, { at, color }] of stops) {
            Object.assign(handle, { className: handle === chosen ? "chosen" : "", ariaValueNow: (100 * at).toFixed(0) });
            Object.assign(handle.style, { left: `${100 * at}%`, background: hexOf({ ...color, a: 1 }) });
        }
        const { color } = stops.get(chosen)!;
        colour.value = hexOf({ ...color, a: 1 });
        opacity.valueAsNumber = color.a;
        remove.disabled = stops.size === 1;
    };
    const edit = (change: (stop: Stop) => void): void => {
        change(stops.get(chosen)!);
        draw();
        onChange(sorted().map(({ at, color }) => ({ at: Number(at.toFixed(4)), color: hexOf(color) })));
    };
    const choose = (handle: HTMLElement): void => {
        chosen = handle;
        draw();
    };
    const add = (stop: Stop): void => {
        const handle = bar.appendChild(create("div", { role: "slider", tabIndex: 0, ariaLabel: `Stop of ${name}`, title: "Drag to move" }));
        chosen = handle;
        stops.set(handle, { ...stop });
        handle.onfocus = (): void => choose(handle);
        handle.onkeydown = (event): void => {
            const step = arrowStep(event);
            if (step) edit((moved) => (moved.at = clamp(moved.at + 0.01 * step)));
        };
    };

    const placeOf = ({ clientX }: PointerEvent): number => (clientX - bar.getBoundingClientRect().left) / bar.clientWidth;
    // Taking a handle by its edge does not move it.
    let grip = 0;
    onDrag(
        bar,
        (event) => edit((stop) => (stop.at = clamp(placeOf(event) - grip))),
        (event) => {
            const at = clamp(placeOf(event));
            if (stops.has(event.target as HTMLElement)) choose(event.target as HTMLElement);
            else if (stops.size < MAX_STOPS) add({ at, color: rampColor(sorted(), at) });
            grip = placeOf(event) - stops.get(chosen)!.at;
        },
    );
    colour.oninput = opacity.oninput = (): void =>
        edit((stop) => (stop.color = Color3.FromHexString(colour.value).toColor4(opacity.valueAsNumber)));
    remove.onclick = (): void => {
        stops.delete(chosen);
        chosen.remove();
        [chosen] = stops.keys();
        edit(() => undefined);
    };

    find(".name", root).textContent = name;
    resolveNoiseOptions({ colors }).colors.forEach(add);
    choose([...stops.keys()][0]);
    return root;
}
