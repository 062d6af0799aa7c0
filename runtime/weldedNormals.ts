import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { readMesh } from "../src/surface/meshArrays.js";
import { weldNormals } from "../src/surface/weldNormals.js";
import { meshArrays, type SurfaceSlot, surfaceSlot } from "./geometrySurfaces.js";
import { TextureLease } from "./sharedTextures.js";

/** By the slot of their geometry, which is replaced when the vertices change. */
const texelsOf = new WeakMap<SurfaceSlot, Float32Array | undefined>();

function weld(mesh: AbstractMesh): Float32Array | undefined {
    const normals = mesh.getVerticesData("normal");
    try {
        return normals ? weldNormals(readMesh({ ...meshArrays(mesh, 1), uvs: null }), normals) : undefined;
    } catch {
        // A mesh that cannot be read on the CPU is displaced along its own normals.
        return undefined;
    }
}

/** One mesh's welded normals. */
export class WeldBinding {
    /** Nothing if no normal is split. */
    texture?: BaseTexture;

    private readonly lease: TextureLease;
    private slot?: SurfaceSlot;

    constructor(private readonly mesh: AbstractMesh) {
        this.lease = new TextureLease(mesh.getEngine());
    }

    refresh(): boolean {
        const slot = surfaceSlot(this.mesh, 1);
        if (slot !== this.slot) this.take(slot);
        return true;
    }

    dispose(): void {
        this.lease.release();
    }

    private take(slot: SurfaceSlot): void {
        if (!texelsOf.has(slot)) texelsOf.set(slot, weld(this.mesh));
        const texels = texelsOf.get(slot);
        this.slot = slot;
        this.texture = texels && this.lease.holdRecords(texels);
    }
}
