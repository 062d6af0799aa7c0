import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";

/** A block of a node material or of a Node Geometry. */
type NamedClass = { getClassName(): string };

/** Lets Babylon load, clone and generate code for a class of block. */
export function registerClass(blockClass: new (name: string) => NamedClass): void {
    const name = (blockClass.prototype as NamedClass).getClassName();
    RegisterClass(`BABYLON.${name}`, blockClass);
    // Where Babylon is a global, the code that it generates looks for the class there.
    const global: unknown = Reflect.get(globalThis, "BABYLON");
    if (global instanceof Object) Reflect.set(global, name, blockClass);
}

/** Refuses a block that a later release saved. */
export function checkFormatVersion(block: NamedClass, saved: Record<string, unknown>, newest: number): void {
    if (Number(saved.formatVersion) > newest) {
        throw new Error(
            `${block.getClassName()} ${JSON.stringify(saved.name)} has format version ${saved.formatVersion}, and this release reads up to ` +
                `${newest}. Update babylon-anisotropic-noise.`,
        );
    }
}
