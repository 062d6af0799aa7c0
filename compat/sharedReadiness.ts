// A node material works out all of its defines for every mesh in every frame, where a PBRMaterial waits until one is marked dirty.
// That is most of the CPU's time for a lit mesh. Here one mesh is checked in full, and vouches for those that are like it.
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Memo } from "../src/plan/memo.js";
import { latestBuild } from "./materialBuild.js";

/** A block of ours that has defines. */
export interface MeshReader {
    /** Notes all that its defines take from a mesh. False if the mesh must be checked in full. */
    noteMesh(facts: Memo, mesh: AbstractMesh): boolean;
}

/** Babylon's blocks whose defines take nothing from a mesh but what `noteStockFacts` notes and what marks them dirty. */
const KNOWN_BLOCKS = new Set(
    (
        "Anisotropy Bones ClearCoat ClipPlanes Fog FragmentOutput ImageProcessing ImageSource Instances Iridescence Light " +
        "MorphTargets PBRMetallicRoughness PerturbNormal Reflection ReflectionTexture Refraction Sheen SubSurface Texture Transform"
    )
        .split(" ")
        .map((name) => `${name}Block`),
);

const isReader = (block: NodeMaterialBlock): block is NodeMaterialBlock & MeshReader => "noteMesh" in block;

function noteStockFacts(facts: Memo, material: NodeMaterial, mesh: AbstractMesh): void {
    const scene = material.getScene();
    facts.note(scene.getRenderId()).note(scene.getEngine().currentRenderPassId);
    // Observers set these round single meshes and rendering groups.
    facts.note(scene.clipPlane).note(scene.clipPlane2).note(scene.clipPlane3);
    facts.note(scene.clipPlane4).note(scene.clipPlane5).note(scene.clipPlane6);
    facts.note(mesh.hasThinInstances).note(mesh.nonUniformScaling).note(material.needAlphaBlendingForMesh(mesh));
    // Taking an attribute away marks nothing dirty.
    facts.note(mesh.isVerticesDataPresent("normal")).note(mesh.isVerticesDataPresent("color"));
    const lights = mesh.lightSources;
    facts.note(lights.length);
    for (let i = 0; i < lights.length; i++) facts.note(lights[i]);
}

/**
 * Patches a material for its latest build. A graph with a block that is not known here is left as it is.
 * @returns What removes the patch.
 */
export function shareReadiness(material: NodeMaterial): (() => void) | undefined {
    const { blocksWithDefines, blockingBlocks } = latestBuild(material);
    const blocks = [...new Set([...blocksWithDefines, ...blockingBlocks])];
    if (!blocks.every((block) => isReader(block) || KNOWN_BLOCKS.has(block.getClassName()))) return undefined;
    const readers = blocks.filter(isReader);
    const scene = material.getScene();
    /** For each shader, the facts of the last mesh that a full check left with it. */
    const vouched = new WeakMap<Effect, Memo>();

    const noteFacts = (facts: Memo, mesh: AbstractMesh, useInstances: boolean): boolean => {
        noteStockFacts(facts.start().note(useInstances), material, mesh);
        for (let i = 0; i < readers.length; i++) if (!readers[i].noteMesh(facts, mesh)) return false;
        return true;
    };

    const original = material.isReadyForSubMesh;
    const patched: typeof original = (mesh, subMesh, useInstances = false) => {
        const { effect, materialDefines: defines, _drawWrapper: wrapper } = subMesh;
        const isSettled = effect && defines && !defines.isDirty && wrapper._wasPreviouslyReady && defines._renderId !== scene.getRenderId();
        const mayShare = isPatched && !material.isFrozen && !material.checkReadyOnEveryCall && !mesh.morphTargetManager && !mesh.skeleton;
        if (!isSettled || !mayShare) return original.call(material, mesh, subMesh, useInstances);

        let facts = vouched.get(effect);
        if (!facts) vouched.set(effect, (facts = new Memo()));
        const isKnown = noteFacts(facts, mesh, useInstances);
        if (isKnown && !facts.changed) {
            defines._renderId = scene.getRenderId();
            wrapper._wasPreviouslyUsingInstances = useInstances;
            return true;
        }
        const isReady = original.call(material, mesh, subMesh, useInstances);
        if (!isKnown || !isReady || defines.isDirty || subMesh.effect !== effect) facts.forget();
        return isReady;
    };
    let isPatched = true;
    material.isReadyForSubMesh = patched;
    return () => {
        isPatched = false;
        if (material.isReadyForSubMesh === patched) material.isReadyForSubMesh = original;
    };
}
