import type { TriangleMesh } from "./meshArrays.js";
import { allocateRecords } from "./surfaceData.js";
import { dot } from "./triangle.js";
import { weldPositions } from "./weld.js";

/** Normals that differ by less than this are one. */
const SAME_NORMAL = 1e-5;
/** Below this, the normals at a point have cancelled, as on the two sides of a sheet. */
const CANCELLED = 1e-3;

/** The angle of a triangle at one of its corners. Not a number if it has none. */
function cornerAngle({ positions, indices }: TriangleMesh, corner: number, edges: number[]): number {
    const first = corner - (corner % 3);
    for (let i = 0; i < 6; i++) {
        const other = indices[first + ((corner + (i < 3 ? 1 : 2)) % 3)];
        edges[i] = positions[3 * other + (i % 3)] - positions[3 * indices[corner] + (i % 3)];
    }
    return Math.acos(dot(edges, 0, edges, 3) / Math.sqrt(dot(edges, 0, edges, 0) * dot(edges, 3, edges, 3)));
}

/**
 * One direction for all vertices at a point where normals are split, so that displacement opens no crack there.
 * @returns A texel for each vertex: that direction and 1, or zeros where its own normal serves. Nothing if none is split.
 */
export function weldNormals(mesh: TriangleMesh, normals: ArrayLike<number>): Float32Array | undefined {
    const { indices, vertexCount } = mesh;
    const points = weldPositions(mesh);
    const isSplit = new Uint8Array(vertexCount);
    for (let i = 0; i < 3 * vertexCount; i++) {
        const point = points[Math.floor(i / 3)];
        if (Math.abs(normals[i] - normals[3 * point + (i % 3)]) > SAME_NORMAL) isSplit[point] = 1;
    }
    if (!isSplit.includes(1)) return undefined;

    // Weighed by angle, the sum does not depend on how the faces are cut into triangles.
    const sums = new Float64Array(3 * vertexCount);
    const edges = [0, 0, 0, 0, 0, 0];
    for (let corner = 0; corner < indices.length; corner++) {
        const vertex = indices[corner];
        const angle = isSplit[points[vertex]] && cornerAngle(mesh, corner, edges);
        for (let i = 0; angle && i < 3; i++) sums[3 * points[vertex] + i] += angle * normals[3 * vertex + i];
    }

    // A record has two texels.
    const texels = allocateRecords(Math.ceil(vertexCount / 2));
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const at = 3 * points[vertex];
        if (!isSplit[points[vertex]]) continue;
        const length = Math.hypot(sums[at], sums[at + 1], sums[at + 2]);
        for (let i = 0; i < 3; i++) texels[4 * vertex + i] = length > CANCELLED ? sums[at + i] / length : normals[at + i];
        texels[4 * vertex + 3] = 1;
    }
    return texels;
}
