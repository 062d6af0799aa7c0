import type { AssetContainer } from "@babylonjs/core/assetContainer.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Coats } from "../layers/coats.js";
import { createPrimerMaterial } from "../layers/primer.js";
import { hasFaces } from "./drawMode.js";

/** What a model wears when it wears no look. */
export interface OwnMaterials {
    readonly byMesh: ReadonlyMap<Mesh, Material>;
    /** Those that its file has. */
    readonly fromFile: readonly Material[];
    /** For the meshes that have none, if there are any. */
    readonly primer?: PBRMaterial;
    readonly coats: Coats;
}

/** Babylon's stand-in where a glTF file names no material. */
const GLTF_DEFAULT = "__GLTFLoader._default";

/** Takes note of a model's materials, before a look replaces them. A built-in model's do not count. */
export function keepOwnMaterials(container: AssetContainer, meshes: Mesh[], kind: "built-in" | "gltf" | "other"): OwnMaterials {
    const { scene } = container;
    const given = meshes.map(({ material }) => (kind === "built-in" || material?.name === GLTF_DEFAULT ? null : material));
    const primer = given.includes(null) ? createPrimerMaterial(scene) : undefined;
    if (primer) {
        scene.removeMaterial(primer);
        container.materials.push(primer);
    }
    const byMesh = new Map(meshes.map((mesh, i) => [mesh, given[i] ?? primer!]));
    // The stage draws once for each change, so "ready" must not mean the last shader, nor be the last frame's answer.
    for (const material of byMesh.values()) Object.assign(material, { allowShaderHotSwapping: false, checkReadyOnEveryCall: true });
    const layered = new Set(meshes.filter(hasFaces).map((mesh) => byMesh.get(mesh)!));
    const fromFile = [...new Set(given.filter((material) => !!material))];
    return { byMesh, fromFile, primer, coats: new Coats([...layered], scene, kind !== "gltf") };
}
