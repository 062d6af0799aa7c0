import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { freezeAt } from "../../compat/frozenPlace.js";
import { skinScale } from "../../runtime/deformation.js";
import { meshArrays, surfaceSlot, uvKind } from "../../runtime/geometrySurfaces.js";
import { getMeshVariant, setMeshVariant } from "../../runtime/meshVariants.js";
import type { BakeSettings } from "./bakeOptions.js";

/** The attribute that places a vertex in the image: 0 to 1, rightward and upward. */
export const ATLAS = "noiseAtlas";
/** A square's position and UVs, running to its middle and back again. */
export const FOLDED_POSITION = "noiseFolded3";
export const FOLDED_UV = "noiseFolded2";

export const UV_SETS = [1, 2, 3, 4, 5, 6];
/** How far islands may hang over the edge of the atlas. They wrap, as they would on a repeating texture. */
const OVERHANG = 0.25;

/** What a bake draws in place of the user's mesh. */
export interface StandIn {
    mesh: Mesh;
    /** The triangles' summed area, as a share of the image. */
    area: number;
    /** The surface on which the relief's scale is measured. */
    probe: Mesh;
    /** The whole steps, rightward and upward, by which the atlas is drawn to wrap what hangs over. */
    wraps: number[][];
}

/** UVs as places in the image. An atlas in another unit square is moved, as a repeating texture would move it. */
function placeInImage(uvs: ArrayLike<number>, indices: Uint32Array, invertY: boolean, name: string): [Float32Array, number[][]] {
    const atlas = Float32Array.from(uvs);
    const wraps = [0, 1].map((axis) => {
        let [min, max] = [Infinity, -Infinity];
        for (const index of indices) {
            const at = uvs[2 * index + axis];
            if (at < min) min = at;
            if (at > max) max = at;
        }
        const cell = Math.floor((min + max) / 2);
        if (max > cell + 1 + OVERHANG || min < cell - OVERHANG) {
            throw new RangeError(`The UVs of ${name} run from ${min} to ${max}; an atlas must lie within 0 to 1. Try bakeTile.`);
        }
        const direction = axis && !invertY ? -1 : 1;
        for (let i = axis; i < atlas.length; i += 2) atlas[i] = 0.5 + direction * (uvs[i] - cell - 0.5);
        return [min < cell ? [direction] : [], max > cell + 1 ? [-direction] : [], 0].flat();
    });
    return [atlas, wraps];
}

function areaOf(atlas: Float32Array, indices: Uint32Array): number {
    let area = 0;
    for (let i = 0; i < indices.length; i += 3) {
        const edge = (corner: number, axis: number): number => atlas[2 * indices[i + corner] + axis] - atlas[2 * indices[i] + axis];
        area += Math.abs(edge(1, 0) * edge(2, 1) - edge(1, 1) * edge(2, 0)) / 2 || 0;
    }
    return area;
}

/** A mesh at rest, in its place in the world and with its variant, without its bones, morphs, instances or levels of detail. */
export function copyMesh(scene: Scene, original: AbstractMesh, { uvSet, invertY }: BakeSettings): StandIn {
    const source = (original as InstancedMesh).sourceMesh ?? (original as Mesh);
    const name = `mesh ${JSON.stringify(original.name)}`;
    const { positions, uvs, indices: given } = meshArrays(source, uvSet);
    const indices = given ? Uint32Array.from(given) : Uint32Array.from({ length: positions.length / 3 }, (_, i) => i);
    const [atlas, wraps] = placeInImage(uvs ?? [], indices, invertY, name);
    const area = areaOf(atlas, indices);
    if (!area) throw new Error(`The ${name} has no usable UVs in set ${uvSet}. Unwrap it, or use bakeTile.`);

    const mesh = new Mesh(original.name, scene);
    mesh.setVerticesData("position", Float32Array.from(positions)).setVerticesData(ATLAS, atlas, false, 2);
    mesh.setIndices(indices);
    const { MATERIAL_ClockWiseSideOrientation: CLOCKWISE, MATERIAL_CounterClockWiseSideOrientation: COUNTER_CLOCKWISE } = Constants;
    // Without normals, this tells edges from cavities. The studio is left-handed, whatever the mesh's own scene is.
    const isClockwise = (source.material?.sideOrientation ?? source.sideOrientation) === CLOCKWISE;
    mesh.sideOrientation = isClockwise !== source.getScene().useRightHandedSystem ? CLOCKWISE : COUNTER_CLOCKWISE;
    for (const kind of ["normal", "tangent", "color", ...UV_SETS.map(uvKind)]) {
        const data = source.getVerticesData(kind, false, false, true);
        if (data) mesh.setVerticesData(kind, data, false, source.getVertexBuffer(kind, true)?.getSize());
    }
    for (const set of UV_SETS) surfaceSlot(mesh, set).data = surfaceSlot(source, set).data;
    const scale = skinScale(source);
    const world = Matrix.Scaling(scale, scale, scale).multiply(original.computeWorldMatrix(true));
    freezeAt(mesh, world, original.nonUniformScaling);
    setMeshVariant(mesh, getMeshVariant(original));
    return { mesh, area, probe: mesh, wraps };
}

/** A square in the plane z = 0 that faces as Babylon's plane does, and whose UVs are its own coordinates. */
export function createSquare(scene: Scene, { x, y, side, variant }: BakeSettings): StandIn {
    const create = (left: number, bottom: number): Mesh => {
        const mesh = new Mesh("square", scene);
        // Three vertices a side, so that the folds lie on edges.
        const set = (kind: string, size: number, at: (u: number, v: number) => number[]): void => {
            const data = [0, 0.5, 1].flatMap((v, _, steps) => steps.flatMap((u) => at(u, v).slice(0, size)));
            mesh.setVerticesData(kind, data, false, size);
        };
        const place = (u: number, v: number): number[] => [left + u * side, bottom + v * side, 0];
        const fold = (u: number, v: number): number[] => place(u % 1, v % 1);
        set("position", 3, place);
        set("normal", 3, () => [0, 0, -1]);
        set("tangent", 4, () => [1, 0, 0, -1]);
        set(ATLAS, 2, (u, v) => [u, v]);
        set(FOLDED_POSITION, 3, fold);
        set(FOLDED_UV, 2, fold);
        for (const uvSet of UV_SETS) set(uvKind(uvSet), 2, place);
        mesh.setIndices([0, 1, 3, 4].flatMap((first) => [0, 1, 4, 0, 4, 3].map((corner) => first + corner)));
        setMeshVariant(mesh, variant);
        return mesh;
    };
    // All regions measure in one place, so that their height maps join.
    return { mesh: create(x, y), area: 1, probe: create(0, 0), wraps: [[0], [0]] };
}
