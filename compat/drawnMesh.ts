import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";

/**
 * Tells, before each bind, which mesh or instance a material is drawing. Babylon draws a mirrored instance on its own, and then
 * names only its source to `onBindObservable`.
 * @returns What removes the patch.
 */
export function watchDrawnMesh(material: Material, onDraw: (mesh: AbstractMesh) => void): () => void {
    const original = material.bindForSubMesh;
    let isWatching = true;
    const patched: typeof original = (world, mesh, subMesh) => {
        if (isWatching) onDraw(subMesh.getMesh());
        original.call(material, world, mesh, subMesh);
    };
    material.bindForSubMesh = patched;
    return () => {
        isWatching = false;
        if (material.bindForSubMesh === patched) material.bindForSubMesh = original;
    };
}
