import type { TriangleMesh } from "./meshArrays.js";
import { NORMAL, packNormal, RECORD } from "./surfaceData.js";
import { dot, Triangle } from "./triangle.js";
import { groupAtPoints } from "./weld.js";

/** Faces that meet at more than 50° make a real crease. */
const CREASE_COSINE = 0.64;
/** Past 33° from its face, the shader starts to distrust a vertex's normal. */
const FACET_COSINE = 0.84;

/**
 * Writes the normals that blend the projections. They come from the geometry and are welded by position, real creases kept:
 * a mesh's own normals may be split, bent or absent, and any split would cut the noise. Returns whether the mesh is faceted.
 */
export function writeWeldedNormals(mesh: TriangleMesh, points: Int32Array, records: Float32Array): boolean {
    const { indices, vertexCount } = mesh;
    const triangle = new Triangle(mesh);
    const sums = new Float64Array(3 * vertexCount);
    for (let first = 0; first < indices.length; first += 3) {
        if (!triangle.load(first)) continue;
        for (let corner = first; corner < first + 3; corner++) {
            for (let axis = 0; axis < 3; axis++) sums[3 * indices[corner] + axis] += triangle.normal[axis];
        }
    }

    const length = (vertex: number): number => Math.sqrt(dot(sums, 3 * vertex, sums, 3 * vertex));
    const groups = groupAtPoints(points, (a, b) => dot(sums, 3 * a, sums, 3 * b) > CREASE_COSINE * length(a) * length(b));
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        for (let axis = 0; groups[vertex] !== vertex && axis < 3; axis++) sums[3 * groups[vertex] + axis] += sums[3 * vertex + axis];
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const at = 3 * groups[vertex];
        records[RECORD * vertex + NORMAL] = packNormal(sums[at], sums[at + 1], sums[at + 2]);
    }

    let area = 0;
    let facetedArea = 0;
    for (let first = 0; first < indices.length; first += 3) {
        if (!triangle.load(first)) continue;
        for (let corner = first; corner < first + 3; corner++) {
            const group = groups[indices[corner]];
            area += triangle.area;
            if (dot(sums, 3 * group, triangle.normal, 0) <= FACET_COSINE * length(group) * triangle.area) facetedArea += triangle.area;
        }
    }
    return facetedArea > 0.02 * area;
}
