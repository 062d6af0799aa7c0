import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Observer } from "@babylonjs/core/Misc/observable.js";

/**
 * Has a material look at its defines again, even if it or its meshes are frozen. `markDirty` does not serve: a frozen mesh then
 * vanishes, and a frozen node material stays with its old shader if the new one takes more than a frame to compile.
 */
export class Thaw {
    /** Set whenever a submesh is drawn with a shader that is out of date. */
    sawStaleShader = false;

    /** The draw wrappers, one for each submesh and render pass, whose shaders are up to date. */
    private settled = new WeakSet<object>();
    private readonly observers = new Map<Mesh, Observer<Mesh>>();
    private readonly unpatch: () => void;

    constructor(private readonly material: Material) {
        const original = material.isReadyForSubMesh;
        const patched: typeof original = (mesh, subMesh, useInstances) => {
            const wrapper = subMesh._drawWrapper;
            if (!isPatched || this.settled.has(wrapper)) return original.call(material, mesh, subMesh, useInstances);
            wrapper._wasPreviouslyReady = false;
            if (subMesh.materialDefines) subMesh.materialDefines._renderId = -1;
            const isReady = original.call(material, mesh, subMesh, useInstances);
            if (isReady && !subMesh.materialDefines?.isDirty) this.settled.add(wrapper);
            else this.sawStaleShader = true;
            return isReady;
        };
        let isPatched = true;
        material.isReadyForSubMesh = patched;
        this.unpatch = () => {
            isPatched = false;
            if (material.isReadyForSubMesh === patched) material.isReadyForSubMesh = original;
        };
    }

    /** Call it when the defines have changed. */
    start(): void {
        this.settled = new WeakSet();
        this.forgetMeshes();
        const { material } = this;
        for (const mesh of material.getScene().meshes as Mesh[]) {
            if (!mesh.onBeforeRenderObservable || !mesh.subMeshes?.some((subMesh) => subMesh.getMaterial() === material)) continue;
            // A frozen mesh asks no material that it has drawn with before.
            const forgetMaterial = (): void => {
                mesh["_internalMeshDataInfo"]._effectiveMaterial = null;
            };
            this.observers.set(mesh, mesh.onBeforeRenderObservable.add(forgetMaterial));
        }
    }

    dispose(): void {
        this.unpatch();
        this.forgetMeshes();
    }

    private forgetMeshes(): void {
        for (const observer of this.observers.values()) observer.remove(true);
        this.observers.clear();
    }
}
