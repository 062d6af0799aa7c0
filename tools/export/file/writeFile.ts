import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Outline } from "../../../compat/gltfExporter.js";
import type { Bake, BakePlan } from "../planBakes.js";
import type { BakeResult } from "../runBakes.js";
import type { Copy } from "../scene/copies.js";
import type { Placing } from "../scene/places.js";
import type { Rig } from "../scene/rigs.js";
import { GlbFile } from "./glbFile.js";
import type { Gltf, GltfNode } from "./gltf.js";
import { MeshWriter } from "./meshWriter.js";
import { listOf, MIRROR, toPlace } from "./nodePlace.js";
import { mendMaterial } from "./writeMaterial.js";
import { writeRig } from "./writeRig.js";

/** What was read of the scene at the moment of the export. */
export interface Snapshot {
    copiesOf: Map<AbstractMesh, Copy[]>;
    placings: Map<Node, Placing>;
    rigs: Map<AbstractMesh, Rig>;
}

const INSTANCING = "EXT_mesh_gpu_instancing";

function placeNode({ nodes = [], scenes = [] }: Gltf, outline: Outline, node: Node, { place, joint }: Placing): void {
    const index = outline.nodes.get(node);
    // The exporter leaves out a root that does nothing.
    if (index === undefined) return;
    const parent = joint && nodes[outline.nodes.get(joint) ?? -1];
    const isMirrored = outline.mirrored.has(node);
    // The joints of a model that came from glTF are right-handed already.
    const isAcross = parent && isMirrored && !outline.mirrored.has(joint);
    Object.assign(nodes[index], isAcross ? toPlace(MIRROR.multiply(place), false) : toPlace(place, isMirrored));
    if (!parent) return;
    scenes[0].nodes = scenes[0].nodes.filter((root) => root !== index);
    (parent.children ??= []).push(index);
}

/** Thin instances that share a mesh stay instances. Others become a node each. */
function writeThinInstances(file: GlbFile, node: GltfNode, copies: Copy[], meshes: number[], isMirrored: boolean): void {
    const places = copies.map(({ thin }) => toPlace(thin as Matrix, isMirrored));
    if (meshes.every((mesh) => mesh === meshes[0])) {
        const add = (key: keyof (typeof places)[0]): number => file.addAccessor(listOf(places, key), places[0][key].length);
        const attributes = { TRANSLATION: add("translation"), ROTATION: add("rotation"), SCALE: add("scale") };
        node.mesh = meshes[0];
        node.extensions = { ...node.extensions, [INSTANCING]: { attributes } };
        return;
    }
    const children = places.map((place, i) =>
        file.add("nodes", { name: `${node.name ?? "instance"} ${i}`, ...place, mesh: meshes[i], skin: node.skin }),
    );
    node.children = [...(node.children ?? []), ...children];
}

/** Removes what refers to meshes that were left out, and what Babylon allows and glTF does not. */
function tidy(json: Gltf): void {
    const { nodes = [], meshes = [], animations = [], cameras = [] } = json;
    for (const node of nodes.filter(({ mesh }) => mesh === undefined)) {
        delete node.skin;
        delete node.extensions?.[INSTANCING];
    }
    for (const animation of animations) {
        animation.channels = animation.channels.filter(
            ({ target: { node, path } }) => node !== undefined && (path !== "weights" || meshes[nodes[node].mesh ?? -1]?.weights),
        );
    }
    json.animations = animations.filter(({ channels }) => channels.length);
    for (const { perspective } of cameras) {
        if (!perspective) continue;
        perspective.znear = Math.max(perspective.znear, Number.EPSILON);
        // 0 means no far plane.
        if (!(Number(perspective.zfar) > perspective.znear)) delete perspective.zfar;
    }
}

/** Adds the meshes and the baked materials to the outline, and gives the whole file. */
export function writeFile(outline: Outline, snapshot: Snapshot, plan: BakePlan, results: Map<Bake, BakeResult>): Uint8Array<ArrayBuffer> {
    const file = new GlbFile(outline.glb);
    const { json } = file;
    for (const [material, index] of outline.materials) mendMaterial(json.materials![index], material);
    for (const [node, placing] of snapshot.placings) placeNode(json, outline, node, placing);
    const writer = new MeshWriter(file, outline, results);
    for (const [mesh, copies] of snapshot.copiesOf) {
        const [{ shape, thin }] = copies;
        if (!shape.parts.length) continue;
        const isMirrored = outline.mirrored.has(mesh);
        const [own, rig] = [json.nodes![outline.nodes.get(mesh)!], snapshot.rigs.get(mesh)] as const;
        const node = rig ? writeRig(file, own, rig, isMirrored) : own;
        if (!shape.attributes.matricesWeights) delete node.skin;
        const jointCount = json.skins?.[node.skin ?? -1]?.joints.length ?? 0;
        const meshes = copies.map((copy) => writer.write(shape, plan.bakesOf.get(copy) ?? [], isMirrored, jointCount));
        if (thin) writeThinInstances(file, node, copies, meshes, isMirrored);
        else node.mesh = meshes[0];
    }
    tidy(json);
    return file.toBytes();
}
