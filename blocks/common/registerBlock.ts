import { editableInPropertyPage, type IEditablePropertyOption, PropertyTypeForEdition } from "@babylonjs/core/Decorators/nodeDecorator.js";
import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import type { NoiseOptions } from "../../src/options/noiseOptions.js";
import type { OptionSpec } from "../../src/options/optionSpec.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import type { NoiseBlock } from "./noiseBlock.js";

/**
 * Registers a block's class with Babylon. Each of `options`, and each of `ownSpecs`, becomes a property that is checked when set,
 * saved with the graph and shown in the editor.
 */
export function registerBlock(
    blockClass: new (name: string) => NoiseBlock,
    options: readonly (keyof NoiseOptions)[],
    ownSpecs: Record<string, OptionSpec> = {},
): void {
    const prototype = blockClass.prototype as NoiseBlock;
    const specs = { ...Object.fromEntries(options.map((name) => [name, NOISE_OPTIONS[name]])), ...ownSpecs };
    Object.defineProperty(prototype, "propertySpecs", { value: specs });

    // What Babylon's decorator would be given. Importing it has defined Symbol.metadata.
    const metadata = {};
    Object.defineProperty(blockClass, Reflect.get(Symbol, "metadata") as symbol, { value: metadata });

    for (const [name, spec] of Object.entries(specs)) {
        const accessor = (key: string, get: (block: NoiseBlock) => unknown, toValue: (given: number) => unknown): void => {
            Object.defineProperty(prototype, key, {
                get(this: NoiseBlock) {
                    return get(this);
                },
                set(this: NoiseBlock, given: number) {
                    this.setProperty(name, toValue(given));
                },
            });
        };
        const show = (key: string, type: PropertyTypeForEdition, settings?: IEditablePropertyOption): void => {
            const label = name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
            editableInPropertyPage(label, type, "NOISE", { ...settings, notifiers: { rebuild: true } })(undefined, { name: key, metadata });
        };
        const valueOf = (block: NoiseBlock): unknown => block.getProperty(name);

        accessor(name, valueOf, (given) => given);
        if (spec.kind === "boolean") show(name, PropertyTypeForEdition.Boolean);
        if (spec.kind === "number") show(name, PropertyTypeForEdition.Int, { min: spec.min, max: spec.max });
        if (spec.kind === "choice") {
            // The editor's lists hold only numbers.
            const index = `${name}Index`;
            accessor(
                index,
                (block) => spec.choices.indexOf(valueOf(block) as string),
                (given) => spec.choices[given],
            );
            show(index, PropertyTypeForEdition.List, { options: spec.choices.map((choice, value) => ({ label: String(choice), value })) });
        }
    }
    RegisterClass(`BABYLON.${prototype.getClassName()}`, blockClass);
    // Where Babylon is a global, the code that it generates looks for the class there.
    const global: unknown = Reflect.get(globalThis, "BABYLON");
    if (global instanceof Object) Reflect.set(global, prototype.getClassName(), blockClass);
}
