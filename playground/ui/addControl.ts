import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import type { ColorStopInput } from "babylon-anisotropic-noise";
import type { BindingParams, FolderApi } from "tweakpane";
import type { Control } from "../look/control.js";
import { dataAddress, isImage } from "../stage/sideFiles.js";
import { chooseFiles } from "./dom.js";
import { guarded } from "./notices.js";
import { createRampEditor } from "./rampEditor.js";
import { showTab } from "./tabs.js";

/** Sets a control's value. With `redraw`, the control becomes another widget. */
export type SetValue = (value: unknown, redraw?: boolean) => void;

const FIRST_RAMP = [
    { at: 0.4, color: "#000000" },
    { at: 0.6, color: "#ffffff" },
];

const short = (value: number): number => Number(value.toPrecision(4));

async function chooseImage(): Promise<string> {
    const [file] = await chooseFiles("image/*");
    if (!(await isImage(file))) throw new Error(`${file.name} is not an image that can be read.`);
    return dataAddress(file);
}

/** Adds the widget that suits a control's kind. */
export function addControl(folder: FolderApi, { label, spec, value }: Control, set: SetValue): void {
    const bind = <Shown>(shown: Shown, params: BindingParams, toValue = (given: Shown): unknown => given): void => {
        const binding = folder.addBinding({ shown }, "shown", { label, ...params });
        binding.on("change", (event) => set(toValue(event.value)));
        binding.element.title = spec.description;
        for (const input of binding.element.querySelectorAll("input, select")) input.ariaLabel = label;
    };
    const button = (title: string, action: () => unknown): void => {
        folder.addButton({ label, title }).on("click", guarded(action)).element.title = spec.description;
    };
    const tuple = value as number[];

    switch (spec.kind) {
        case "number": {
            const shown = (value ?? 0) as number;
            const [min, max] = [Math.min(spec.slider[0], shown), Math.max(spec.slider[1], shown)];
            const digits = spec.integer ? 0 : Math.max(2, Math.ceil(2.5 - Math.log10(max - min)));
            const params = { min, max, ...(spec.integer && { step: 1 }), format: (given: number): string => given.toFixed(digits) };
            // An option without a default, `time`, is off at 0.
            return bind(shown, params, (given) =>
                spec.integer ? given : given ? short(given) : spec.default === undefined ? undefined : 0,
            );
        }
        case "choice":
            return bind(value, { options: spec.choices.map((choice) => ({ text: String(choice), value: choice })) });
        case "boolean":
            return bind(value, {});
        case "vector": {
            const shown = Object.fromEntries(tuple.map((component, i) => ["xyzw"[i], component]));
            return bind(shown, { picker: "inline", y: { inverted: true } }, (given) =>
                Object.keys(shown).map((axis) => short(given[axis])),
            );
        }
        case "color": {
            const shown = new Color4(...tuple).clampToRef(0, 1, new Color4()).toHexString(tuple.length === 3);
            return bind(shown, { picker: "inline" }, (hex) => Color4.FromHexString(hex).asArray().slice(0, tuple.length).map(short));
        }
        case "spectrum":
            return button(value ? "Redraw…" : "Draw…", () => showTab("spectrum-tab"));
        case "texture":
            return value
                ? button("Remove", () => set(undefined, true))
                : button("Choose an image…", async () => set(await chooseImage(), true));
        case "stops":
            if (!spec.default) button(value ? "Remove" : "Add", () => set(value ? undefined : FIRST_RAMP, true));
            // Tweakpane has no widget for ramps, so one takes the place of a separator's line.
            if (value)
                folder.addBlade({ view: "separator" }).element.replaceChildren(createRampEditor(label, value as ColorStopInput[], set));
    }
}
