import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Control } from "../look/control.js";

/** The plain material of meshes that come without one. Its colour is in sRGB. */
export interface Primer {
    readonly color: readonly number[];
    readonly roughness: number;
    readonly metallic: number;
}

export const FIRST_PRIMER: Primer = { color: [0.2, 0.44, 0.52], roughness: 0.4, metallic: 0 };

const isShare = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 1;

/** Whether data from a link is a primer. */
export function isPrimer(value: unknown): value is Primer {
    const { color, roughness, metallic } = Object(value) as Record<string, unknown>;
    return Array.isArray(color) && color.length === 3 && [...color, roughness, metallic].every(isShare);
}

export function createPrimerMaterial(scene: Scene): PBRMaterial {
    // Sheets and open models are seen from both sides.
    return Object.assign(new PBRMaterial("plain", scene), { backFaceCulling: false, twoSidedLighting: true });
}

export function applyPrimer(material: PBRMaterial, { color, roughness, metallic }: Primer): void {
    Object.assign(material, { albedoColor: Color3.FromArray(color).toLinearSpace(true), roughness, metallic });
}

export function primerControls(primer: Primer): Control[] {
    const share = (description: string): Control["spec"] => ({ kind: "number", default: 0, min: 0, max: 1, slider: [0, 1], description });
    const specs: Record<keyof Primer, Control["spec"]> = {
        color: { kind: "color", description: "The colour under the layers" },
        roughness: share("0 is a mirror"),
        metallic: share("1 is metal"),
    };
    return Object.entries(specs).map(([id, spec]) => ({ id, label: id, group: "Plain material", spec, value: primer[id as keyof Primer] }));
}
