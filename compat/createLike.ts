import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** Where a scene keeps the tables that Babylon decodes for its first PBR material. */
const TABLES = ["environmentBRDFTexture", "environmentFuzzBRDFTexture", "openPBREnvironmentBRDFTexture"];

/**
 * Makes a blank material of another's class, in another scene. Left to itself, Babylon would decode its lookup tables again for that
 * scene, and for OpenPBR fetch a noise texture from its asset site and wait for it. It has no public way to go without.
 */
export function createLike<Kind extends Material>(material: Kind, scene: Scene): Kind {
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
