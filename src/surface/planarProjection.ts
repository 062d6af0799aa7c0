import type { TriangleMesh } from "./meshArrays.js";
import { dot } from "./triangle.js";

/** Sums over the points (x, y, z, u, v): a 5 × 5 matrix of products, the five means, and the count. */
const SUMS = 31;

/** Finds islands whose UVs are a flat projection of their positions, as a terrain's are. */
export class PlanarProjections {
    private readonly sums: Float64Array;
    private readonly slots: Int32Array;

    /** Only islands that are `wanted` take up memory. */
    constructor({ positions, vertexCount }: TriangleMesh, uvs: Float32Array, islandOf: Int32Array, wanted: Uint8Array) {
        let count = 0;
        this.slots = Int32Array.from(wanted, (flag) => (flag ? count++ : -1));
        const sums = (this.sums = new Float64Array(SUMS * count));
        const step = new Float64Array(5);
        for (let vertex = 0; vertex < vertexCount; vertex++) {
            const at = SUMS * this.slots[islandOf[vertex]];
            if (at < 0) continue;
            // Welford's update, which stays exact far from the origin.
            let check = 0;
            for (let i = 0; i < 5; i++)
                check += step[i] = (i < 3 ? positions[3 * vertex + i] : uvs[2 * vertex + i - 3]) - sums[at + 25 + i];
            if (!Number.isFinite(check)) continue;
            const share = 1 / ++sums[at + 30];
            for (let i = 0; i < 5; i++) {
                sums[at + 25 + i] += share * step[i];
                for (let j = 0; j < 5; j++) sums[at + 5 * i + j] += (1 - share) * step[i] * step[j];
            }
        }
    }

    /** The tangents dP/du and dP/dv of the plane that an island is projected on, if it is. */
    tangents(island: number): number[] | undefined {
        const { sums } = this;
        const at = SUMS * this.slots[island];
        // Any four points fit some projection.
        if (!(sums[at + 30] > 5)) return undefined;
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
        if (!explains(u, 15, 18) || !explains(v, 20, 24)) return undefined;
        const [uu, uv, vv] = [dot(u, 0, u, 0), dot(u, 0, v, 0), dot(v, 0, v, 0)];
        const area = uu * vv - uv * uv;
        return [...u.map((x, i) => (vv * x - uv * v[i]) / area), ...v.map((x, i) => (uu * x - uv * u[i]) / area)];
    }
}
