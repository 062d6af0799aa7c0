import type { TriangleMesh } from "./meshArrays.js";
import { allocateRecords, RECORD } from "./surfaceData.js";
import { dot, Triangle } from "./triangle.js";
import { weldPositions } from "./weld.js";

/** The rows and columns of a symmetric matrix's entries, in the order that records hold them. */
const ROWS = [0, 1, 2, 0, 0, 1];
const COLUMNS = [0, 1, 2, 1, 2, 2];
const WEIGHT = 6;

/**
 * Measures how a mesh is stretched from its rest pose. A vertex's record holds the symmetric matrix E (xx, yy, zz, xy, xz, yz)
 * for which a wave with gradient `k` at rest has squared frequency `kᵀ E k` on the deformed surface. At rest E is the identity.
 */
export class Strain {
    readonly records: Float32Array;
    private readonly points: Int32Array;

    constructor(private readonly rest: TriangleMesh) {
        this.points = weldPositions(rest);
        this.records = allocateRecords(rest.vertexCount);
    }

    /** Measures new positions. `scale` is the size that they have at rest, over the mesh's own. */
    update(positions: Float32Array, scale = 1): void {
        const { records, points, rest } = this;
        const before = new Triangle(rest);
        const after = new Triangle({ ...rest, positions });
        const { edges, normal } = before;
        records.fill(0);
        for (let first = 0; first < rest.indices.length; first += 3) {
            if (!before.load(first) || !after.load(first)) continue;
            // The inverse of the deformed edges' Gram matrix, carried back along the rest edges.
            const gain = (scale / after.area) ** 2;
            const h11 = gain * dot(after.edges, 3, after.edges, 3);
            const h12 = -gain * dot(after.edges, 0, after.edges, 3);
            const h22 = gain * dot(after.edges, 0, after.edges, 0);
            // The normal takes the mean stretch, so that averaging over a curved surface adds no bias.
            const mean = (scale * scale) / (before.area * after.area);
            // A crushed triangle weighs little, so it cannot sway its neighbours.
            const weight = Math.min(before.area, after.area ** 2 / (before.area * scale ** 4));
            for (let entry = 0; entry <= WEIGHT; entry++) {
                let value = 1;
                if (entry < WEIGHT) {
                    const i = ROWS[entry];
                    const j = COLUMNS[entry];
                    const cross = edges[i] * edges[3 + j] + edges[3 + i] * edges[j];
                    value = h11 * edges[i] * edges[j] + h12 * cross + h22 * edges[3 + i] * edges[3 + j] + mean * normal[i] * normal[j];
                }
                for (let corner = first; corner < first + 3; corner++)
                    records[RECORD * points[rest.indices[corner]] + entry] += weight * value;
            }
        }
        // A point's first vertex holds its sums, so it is divided last.
        for (let vertex = rest.vertexCount - 1; vertex >= 0; vertex--) {
            const from = RECORD * points[vertex];
            const weight = records[from + WEIGHT];
            for (let entry = 0; entry < WEIGHT; entry++)
                records[RECORD * vertex + entry] = weight ? records[from + entry] / weight : Number(entry < 3);
        }
    }
}
