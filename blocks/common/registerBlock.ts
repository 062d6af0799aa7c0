import { PropertyTypeForEdition } from "@babylonjs/core/Decorators/nodeDecorator.js";
import { type EditableProperty, showInEditor } from "../../compat/editableProperties.js";
import type { NoiseOptions } from "../../src/options/noiseOptions.js";
import type { OptionSpec } from "../../src/options/optionSpec.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import type { NoiseBlock } from "./noiseBlock.js";
import { registerClass } from "./savedClass.js";

type PropertyHolder = Pick<NoiseBlock, "getClassName" | "getProperty" | "setProperty">;

/** "uvSet" becomes "Uv set". */
const labelOf = (name: string): string => name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** Defines a property, and says how the editor shows it. Ramps and spectra have fields of their own there. */
function defineProperty(prototype: PropertyHolder, name: string, spec: OptionSpec): EditableProperty | undefined {
    const define = (key: string, toShown: (value: unknown) => unknown, fromShown: (shown: never) => unknown): void => {
        Object.defineProperty(prototype, key, {
            get(this: PropertyHolder) {
                return toShown(this.getProperty(name));
            },
            set(this: PropertyHolder, shown: never) {
                this.setProperty(name, fromShown(shown));
            },
        });
    };
    const asItIs = (value: unknown): unknown => value;
    define(name, asItIs, asItIs);

    const label = labelOf(name);
    if (spec.kind === "boolean") return { key: name, label, type: PropertyTypeForEdition.Boolean };
    if (spec.kind === "number") return { key: name, label, type: PropertyTypeForEdition.Int, settings: { min: spec.min, max: spec.max } };
    if (spec.kind !== "choice") return undefined;
    // The editor's lists hold only numbers.
    const key = `${name}Index`;
    define(
        key,
        (value) => spec.choices.indexOf(value as string),
        (index: number) => spec.choices[index],
    );
    const options = spec.choices.map((choice, value) => ({ label: String(choice), value }));
    return { key, label, type: PropertyTypeForEdition.List, settings: { options } };
}

/**
 * Registers a block's class with Babylon. Each of `options`, and each of `ownSpecs`, becomes a property that is checked when set,
 * saved with the graph and shown in the editor.
 */
export function registerBlock(
    blockClass: new (name: string) => PropertyHolder,
    options: readonly (keyof NoiseOptions)[],
    ownSpecs: Record<string, OptionSpec> = {},
): void {
    const prototype = blockClass.prototype as PropertyHolder;
    const specs = { ...Object.fromEntries(options.map((name) => [name, NOISE_OPTIONS[name]])), ...ownSpecs };
    Object.defineProperty(prototype, "propertySpecs", { value: specs });

    const editable = Object.entries(specs).flatMap(([name, spec]) => defineProperty(prototype, name, spec) ?? []);
    showInEditor(blockClass, "NOISE", editable);
    registerClass(blockClass);
}
