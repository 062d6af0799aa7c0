import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";

interface SavedMesh {
    metadata?: unknown;
    instances?: SavedMesh[];
}

const patched = new WeakSet<Mesh>();

/**
 * Adds an entry to the metadata with which a mesh and its instances are saved, and leaves their own metadata as it is. Nothing else
 * of an instance is both saved and free for our use, and Babylon has no hook for saving, so this patches the mesh's `serialize`.
 */
export function addToSavedMetadata(mesh: Mesh, key: string, entryOf: (mesh: AbstractMesh) => object): void {
    if (patched.has(mesh)) return;
    patched.add(mesh);
    const addEntry = (saved: SavedMesh, owner: AbstractMesh): void => {
        const metadata = saved.metadata ?? {};
        if (typeof metadata === "object" && !Array.isArray(metadata)) saved.metadata = { ...metadata, [key]: entryOf(owner) };
    };
    const serialize = mesh.serialize.bind(mesh);
    mesh.serialize = (target?: object): SavedMesh => {
        const saved = serialize(target) as SavedMesh;
        addEntry(saved, mesh);
        const instances = mesh.instances.filter((instance) => !instance.doNotSerialize);
        saved.instances?.forEach((instance, i) => addEntry(instance, instances[i]));
        return saved;
    };
}
