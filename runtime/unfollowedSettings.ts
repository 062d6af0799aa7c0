import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Scene } from "@babylonjs/core/scene.js";

const reported = new WeakMap<Scene, Set<string>>();
const watched = new WeakSet<Material>();

function reportOnce(material: Material, setting: string, advice: string): void {
    const scene = material.getScene();
    const settings = reported.get(scene) ?? new Set();
    if (settings.has(setting)) return;
    reported.set(scene, settings.add(setting));
    Logger.Warn(`Anisotropic noise: material ${JSON.stringify(material.name)} cannot follow ${setting}. ${advice}`);
}

/** While a snapshot is recorded its mode reads as standard, and while a fast one plays no material is called. */
function watchSnapshots(material: Material): void {
    watched.add(material);
    const scene = material.getScene();
    const engine = scene.getEngine();
    const observer = scene.onBeforeRenderObservable.add(() => {
        if (engine.snapshotRendering && engine.snapshotRenderingMode === Constants.SNAPSHOTRENDERING_FAST) {
            reportOnce(material, "snapshotRenderingMode FAST", "It stays as it was recorded; use SNAPSHOTRENDERING_STANDARD.");
        }
    });
    material.onDisposeObservable.add(() => observer.remove());
}

/** Names each setting that a PBRMaterial would follow and a node material cannot, once for each scene. docs/scenes.md lists them. */
export function reportUnfollowedSettings(material: Material, mesh: AbstractMesh): void {
    const scene = material.getScene();
    if (scene.getEngine().snapshotRendering && !watched.has(material)) watchSnapshots(material);
    if ((scene.activeCamera?.outputRenderTarget?.getViewCount() ?? 1) > 1) {
        reportOnce(material, "multiview", "Both eyes get the left view; turn useMultiview off.");
    }
    if (mesh.decalMap?.texture) reportOnce(material, "mesh.decalMap", "Use CreateDecal.");
}
