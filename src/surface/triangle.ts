import type { TriangleMesh } from "./meshArrays.js";

/** Past this stretch a UV triangle counts as collapsed. */
const MAX_STRETCH = 1e4;

/** A reusable view of one triangle: its edges and normal, and on request its map from texture space. */
export class Triangle {
    /** The two edges that leave the first corner. */
    readonly edges = new Float64Array(6);
    /** The front face's normal in Babylon's winding. Its length is `area`. */
    readonly normal = new Float64Array(3);
    /** dP/du, then dP/dv. */
    readonly tangents = new Float64Array(6);
    /** Twice the area. */
    area = 0;
    /** Twice the area in texture space; negative where the UVs are mirrored. */
    uvArea = 0;
    /** The metric of `tangents`. */
    guu = 0;
    guv = 0;
    gvv = 0;

    constructor(private readonly mesh: TriangleMesh) {}

    /** Loads the triangle whose indices begin at `first`. False if it has no area, or is not finite. */
    load(first: number): boolean {
        const { edges, normal } = this;
        const { positions, indices } = this.mesh;
        const a = 3 * indices[first];
        const b = 3 * indices[first + 1];
        const c = 3 * indices[first + 2];
        let lengths = 0;
        for (let axis = 0; axis < 3; axis++) {
            const ab = (edges[axis] = positions[b + axis] - positions[a + axis]);
            const ac = (edges[3 + axis] = positions[c + axis] - positions[a + axis]);
            lengths += ab * ab + ac * ac;
        }
        const x = (normal[0] = edges[4] * edges[2] - edges[5] * edges[1]);
        const y = (normal[1] = edges[5] * edges[0] - edges[3] * edges[2]);
        const z = (normal[2] = edges[3] * edges[1] - edges[4] * edges[0]);
        this.area = Math.sqrt(x * x + y * y + z * z);
        return this.area > 1e-7 * lengths;
    }

    /** After `load`, works out the map. False if the triangle is collapsed in texture space. */
    loadMap(first: number, uvs: Float32Array): boolean {
        const { edges, tangents } = this;
        const { indices } = this.mesh;
        const a = 2 * indices[first];
        const b = 2 * indices[first + 1];
        const c = 2 * indices[first + 2];
        const u1 = uvs[b] - uvs[a];
        const v1 = uvs[b + 1] - uvs[a + 1];
        const u2 = uvs[c] - uvs[a];
        const v2 = uvs[c + 1] - uvs[a + 1];
        const inverse = 1 / (this.uvArea = u1 * v2 - u2 * v1);
        let guu = 0;
        let guv = 0;
        let gvv = 0;
        for (let axis = 0; axis < 3; axis++) {
            const du = (tangents[axis] = (edges[axis] * v2 - edges[3 + axis] * v1) * inverse);
            const dv = (tangents[3 + axis] = (edges[3 + axis] * u1 - edges[axis] * u2) * inverse);
            guu += du * du;
            guv += du * dv;
            gvv += dv * dv;
        }
        this.guu = guu;
        this.guv = guv;
        this.gvv = gvv;
        return guu + gvv < MAX_STRETCH * this.area * Math.abs(inverse);
    }
}

/** The dot product of two vectors of three numbers, each inside an array. */
export function dot(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number): number {
    return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
}
