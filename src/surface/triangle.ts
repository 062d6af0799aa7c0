import type { TriangleMesh } from "./meshArrays.js";

/** Past this stretch a UV triangle counts as collapsed. */
const MAX_STRETCH = 1e4;

/** A reusable view of one triangle: its edges and normal, and on request its map from texture space. It is unrolled for speed. */
export class Triangle {
    /** The two edges that leave the first corner. */
    readonly edges = new Float64Array(6);
    /** The front face's normal in Babylon's winding. Its length is `area`. */
    readonly normal = new Float64Array(3);
    /** dP/du, then dP/dv. */
    readonly tangents = new Float64Array(6);
    /** Twice the area. */
    area = NaN;
    /** Twice the area in texture space; negative where the UVs are mirrored. */
    uvArea = NaN;
    /** The metric of `tangents`. */
    guu = NaN;
    guv = NaN;
    gvv = NaN;

    private readonly positions: Float32Array;
    private readonly indices: Uint32Array;

    constructor({ positions, indices }: TriangleMesh) {
        this.positions = positions;
        this.indices = indices;
    }

    /** Loads the triangle whose indices begin at `first`. False if it has no area, or is not finite. */
    load(first: number): boolean {
        const { edges, normal, positions, indices } = this;
        const a = 3 * indices[first];
        const b = 3 * indices[first + 1];
        const c = 3 * indices[first + 2];
        const x1 = (edges[0] = positions[b] - positions[a]);
        const y1 = (edges[1] = positions[b + 1] - positions[a + 1]);
        const z1 = (edges[2] = positions[b + 2] - positions[a + 2]);
        const x2 = (edges[3] = positions[c] - positions[a]);
        const y2 = (edges[4] = positions[c + 1] - positions[a + 1]);
        const z2 = (edges[5] = positions[c + 2] - positions[a + 2]);
        const x = (normal[0] = y2 * z1 - z2 * y1);
        const y = (normal[1] = z2 * x1 - x2 * z1);
        const z = (normal[2] = x2 * y1 - y2 * x1);
        return (this.area = Math.sqrt(x * x + y * y + z * z)) > 1e-7 * (x1 * x1 + y1 * y1 + z1 * z1 + x2 * x2 + y2 * y2 + z2 * z2);
    }

    /** After `load`, works out the map. False if the triangle is collapsed in texture space. */
    loadMap(first: number, uvs: Float32Array): boolean {
        const { edges, tangents, indices } = this;
        const a = 2 * indices[first];
        const b = 2 * indices[first + 1];
        const c = 2 * indices[first + 2];
        const u1 = uvs[b] - uvs[a];
        const v1 = uvs[b + 1] - uvs[a + 1];
        const u2 = uvs[c] - uvs[a];
        const v2 = uvs[c + 1] - uvs[a + 1];
        const inverse = 1 / (this.uvArea = u1 * v2 - u2 * v1);
        const ux = (tangents[0] = (edges[0] * v2 - edges[3] * v1) * inverse);
        const uy = (tangents[1] = (edges[1] * v2 - edges[4] * v1) * inverse);
        const uz = (tangents[2] = (edges[2] * v2 - edges[5] * v1) * inverse);
        const vx = (tangents[3] = (edges[3] * u1 - edges[0] * u2) * inverse);
        const vy = (tangents[4] = (edges[4] * u1 - edges[1] * u2) * inverse);
        const vz = (tangents[5] = (edges[5] * u1 - edges[2] * u2) * inverse);
        this.guu = ux * ux + uy * uy + uz * uz;
        this.guv = ux * vx + uy * vy + uz * vz;
        this.gvv = vx * vx + vy * vy + vz * vz;
        return this.guu + this.gvv < MAX_STRETCH * this.area * Math.abs(inverse);
    }
}

/** The dot product of two vectors of three numbers, each inside an array. */
export function dot(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number): number {
    return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
}
