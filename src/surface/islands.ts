import { measureBounds, type TriangleMesh } from "./meshArrays.js";
import { DisjointSets, groupAtPoints } from "./weld.js";

/** How a mesh's UVs hang together. */
export interface Islands {
    /** For each vertex, the first vertex with the same position and UV. */
    wedges: Int32Array;
    /** For each vertex, the number of its island. Vertices of no triangle share the last one. */
    islandOf: Int32Array;
    count: number;
    /** How many vertices lie on a cut in the UVs. */
    seamVertices: number;
}

/** Finds the pieces of a mesh over which UVs are continuous, however its vertices are split or indexed. */
export function findIslands({ indices, vertexCount }: TriangleMesh, uvs: Float32Array, points: Int32Array): Islands {
    const tolerance = 1e-6 * measureBounds(uvs, 2).extent;
    const wedges = groupAtPoints(
        points,
        (a, b) => Math.abs(uvs[2 * a] - uvs[2 * b]) + Math.abs(uvs[2 * a + 1] - uvs[2 * b + 1]) <= tolerance,
    );
    const sets = new DisjointSets(vertexCount);
    const used = new Uint8Array(vertexCount);
    for (let first = 0; first < indices.length; first += 3) {
        const a = wedges[indices[first]];
        const b = wedges[indices[first + 1]];
        const c = wedges[indices[first + 2]];
        used[a] = used[b] = used[c] = 1;
        sets.join(a, b);
        sets.join(a, c);
    }
    const roots = sets.flatten();

    const islandOf = new Int32Array(vertexCount);
    const pointIsUsed = new Uint8Array(vertexCount);
    let count = 0;
    let seamVertices = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const root = roots[wedges[vertex]];
        if (!used[root]) islandOf[vertex] = -1;
        else islandOf[vertex] = root === vertex ? count++ : islandOf[root];
        if (used[vertex]) {
            seamVertices += pointIsUsed[points[vertex]];
            pointIsUsed[points[vertex]] = 1;
        }
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) if (islandOf[vertex] < 0) islandOf[vertex] = count;
    return { wedges, islandOf, count: count + 1, seamVertices };
}
