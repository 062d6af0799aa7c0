import type { CreaseData } from "./creases/creaseData.js";

/** Surface data fills rows of this many RGBA texels. */
export const SURFACE_ROW = 4096;
/** Numbers in the record of a vertex or of an island: two texels. */
export const RECORD = 8;
/** Where a vertex's record holds the number of its island's record. The tangents come before. */
export const ISLAND = 6;
/** Where a vertex's record holds its packed normal. */
export const NORMAL = 7;

/** The mapping that "auto" picks for a mesh, and why. */
export interface MappingChoice {
    mapping: "uv" | "projected";
    reason: string;
}

/** What the noise needs to know of a mesh. It serves every option, so it is made once for each geometry and UV set. */
export interface SurfaceData {
    vertexCount: number;
    /** Tells this mesh's positions and UVs from another's. */
    checksum: number;
    /**
     * A record for each vertex, then one for each UV island, padded to whole rows of a texture. Each begins with the tangents
     * dP/du and dP/dv: the inverse of the paper's map T. An island's tangents are the constant part of its distortion.
     */
    records: Float32Array;
    /** Whether any triangle has both an area and a UV area. */
    hasUvs: boolean;
    /** Subtracted from UVs that lie far from zero, before they lose precision. */
    uvOrigin: [number, number];
    /** The least and greatest surface length of a unit step on its island's map. The subband weights undo this much. */
    residual: [number, number];
    /** Every island is flat and evenly mapped, so no residual appears under any world matrix. */
    planar: boolean;
    /** Some vertices are shared across real creases, so their normals alone cannot steer the projections. */
    faceted: boolean;
    choice: MappingChoice;
    /** Its edges and cavities, if they were asked for. */
    creases?: CreaseData;
}

/** The tangents dP/du and dP/dv of a mesh's first island. */
export function firstIsland({ records }: SurfaceData): Float32Array {
    return records.subarray(RECORD * records[ISLAND], RECORD * records[ISLAND] + 6);
}

/** Makes room for records, in whole rows once they pass the first. */
export function allocateRecords(count: number): Float32Array {
    const texels = Math.max(2 * count, 2);
    return new Float32Array(4 * (texels > SURFACE_ROW ? Math.ceil(texels / SURFACE_ROW) * SURFACE_ROW : texels));
}

/** Packs a direction into 24 bits, which a float holds exactly, by the octahedral map. The axes stay exact. */
export function packNormal(x: number, y: number, z: number): number {
    const sum = Math.abs(x) + Math.abs(y) + Math.abs(z);
    if (!(sum > 0 && sum < Infinity)) return packNormal(0, 0, -1);
    const u = z < 0 ? (x < 0 ? -1 : 1) * (1 - Math.abs(y) / sum) : x / sum;
    const v = z < 0 ? (y < 0 ? -1 : 1) * (1 - Math.abs(x) / sum) : y / sum;
    return Math.round(2047 * u + 2047) * 4096 + Math.round(2047 * v + 2047);
}

/** The inverse of `packNormal`; the result is not of unit length. */
export function unpackNormal(packed: number, out: Float64Array): void {
    const u = (packed >> 12) / 2047 - 1;
    const v = (packed & 4095) / 2047 - 1;
    out[2] = 1 - Math.abs(u) - Math.abs(v);
    const fold = Math.max(-out[2], 0);
    out[0] = u < 0 ? u + fold : u - fold;
    out[1] = v < 0 ? v + fold : v - fold;
}

/** A checksum of positions and UVs, as 32-bit floats. */
export function checksumOf(...arrays: (Float32Array | undefined)[]): number {
    let sum = 0;
    for (const array of arrays) {
        const words = array ? new Int32Array(array.buffer, array.byteOffset, array.length) : new Int32Array();
        for (let i = 0; i < words.length; i++) sum = Math.imul(sum ^ words[i], 0x01000193) ^ (sum >>> 15);
    }
    return sum >>> 0;
}
