import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { meshArrays } from "../../../runtime/geometrySurfaces.js";
import { uvKind } from "../../../src/shader/program.js";
import { UV_SETS } from "../../bake/standIns.js";

/** `size` numbers for each vertex. */
export interface Attribute {
    data: Float32Array;
    size: number;
}

/** A morph target. Its arrays hold values, not differences. */
export interface Morph {
    name: string;
    weight: number;
    attributes: Record<string, Attribute>;
}

/** A copy of a mesh's geometry, which its instances and clones share. */
export interface Shape {
    name: string;
    mesh: Mesh;
    /** By Babylon's kinds. */
    attributes: Record<string, Attribute>;
    /** Strips and fans of triangles are lists here. */
    indices: Uint32Array;
    morphs: Morph[];
    parts: Part[];
}

/** All of a shape that has one material. */
export interface Part {
    shape: Shape;
    material: Material | null;
    /** As in glTF. */
    mode: number;
    indices: Uint32Array;
    /** 1 if the front of a triangle a, b, c faces along cross(b - a, c - a), and else -1. */
    facing: number;
}

export const TRIANGLES = 4;
export const SKIN_KINDS = ["matricesIndices", "matricesWeights", "matricesIndicesExtra", "matricesWeightsExtra"];

const LINES = 1;
const OTHER_MODES: Record<number, number> = {
    [Constants.MATERIAL_PointFillMode]: 0,
    [Constants.MATERIAL_PointListDrawMode]: 0,
    [Constants.MATERIAL_LineListDrawMode]: LINES,
    [Constants.MATERIAL_LineLoopDrawMode]: 2,
    [Constants.MATERIAL_LineStripDrawMode]: 3,
};
const STRIP_MODES: number[] = [Constants.MATERIAL_TriangleStripDrawMode, Constants.MATERIAL_TriangleFanDrawMode];

const isLines = (mesh: Mesh): boolean => mesh.getClassName() === "LinesMesh";

/** Not `subMesh.getMaterial`, which would add a default material to the scene. */
function materialOf(mesh: Mesh, subMesh: SubMesh): Material | null {
    const multi = mesh.material as MultiMaterial | null;
    return multi?.getSubMaterial ? multi.getSubMaterial(subMesh.materialIndex) : mesh.material;
}

function readAttributes(mesh: Mesh): Record<string, Attribute> {
    const attributes: Record<string, Attribute> = {};
    const count = mesh.getTotalVertices();
    const kinds = ["position", "normal", "tangent", ...UV_SETS.map(uvKind), ...(mesh.useVertexColors ? ["color"] : [])];
    for (const kind of [...kinds, ...(mesh.skeleton ? SKIN_KINDS : [])]) {
        const [data, size] = [mesh.getVerticesData(kind, false, false, true), mesh.getVertexBuffer(kind, true)?.getSize()];
        if (data && size && data.length >= size * count) attributes[kind] = { data: Float32Array.from(data.slice(0, size * count)), size };
    }
    const name = `mesh ${JSON.stringify(mesh.name)}`;
    if (!attributes.position) throw new Error(`The positions of ${name} are not kept on the CPU.`);
    if (!attributes.position.data.every(Number.isFinite)) throw new RangeError(`Some positions of ${name} are not finite numbers.`);
    return attributes;
}

function readMorphs({ morphTargetManager: manager }: Mesh, base: Record<string, Attribute>): Morph[] {
    return Array.from({ length: manager?.numTargets ?? 0 }, (_, index) => {
        const target = manager!.getTarget(index);
        const arrays = { position: target.getPositions(), normal: target.getNormals(), tangent: target.getTangents() };
        const attributes: Record<string, Attribute> = {};
        for (const [kind, data] of Object.entries({ ...arrays, uv: target.getUVs(), uv2: target.getUV2s(), color: target.getColors() })) {
            const size = (3 * (data?.length ?? 0)) / base.position.data.length;
            if (data && base[kind] && Number.isInteger(size)) attributes[kind] = { data: Float32Array.from(data), size };
        }
        return { name: target.name, weight: target.influence, attributes };
    });
}

/** Equal for meshes that can share a shape. */
export function shapeKey(mesh: Mesh): string {
    const ranges = mesh.subMeshes?.map((subMesh) => [subMesh.indexStart, subMesh.indexCount, materialOf(mesh, subMesh)?.uniqueId]);
    const owners = [mesh.geometry, mesh.skeleton, mesh.morphTargetManager].map((owner) => owner?.uniqueId);
    return JSON.stringify([
        owners,
        ranges,
        mesh.sideOrientation,
        mesh.useVertexColors,
        mesh.hasVertexAlpha,
        isLines(mesh) && mesh.uniqueId,
    ]);
}

/** Copies a mesh's geometry, and parts it by material. */
export function readShape(mesh: Mesh): Shape {
    const attributes = readAttributes(mesh);
    const count = mesh.getTotalVertices();
    const fillModeOf = (material: Material | null): number => mesh.overrideRenderingFillMode ?? material?.fillMode ?? 0;
    const isStrip = STRIP_MODES.includes(fillModeOf(mesh.material));
    const isIndexed = !mesh.isUnIndexed && mesh.getTotalIndices() > 0;
    const given = isStrip ? meshArrays(mesh, 1).indices : isIndexed ? mesh.getIndices() : null;
    const indices = given ? Uint32Array.from(given) : new Uint32Array(count).map((_, i) => i);
    if (indices.some((index) => index >= count)) throw new RangeError(`Mesh ${JSON.stringify(mesh.name)} has an index past its vertices.`);

    const drawnBy = new Map<Material | null, Uint8Array>();
    for (const subMesh of mesh.subMeshes ?? []) {
        const [start, length] = isIndexed ? [subMesh.indexStart, subMesh.indexCount] : [subMesh.verticesStart, subMesh.verticesCount];
        const material = materialOf(mesh, subMesh);
        const isDrawn = drawnBy.get(material) ?? new Uint8Array(indices.length);
        drawnBy.set(material, isStrip ? isDrawn.fill(1) : isDrawn.fill(1, start, start + length));
    }
    const shape: Shape = { name: mesh.name, mesh, attributes, indices, morphs: readMorphs(mesh, attributes), parts: [] };
    for (const [material, isDrawn] of drawnBy) {
        const mode = isLines(mesh) ? LINES : (OTHER_MODES[fillModeOf(material)] ?? TRIANGLES);
        const own = indices.filter((_, i) => isDrawn[i]);
        const whole = own.length - (own.length % (mode === TRIANGLES ? 3 : mode === LINES ? 2 : 1));
        const isCounterClockwise =
            (material?.sideOrientation ?? mesh.sideOrientation) === Constants.MATERIAL_CounterClockWiseSideOrientation;
        const facing = isCounterClockwise === mesh.getScene().useRightHandedSystem ? 1 : -1;
        if (whole) shape.parts.push({ shape, material, mode, indices: own.subarray(0, whole), facing });
    }
    return shape;
}
