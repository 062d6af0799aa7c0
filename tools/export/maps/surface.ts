import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { FlatMaterial } from "../../bake/drawStrips.js";
import type { Dependence } from "../scene/looks.js";

/**
 * What a material can draw of itself.
 * - color: the base colour, and alpha.
 * - finish: occlusion, roughness and metalness.
 * - normal: the shading normal, in the world.
 * - emission, sheen: colours.
 */
export type Channel = "color" | "finish" | "normal" | "emission" | "sheen";

/** A material that has to be baked, copied into a studio of its own. */
export interface Surface {
    material: Material;
    studio: Scene;
    /** Those that are left out are plain: rough, flat and dark. */
    channels: Partial<Record<Channel, FlatMaterial>>;
    /** Draws how far the vertices are moved, if they are. */
    displacement?: FlatMaterial;
    /** The channels whose colours are as a screen shows them. The others are linear. */
    gammaChannels: Channel[];
    isUnlit: boolean;
    /** Whether the colour has been multiplied by its alpha, which glTF's has not. */
    isPremultiplied?: boolean;
    /** Alpha below this is cut away, on a mesh that is alpha tested. */
    alphaCutOff: number;
    sheenRoughness?: number;
    dependence: Dependence;
}
