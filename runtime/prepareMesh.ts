import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import { resolveNoiseOptions } from "../src/options/optionTable.js";
import { type PrecomputeOptions, precomputeSurfaceAsync } from "../src/surface/precomputeAsync.js";
import { checksumOf, type MappingChoice, type SurfaceData } from "../src/surface/surfaceData.js";
import { fillSlot, meshArrays, surfaceOf, surfaceSlot } from "./geometrySurfaces.js";

const sourceOf = (mesh: AbstractMesh): AbstractMesh => (mesh as InstancedMesh).sourceMesh ?? mesh;
const checked = (uvSet: number | undefined): number => resolveNoiseOptions({ uvSet }).uvSet;

/** A mesh's surface data, made now if it has none. Save it with `serializeSurface`. */
export function getMeshSurface(mesh: AbstractMesh, uvSet?: number): SurfaceData {
    return surfaceOf(sourceOf(mesh), checked(uvSet));
}

/** Gives a mesh surface data that was made ahead of time. Throws if it was made from other vertices. */
export function setMeshSurface(mesh: AbstractMesh, surface: SurfaceData, uvSet?: number): void {
    const { positions, uvs } = meshArrays(sourceOf(mesh), checked(uvSet));
    if (surface.checksum !== checksumOf(Float32Array.from(positions), uvs ? Float32Array.from(uvs) : undefined)) {
        throw new Error(`The surface data was made from other positions or UVs than those of mesh ${JSON.stringify(mesh.name)}.`);
    }
    surfaceSlot(sourceOf(mesh), checked(uvSet)).data = surface;
    if (surface.creases) Object.assign(surfaceSlot(sourceOf(mesh), 1), { creases: surface.creases, winding: undefined });
}

/**
 * What `mapping: "auto"` chooses for a mesh, and why.
 * @example explainMapping(sphere) // { mapping: "projected", reason: "its UVs have seams, at 169 vertices" }
 */
export function explainMapping(mesh: AbstractMesh, uvSet?: number): MappingChoice {
    return { ...getMeshSurface(mesh, uvSet).choice };
}

/** Makes a large mesh's surface data without blocking. Until it is done, noise materials wait for it and do not draw the mesh. */
export async function prepareMeshAsync(mesh: AbstractMesh, options: PrecomputeOptions & { uvSet?: number } = {}): Promise<SurfaceData> {
    const uvSet = checked(options.uvSet);
    const slot = surfaceSlot(sourceOf(mesh), uvSet);
    // Another call for the same geometry may be cancelled; this one then takes over.
    while (slot.pending) await slot.pending.catch(() => undefined);
    options.signal?.throwIfAborted();
    if (slot.data && (slot.data.creases || !options.creases)) {
        options.onProgress?.(1);
        return slot.data;
    }
    const first = surfaceSlot(sourceOf(mesh), 1);
    slot.pending = precomputeSurfaceAsync(meshArrays(sourceOf(mesh), uvSet), options)
        .then((data) => {
            const { creases } = data;
            first.creases ??= creases;
            // Data that is there already stays, and the pattern with it.
            return slot.data && creases ? (slot.data = { ...slot.data, creases }) : fillSlot(slot, data);
        })
        .finally(() => (slot.pending = undefined));
    return slot.pending;
}
