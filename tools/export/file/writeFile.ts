import { type Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Outline } from "../../../compat/gltfExporter.js";
import type { Bake, BakePlan } from "../planBakes.js";
import type { BakeResult } from "../runBakes.js";
import type { Copy } from "../scene/copies.js";
import { GlbFile } from "./glbFile.js";
import type { Gltf, GltfNode } from "./gltf.js";
import { MeshWriter } from "./meshWriter.js";
import { mendMaterial } from "./writeMaterial.js";

const INSTANCING = "EXT_mesh_gpu_instancing";

/** A matrix as a node holds it. */
export function toPlace(matrix: Matrix, isMirrored: boolean): Required<Pick<GltfNode, "translation" | "rotation" | "scale">> {
    const [scale, rotation, translation] = [new Vector3(), new Quaternion(), new Vector3()] as const;
    matrix.decompose(scale, rotation, translation);
    const { x, y, z, w } = rotation.normalize();
    if (isMirrored) translation.x *= -1;
    return { translation: translation.asArray(), rotation: isMirrored ? [x, -y, -z, w] : [x, y, z, w], scale: scale.asArray() };
}

/** Thin instances that share a mesh stay instances. Others become a node each. */
function writeThinInstances(file: GlbFile, node: GltfNode, copies: Copy[], meshes: number[], isMirrored: boolean): void {
    const places = copies.map(({ thin }) => toPlace(thin as Matrix, isMirrored));
    if (meshes.every((mesh) => mesh === meshes[0])) {
        const add = (key: keyof (typeof places)[0], size: number): number =>
            file.addAccessor(Float32Array.from(places.flatMap((place) => place[key])), size);
        const attributes = { TRANSLATION: add("translation", 3), ROTATION: add("rotation", 4), SCALE: add("scale", 3) };
        node.mesh = meshes[0];
        node.extensions = { ...node.extensions, [INSTANCING]: { attributes } };
        return;
    }
    delete node.extensions?.[INSTANCING];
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
export function writeFile(
    outline: Outline,
    copiesOf: Map<AbstractMesh, Copy[]>,
    plan: BakePlan,
    results: Map<Bake, BakeResult>,
): Uint8Array<ArrayBuffer> {
    const file = new GlbFile(outline.glb);
    const { nodes = [], skins = [], materials = [] } = file.json;
    for (const [material, index] of outline.materials) mendMaterial(materials[index], material);
    const writer = new MeshWriter(file, outline, results);
    for (const [mesh, copies] of copiesOf) {
        const node = nodes[outline.nodes.get(mesh) as number];
        const [{ shape, thin }] = copies;
        if (!shape.parts.length) continue;
        if (!shape.attributes.matricesWeights) delete node.skin;
        const isMirrored = outline.mirrored.has(mesh);
        const jointCount = skins[node.skin ?? -1]?.joints.length ?? 0;
        const meshes = copies.map((copy) => writer.write(shape, plan.bakesOf.get(copy) ?? [], isMirrored, jointCount));
        if (thin) writeThinInstances(file, node, copies, meshes, isMirrored);
        else node.mesh = meshes[0];
    }
    tidy(file.json);
    return file.toBytes();
}
