import type { TriangleMesh } from "./meshArrays.js";
import { NORMAL, packNormal, RECORD } from "./surfaceData.js";
import { dot, Triangle } from "./triangle.js";
import { groupAtPoints } from "./weld.js";

/** Faces that meet at more than 50° make a real crease. */
const CREASE_COSINE = 0.64;
/** Where faces lie this far from their vertex's normal on average, some pass the 27° at which the shader starts to distrust it. */
const FACET_COSINE = 0.93;

/** For each vertex, the sum of its faces' normals, and of their lengths. */
function sumFaceNormals(mesh: TriangleMesh): Float64Array {
    const { indices, vertexCount } = mesh;
    const triangle = new Triangle(mesh);
    const { normal } = triangle;
    const sums = new Float64Array(4 * vertexCount);
    for (let first = 0; first < indices.length; first += 3) {
        if (!triangle.load(first)) continue;
        for (let corner = first; corner < first + 3; corner++) {
            const at = 4 * indices[corner];
            sums[at] += normal[0];
            sums[at + 1] += normal[1];
            sums[at + 2] += normal[2];
            sums[at + 3] += triangle.area;
        }
    }
    return sums;
}

/**
 * Writes the normals that blend the projections. They come from the geometry and are welded by position, real creases kept:
 * a mesh's own normals may be split, bent or absent, and any split would cut the noise. Returns whether the mesh is faceted.
 */
export function writeWeldedNormals(mesh: TriangleMesh, points: Int32Array, records: Float32Array): boolean {
    const { vertexCount } = mesh;
    const sums = sumFaceNormals(mesh);
    const length = (vertex: number): number => Math.sqrt(dot(sums, 4 * vertex, sums, 4 * vertex));
    const groups = groupAtPoints(points, (a, b) => dot(sums, 4 * a, sums, 4 * b) > CREASE_COSINE * length(a) * length(b));
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        for (let i = 0; groups[vertex] !== vertex && i < 4; i++) sums[4 * groups[vertex] + i] += sums[4 * vertex + i];
    }

    let area = 0;
    let facetedArea = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const at = 4 * groups[vertex];
        const x = sums[at];
        const y = sums[at + 1];
        const z = sums[at + 2];
        records[RECORD * vertex + NORMAL] = packNormal(x, y, z);
        if (groups[vertex] !== vertex) continue;
        area += sums[at + 3];
        if (Math.sqrt(x * x + y * y + z * z) < FACET_COSINE * sums[at + 3]) facetedArea += sums[at + 3];
    }
    return facetedArea > 0.02 * area;
}
