import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import { Scene } from "@babylonjs/core/scene.js";
import { masterOf } from "../../../compat/geometryWatch.js";
import { boneOf } from "./places.js";

/** What goes into the file. */
export interface Selection {
    scene: Scene;
    /** All of the hierarchy that is written. */
    nodes: Set<Node>;
    /** Those of them whose geometry is written too. */
    meshes: AbstractMesh[];
}

const hasGeometry = (node: Node): node is AbstractMesh => node instanceof AbstractMesh && node.getTotalVertices() > 0;

/** glTF cannot hide a mesh, and has no sky or levels of detail. */
const isShown = (mesh: AbstractMesh): boolean => mesh.isEnabled() && mesh.isVisible && !mesh.infiniteDistance && !masterOf(mesh);

/** Nor has it ambient light, of which Babylon's exporter would warn, and leave an empty node. */
const isAmbient = (node: Node): boolean => node.getClassName() === "HemisphericLight";

function lineageOf(node: Node | null | undefined): Node[] {
    const lineage = [];
    for (let at = node; at; at = boneOf(at) ? null : at.parent) lineage.push(at);
    return lineage;
}

/** Babylon does not count what hangs on a bone among a scene's roots. */
const rootsOf = (scene: Scene): Node[] => [...scene.rootNodes, ...[...scene.meshes, ...scene.transformNodes].filter(boneOf)];

function checkNodes(given: unknown): TransformNode[] {
    const list: unknown[] = Array.isArray(given) ? given : [given];
    if (!list.length || !list.every((node) => node instanceof TransformNode)) {
        throw new TypeError("exportGlb takes a scene, a mesh or an array of one or more meshes first, then the options.");
    }
    const scene = list[0].getScene();
    const roots = new Set(rootsOf(scene));
    for (const node of list) {
        const name = `Mesh ${JSON.stringify(node.name)}`;
        if (node.isDisposed()) throw new Error(`${name} is disposed.`);
        if (node.getScene() !== scene) throw new Error(`${name} is in another scene than the first mesh. Export each scene on its own.`);
        if (!roots.has(lineageOf(node).at(-1) as Node)) throw new Error(`${name} is not in its scene. Add it, or its asset container.`);
    }
    return list;
}

/** A whole scene; or the given nodes, even hidden ones, with all below them and the ancestors and joints that place them. */
export function selectNodes(sceneOrMeshes: unknown): Selection {
    const isScene = sceneOrMeshes instanceof Scene;
    if (isScene && sceneOrMeshes.isDisposed) throw new Error("The scene is disposed.");
    const given = new Set<Node>(isScene ? [] : checkNodes(sceneOrMeshes));
    const tops = isScene ? rootsOf(sceneOrMeshes) : [...given];
    const below = [...new Set(tops.flatMap((node) => [node, ...node.getDescendants()]))];
    const meshes = below.filter(hasGeometry).filter((mesh) => given.has(mesh) || isShown(mesh));
    if (!meshes.length) throw new Error("There is nothing to export: no mesh is visible and has vertices.");

    const skeletons = new Set(meshes.map(({ skeleton }) => skeleton));
    const bones = [...[...skeletons].flatMap((skeleton) => skeleton?.bones ?? []), ...below.flatMap(lineageOf).map(boneOf)];
    const joints = bones.map((bone) => bone?.getTransformNode());
    return {
        scene: meshes[0].getScene(),
        nodes: new Set([...below.filter((node) => !isAmbient(node)), ...joints].flatMap(lineageOf)),
        meshes,
    };
}
