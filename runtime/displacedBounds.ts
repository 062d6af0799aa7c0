import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Observer } from "@babylonjs/core/Misc/observable.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { padBounds } from "../compat/paddedBounds.js";

const byScene = new WeakMap<Scene, DisplacedBounds>();

/** Keeps the bounds of a scene's meshes around all that their materials displace, for culling and for fitting shadow maps. */
export class DisplacedBounds {
    private readonly reaches = new Map<Material | null, () => number>();
    private readonly padded = new WeakSet<AbstractMesh>();
    private observer?: Observer<Scene>;

    static of(scene: Scene): DisplacedBounds {
        let bounds = byScene.get(scene);
        if (!bounds) byScene.set(scene, (bounds = new DisplacedBounds(scene)));
        return bounds;
    }

    private constructor(private readonly scene: Scene) {}

    /** @param reach How far the material moves a vertex at most, in world units. */
    add(material: Material, reach: () => number): void {
        this.reaches.set(material, reach);
        this.observer ??= this.scene.onBeforeActiveMeshesEvaluationObservable.add(() => this.update());
    }

    remove(material: Material): void {
        if (!this.reaches.delete(material)) return;
        this.update();
        if (this.reaches.size > 0) return;
        this.observer?.remove();
        this.observer = undefined;
    }

    private reachOf(material: Material | null): number {
        let reach = this.reaches.get(material)?.() ?? 0;
        const parts = (material as MultiMaterial | null)?.subMaterials;
        if (parts) for (const part of parts) reach = Math.max(reach, this.reachOf(part));
        return reach;
    }

    private update(): void {
        for (const mesh of this.scene.meshes) {
            // A level of detail has the bounds of its master.
            if (mesh.isBlocked) continue;
            const margin = this.reachOf(mesh.material);
            if (margin) this.padded.add(mesh);
            else if (!this.padded.delete(mesh)) continue;
            const world = mesh.getWorldMatrix();
            padBounds(mesh.getBoundingInfo(), margin, world);
            if (mesh.subMeshes?.length > 1) for (const part of mesh.subMeshes) padBounds(part.getBoundingInfo(), margin, world);
        }
    }
}
