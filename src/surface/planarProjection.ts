import type { TriangleMesh } from "./meshArrays.js";
import { dot } from "./triangle.js";

/** Sums over the points (x, y, z, u, v), less the first: a 5 × 5 matrix of products, five totals, the count, and that first point. */
const SUMS = 36;
const TOTALS = 25;
const COUNT = 30;
const FIRST = 31;

/** Finds islands whose UVs are a flat projection of their positions, as a terrain's are. */
export class PlanarProjections {
    private readonly sums: Float64Array;
    private readonly slots: Int32Array;

    /** Looks at every `stride`th vertex. Only islands that are `wanted` take up memory. */
    constructor({ positions, vertexCount }: TriangleMesh, uvs: Float32Array, islandOf: Int32Array, wanted: Uint8Array, stride = 1) {
        let count = 0;
        this.slots = Int32Array.from(wanted, (flag) => (flag ? count++ : -1));
        const sums = (this.sums = new Float64Array(SUMS * count));
        const step = new Float64Array(5);
        for (let vertex = 0; count && vertex < vertexCount; vertex += stride) {
            const at = SUMS * this.slots[islandOf[vertex]];
            if (at < 0) continue;
            const x = (step[0] = positions[3 * vertex] - sums[at + FIRST]);
            const y = (step[1] = positions[3 * vertex + 1] - sums[at + FIRST + 1]);
            const z = (step[2] = positions[3 * vertex + 2] - sums[at + FIRST + 2]);
            const u = (step[3] = uvs[2 * vertex] - sums[at + FIRST + 3]);
            const v = (step[4] = uvs[2 * vertex + 1] - sums[at + FIRST + 4]);
            if (!Number.isFinite(x + y + z + u + v)) continue;
            if (!sums[at + COUNT]++) sums.set(step, at + FIRST);
            else {
                for (let i = 0, row = at; i < 5; i++, row += 5) {
                    const value = step[i];
                    sums[at + TOTALS + i] += value;
                    sums[row] += value * x;
                    sums[row + 1] += value * y;
                    sums[row + 2] += value * z;
                }
                sums[at + 18] += u * u;
                sums[at + 24] += v * v;
            }
        }
        // From products to covariances.
        for (let at = 0; at < sums.length; at += SUMS) {
            for (let i = 0; i < TOTALS; i++)
                sums[at + i] -= (sums[at + TOTALS + (i % 5)] * sums[at + TOTALS + Math.floor(i / 5)]) / sums[at + COUNT];
        }
    }

    /** The tangents dP/du and dP/dv of the plane that an island is projected on. False if it is not; nothing if its points cannot tell. */
    tangents(island: number): Float32Array | false | undefined {
        const { sums } = this;
        const at = SUMS * this.slots[island];
        // Any four points fit some projection.
        if (!(sums[at + COUNT] > 5)) return undefined;
        const cofactor = (i: number, j: number): number => {
            const entry = (di: number, dj: number): number => sums[at + 5 * ((i + di) % 3) + ((j + dj) % 3)];
            return entry(1, 1) * entry(2, 2) - entry(1, 2) * entry(2, 1);
        };
        const adjugate = [0, 1, 2].map((i) => [0, 1, 2].map((j) => cofactor(i, j)));
        const determinant = dot(adjugate[0], 0, sums, at);
        if (!(determinant > 1e-11 * (sums[at] + sums[at + 6] + sums[at + 12]) ** 3)) return undefined;

        // Least squares gives the gradients of u and v; they must explain all but rounding.
        const [u, v] = [15, 20].map((row) => adjugate.map((line) => dot(line, 0, sums, at + row) / determinant));
        const explains = (gradient: number[], row: number, diagonal: number): boolean =>
            dot(gradient, 0, sums, at + row) > (1 - 1e-8) * sums[at + diagonal];
        if (!explains(u, 15, 18) || !explains(v, 20, 24)) return false;
        const [uu, uv, vv] = [dot(u, 0, u, 0), dot(u, 0, v, 0), dot(v, 0, v, 0)];
        const area = uu * vv - uv * uv;
        return Float32Array.of(...u.map((x, i) => (vv * x - uv * v[i]) / area), ...v.map((x, i) => (uu * x - uv * u[i]) / area));
    }
}
