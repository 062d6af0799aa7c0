import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** Where a scene keeps the tables that Babylon decodes for its first PBR material. */
const TABLES = ["environmentBRDFTexture", "environmentFuzzBRDFTexture", "openPBREnvironmentBRDFTexture"];

/**
 * Makes a blank material of another's class, in another scene. Left to itself, Babylon would decode its lookup tables again for that
 * scene, and for OpenPBR fetch a noise texture from its asset site and wait for it. It has no public way to go without.
 */
function createLike<Kind extends Material>(material: Kind, scene: Scene): Kind {
    const materialClass = material.constructor as (new (name: string, scene: Scene) => Kind) & {
        _noiseTextures?: Record<number, BaseTexture | true>;
    };
    const noiseTextures = materialClass._noiseTextures ?? {};
    for (const table of TABLES) Reflect.set(scene, table, Reflect.get(material.getScene(), table));
    noiseTextures[scene.uniqueId] = true;
    try {
        return new materialClass(material.name, scene);
    } finally {
        delete noiseTextures[scene.uniqueId];
    }
}

/** OpenPBRMaterial serialises none of its colours, weights and maps, nor the flags that say which channel of a map is read. */
function copyOpenPbr(from: Material, to: Material): void {
    for (const [key, field] of Object.entries(from) as [string, unknown][]) {
        if (key.startsWith("_use") && typeof field === "boolean") Reflect.set(to, key, field);
        if (typeof field === "object" && field && ("targetUniformName" in field || "textureDefine" in field)) {
            (Reflect.get(to, key) as { value: unknown }).value = Reflect.get(field, "value");
        }
    }
}

/** A copy in another scene, without plugins. It shares the textures, where `clone` would copy them and lose a painted one's pixels. */
export function copyMaterial<Kind extends Material>(material: Kind, scene: Scene): Kind {
    const copy = SerializationHelper.Instanciate(() => createLike(material, scene), material);
    if ("_samplersList" in material) copyOpenPbr(material, copy);
    return copy;
}
