// Under `vary`, each mesh and instance has a variant: a number that picks its pattern. It is the mesh's own, and not its place in
// a draw, which changes with culling.
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { masterOf } from "../compat/geometryWatch.js";
import { addToSavedMetadata } from "../compat/savedMetadata.js";
import { hashText } from "../src/shader/programWriter.js";
import { checkVariant, VARIANT_COUNT } from "../src/variants/variant.js";

/** The name of the instances' vertex buffer, and of the entry in a saved mesh's metadata. */
export const VARIANT_KIND = "noiseVariant";

/** Clones share their metadata, so the entry says whose it is. */
interface SavedVariant {
    version: 1;
    id: string;
    variant: number;
}

const variants = new WeakMap<AbstractMesh, number>();
const claimed = new WeakSet<SavedVariant>();
const scenes = new WeakMap<Scene, { taken: Set<number>; nextOf: Map<string, number> }>();

const sourceOf = (mesh: AbstractMesh): Mesh => (mesh as InstancedMesh).sourceMesh ?? mesh;

function savedVariant(mesh: AbstractMesh): number | undefined {
    const saved = (mesh.metadata as Record<string, SavedVariant | undefined> | null)?.[VARIANT_KIND];
    if (saved?.id !== mesh.id || claimed.has(saved) || !Number.isInteger(saved.variant)) return undefined;
    claimed.add(saved);
    return saved.variant;
}

/**
 * Numbers all of a scene's meshes that have no variant, in the scene's order, so that it does not matter which is seen first.
 * Copies of one mesh count on from a hash of its id: variants in a row look the least alike.
 */
function numberMeshes(scene: Scene, more: AbstractMesh[]): void {
    const state = scenes.get(scene) ?? { taken: new Set<number>(), nextOf: new Map<string, number>() };
    scenes.set(scene, state);
    const assign = (mesh: AbstractMesh, variant: number): void => {
        variants.set(mesh, variant);
        state.taken.add(variant);
    };
    const meshes = [...scene.meshes, ...more].filter((mesh) => !variants.has(mesh));
    for (const mesh of meshes) {
        const saved = savedVariant(mesh);
        if (saved !== undefined) assign(mesh, saved);
    }
    for (const mesh of meshes) {
        if (variants.has(mesh)) continue;
        const family = String((sourceOf(mesh).source ?? sourceOf(mesh)).id);
        // The upper half is left free for thin instances, which count on from their mesh.
        let variant = state.nextOf.get(family) ?? parseInt(hashText(family), 36) % (VARIANT_COUNT / 2);
        while (state.taken.has(variant)) variant++;
        state.nextOf.set(family, variant + 1);
        assign(mesh, variant);
    }
}

function toSaved(mesh: AbstractMesh): SavedVariant {
    return { version: 1, id: mesh.id, variant: getMeshVariant(mesh) };
}

/** The number that picks the pattern of a mesh or an instance under `vary`. Thin instance `i` has its mesh's plus `i`. */
export function getMeshVariant(mesh: AbstractMesh): number {
    const owner = masterOf(mesh) ?? mesh;
    if (!variants.has(owner)) numberMeshes(owner.getScene(), [owner]);
    return variants.get(owner) as number;
}

/**
 * Pins the pattern of a mesh or an instance under `vary`. Meshes with equal variants look alike, and 0 is the pattern without `vary`.
 * @param variant A whole number from 0 to 16,777,215.
 * @example setMeshVariant(crate, 7);
 */
export function setMeshVariant(mesh: AbstractMesh, variant: number): void {
    if (typeof mesh?.getScene !== "function") throw new TypeError("setMeshVariant takes a mesh or an instance first, then a number.");
    variants.set(mesh, checkVariant(variant));
    addToSavedMetadata(sourceOf(mesh), VARIANT_KIND, toSaved);
    if (mesh.instancedBuffers && VARIANT_KIND in mesh.instancedBuffers) mesh.instancedBuffers[VARIANT_KIND] = variant;
}

/** The last instance that each mesh had when its buffer was filled. A new one is always last, and Babylon moves it to fill a gap. */
const filled = new WeakMap<Mesh, { count: number; last: InstancedMesh }>();

/** Has a mesh that is about to be drawn carry its variants, and says whether they come in a vertex buffer. */
export function prepareVariants(drawn: AbstractMesh): boolean {
    const mesh = sourceOf(drawn);
    const master = (masterOf(mesh) ?? mesh) as Mesh;
    addToSavedMetadata(master, VARIANT_KIND, toSaved);
    if (mesh.hasThinInstances) return mesh.isVerticesDataPresent(VARIANT_KIND);
    const { instances } = master;
    if (!instances?.length) return filled.has(mesh);

    const [before, last] = [filled.get(mesh), instances[instances.length - 1]];
    if (before?.count === instances.length && before.last === last) return true;
    filled.set(mesh, { count: instances.length, last });
    if (!before) for (const owner of new Set([master, mesh])) owner.registerInstancedBuffer(VARIANT_KIND, 1);
    for (const owner of [mesh, master, ...instances]) (owner.instancedBuffers ??= {})[VARIANT_KIND] = getMeshVariant(owner);
    return true;
}
