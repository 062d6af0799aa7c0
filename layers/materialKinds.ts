import type { Material } from "@babylonjs/core/Materials/material.js";

/** The families of Babylon's shaders that take layers. */
export type MaterialKind = "pbr" | "standard" | "openpbr";

const KINDS: Record<string, MaterialKind | undefined> = {
    PBRBaseMaterial: "pbr",
    StandardMaterial: "standard",
    OpenPBRMaterial: "openpbr",
};

/** By the names of its classes, so that an app bundles only the materials that it uses. */
export function kindOf(material: Material): MaterialKind | undefined {
    for (let level = material; level?.getClassName; level = Object.getPrototypeOf(level) as Material) {
        const kind = KINDS[level.getClassName.call(material)];
        if (kind) return kind;
    }
    return undefined;
}
