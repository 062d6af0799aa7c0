import {
    editableInPropertyPage,
    type IEditablePropertyOption,
    type PropertyTypeForEdition,
} from "@babylonjs/core/Decorators/nodeDecorator.js";

export interface EditableProperty {
    key: string;
    label: string;
    type: PropertyTypeForEdition;
    settings?: IEditablePropertyOption;
}

/**
 * Shows properties of a class in the editor's panel. Babylon offers only a decorator for that, which cannot serve properties that
 * come from a table, so this calls it with the context that the compiler would give it.
 */
export function showInEditor(blockClass: object, section: string, properties: EditableProperty[]): void {
    const metadata = {};
    // Importing the decorator has defined Symbol.metadata.
    Object.defineProperty(blockClass, Reflect.get(Symbol, "metadata") as symbol, { value: metadata });
    for (const { key, label, type, settings } of properties) {
        editableInPropertyPage(label, type, section, { ...settings, notifiers: { rebuild: true } })(undefined, { name: key, metadata });
    }
}
