import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { ExportSettings } from "./exportOptions.js";
import type { Surface } from "./maps/surface.js";
import { type Copy, matrixAt } from "./scene/copies.js";
import { isEven, lookKey } from "./scene/looks.js";
import { type Part, TRIANGLES } from "./scene/shape.js";

/** One set of maps, for all the copies on which a part looks as it does on `copy`. */
export interface Bake {
    surface: Surface;
    part: Part;
    copy: Copy;
    /** Viewers differ on what tangents mean on a mirrored or unevenly scaled mesh, and agree on the frame that they derive without. */
    hasTangents: boolean;
}

/** The bakes, and for each copy the bake of each of its shape's parts that has one. */
export interface BakePlan {
    bakes: Bake[];
    bakesOf: Map<Copy, (Bake | undefined)[]>;
}

const MAX_BAKES = 1024;
/** Of all bakes together: 256 at the default size. */
const MAX_TEXELS = 2 ** 28;

/**
 * Finds the copies that can share maps. Throws if too many are left.
 * @param flipsHandedness Whether a mesh's matrix in the file has the other handedness than in the scene.
 */
export function planBakes(
    copies: Copy[],
    surfaces: Map<Material | null, Surface>,
    flipsHandedness: (mesh: AbstractMesh) => boolean,
    { size, copies: sharing }: ExportSettings,
): BakePlan {
    const plan: BakePlan = { bakes: [], bakesOf: new Map() };
    const known = new Map<Part, Map<string, Bake>>();
    const limit = Math.min(MAX_BAKES, Math.floor(MAX_TEXELS / size ** 2));
    const bakeOf = (copy: Copy, part: Part): Bake | undefined => {
        const surface = surfaces.get(part.material);
        if (!surface || part.mode !== TRIANGLES) return undefined;
        const isUpright = matrixAt(copy, part.indices[0]).determinant() > 0 !== flipsHandedness(copy.mesh);
        const hasTangents = Boolean(part.shape.attributes.normal) && isUpright && isEven(copy.world);
        const key = sharing === "own" ? `${hasTangents} ${lookKey(copy, surface.dependence)}` : "";
        const looks = known.get(part) ?? new Map<string, Bake>();
        known.set(part, looks);
        if (!looks.has(key)) looks.set(key, plan.bakes[plan.bakes.push({ surface, part, copy, hasTangents }) - 1]);
        if (plan.bakes.length > limit) {
            throw new RangeError(
                `More than ${limit} meshes and instances need maps of their own, which is the limit at size ${size}. ` +
                    'Lower "size", export fewer meshes, or let instances share maps with copies: "shared".',
            );
        }
        return looks.get(key);
    };
    for (const copy of copies)
        plan.bakesOf.set(
            copy,
            copy.shape.parts.map((part) => bakeOf(copy, part)),
        );
    return plan;
}
