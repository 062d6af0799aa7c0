// The noise reads per-vertex data by a vertex's number, so a stand-in keeps the mesh's own vertices. A vertex on a seam has several
// places in the atlas, so the triangles are drawn in a few passes, in each of which every vertex has one.
import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Buffer } from "@babylonjs/core/Buffers/buffer.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { freezeAt } from "../../../compat/frozenPlace.js";
import { surfaceSlot } from "../../../runtime/geometrySurfaces.js";
import { setMeshVariant } from "../../../runtime/meshVariants.js";
import type { Pass } from "../../bake/drawStrips.js";
import { ATLAS, UV_SETS } from "../../bake/standIns.js";
import type { Copy } from "../scene/copies.js";
import { isEven } from "../scene/looks.js";
import type { Attribute, Part } from "../scene/shape.js";
import type { Surface } from "./surface.js";

/** The triangles of one pass, and what their vertices hold in it. */
interface Group {
    indices: number[];
    /** Each vertex's place in the image, and then its face's normal if the mesh has no normals. */
    values: Map<number, number[]>;
}

function groupTriangles({ shape, indices, facing }: Part, corners: Float32Array): Group[] {
    const { position, normal } = shape.attributes;
    const groups: Group[] = [];
    for (let first = 0; first < indices.length; first += 3) {
        if (Number.isNaN(corners[2 * first])) continue;
        const vertices = [...indices.subarray(first, first + 3)];
        const [a, b, c] = vertices.map((vertex) => Vector3.FromArray(position.data, 3 * vertex));
        const front = b.subtractInPlace(a).cross(c.subtractInPlace(a)).scaleInPlace(facing);
        // A shader finds a face's normal from the screen, and so would turn it over on a mirrored island.
        const flat = normal ? [] : front.normalize().asArray();
        const values = vertices.map((_, i) => [corners[2 * (first + i)], 1 - corners[2 * (first + i) + 1], ...flat]);
        const fits = (group: Group): boolean =>
            vertices.every((vertex, i) => group.values.get(vertex)?.every((value, j) => value === values[i][j]) ?? true);
        const group = groups.find(fits) ?? groups[groups.push({ indices: [], values: new Map() }) - 1];
        group.indices.push(...vertices);
        vertices.forEach((vertex, i) => group.values.set(vertex, values[i]));
    }
    return groups;
}

/** Vertex colours times the instance's. */
function tinted({ shape, tint }: Copy): Attribute | undefined {
    const { color, position } = shape.attributes;
    if (!tint) return color;
    const own = (vertex: number, c: number): number =>
        color && c < (shape.mesh.hasVertexAlpha ? color.size : 3) ? color.data[color.size * vertex + c] : 1;
    return { size: 4, data: new Float32Array((4 * position.data.length) / 3).map((_, i) => own(i >> 2, i & 3) * (tint[i & 3] ?? 1)) };
}

/** Gives a mesh a skeleton that stays in one pose. */
function pose(mesh: Mesh, { bones, scale }: NonNullable<Copy["skin"]>): void {
    const skeleton = (mesh.skeleton = new Skeleton("pose", "pose", mesh.getScene()));
    for (const matrix of bones) new Bone("bone", skeleton, null, matrix.clone(), Matrix.Scaling(scale, scale, scale), Matrix.Identity());
    skeleton.prepare(true);
    mesh.onDisposeObservable.add(() => skeleton.dispose());
}

/** A mesh in a surface's studio, on which the noise lies as it does on a copy. */
export function copyShape({ material, studio, dependence }: Surface, copy: Copy): Mesh {
    const { shape } = copy;
    const mesh = new Mesh(shape.name, studio);
    for (const [kind, attribute] of Object.entries({ ...shape.attributes, color: tinted(copy) })) {
        if (attribute) mesh.setVerticesData(kind, attribute.data, false, attribute.size);
    }
    mesh.setIndices(shape.indices, null, true);
    mesh.hasVertexAlpha = shape.mesh.hasVertexAlpha;
    mesh.sideOrientation = material.sideOrientation ?? shape.mesh.sideOrientation;
    mesh.numBoneInfluencers = shape.mesh.numBoneInfluencers;
    if (copy.skin) pose(mesh, copy.skin);
    freezeAt(mesh, copy.world, !isEven(copy.world));
    if (dependence.variant) setMeshVariant(mesh, copy.variant());
    if (shape.mesh.geometry) {
        for (const set of UV_SETS) {
            const { data, creases, winding } = surfaceSlot(shape.mesh, set);
            Object.assign(surfaceSlot(mesh, set), { data, creases, winding });
        }
    }
    return mesh;
}

/**
 * A copy's stand-in in a studio, and the passes that draw one part of it.
 * @param corners u and v for each of the part's indices, or NaN to leave a triangle out.
 */
export function createStandIn(surface: Surface, copy: Copy, part: Part, corners: Float32Array): { mesh: Mesh; passes: Pass[] } {
    const { shape } = copy;
    const mesh = copyShape(surface, copy);

    // Only the GPU sees the new order. What analyses the mesh reads it as it was.
    const groups = groupTriangles(part, corners);
    const order = new Uint32Array(shape.indices.length);
    order.set(groups.flatMap(({ indices }) => indices));
    mesh.updateIndices(order, 0, true);

    const count = mesh.getTotalVertices();
    const kinds = [{ kind: ATLAS, size: 2, from: 0 }, ...(shape.attributes.normal ? [] : [{ kind: "normal", size: 3, from: 2 }])];
    let end = 0;
    const passes = groups.map(({ indices, values }) => {
        const buffers = kinds.map(({ kind, size, from }) => {
            const data = new Float32Array(size * count);
            for (const [vertex, held] of values) data.set(held.slice(from, from + size), size * vertex);
            // A geometry counts the references to a buffer that it owns, but would not count down as the passes take turns.
            const buffer = new Buffer(mesh.getEngine(), data, false, size);
            mesh.onDisposeObservable.add(() => buffer.dispose());
            return buffer.createVertexBuffer(kind, 0, size);
        });
        const range = { indexStart: end, indexCount: indices.length };
        end += indices.length;
        const select = (): void => {
            for (const buffer of buffers) mesh.setVerticesBuffer(buffer, false);
            Object.assign(mesh.subMeshes[0], range);
        };
        return { x: 0, y: 0, select };
    });
    passes[0]?.select();
    return { mesh, passes };
}
