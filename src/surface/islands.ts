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
    for (let corner = 0; corner < indices.length; corner++) {
        used[wedges[indices[corner]]] = 1;
        if (corner % 3) sets.join(wedges[indices[corner - 1]], wedges[indices[corner]]);
    }

    const islandOf = new Int32Array(vertexCount);
    const pointIsUsed = new Uint8Array(vertexCount);
    let count = 0;
    let seamVertices = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const root = sets.find(wedges[vertex]);
        if (!used[root]) islandOf[vertex] = -1;
        else islandOf[vertex] = root === vertex ? count++ : islandOf[root];
        if (used[vertex]) {
            seamVertices += pointIsUsed[points[vertex]];
            pointIsUsed[points[vertex]] = 1;
        }
    }
    return { wedges, islandOf: islandOf.map((island) => (island < 0 ? count : island)), count: count + 1, seamVertices };
}
