import { chooseMapping } from "./chooseMapping.js";
import { findIslands } from "./islands.js";
import { measureBounds, type MeshArrays, readMesh } from "./meshArrays.js";
import { writeWeldedNormals } from "./normals.js";
import { finish } from "./passes.js";
import { allocateRecords, checksumOf, type SurfaceData } from "./surfaceData.js";
import { averageMaps, settleIslandMaps, writeTangents } from "./uvMaps.js";
import { weldPositions } from "./weld.js";

/** UVs nearer to zero than this keep enough precision as they are. */
const FAR_UV = 256;

/** The passes of `precomputeSurface`. Between them it yields its progress, from 0 to 1. */
export function* surfacePasses(arrays: MeshArrays): Generator<number, SurfaceData> {
    const mesh = readMesh(arrays);
    const { positions, uvs, vertexCount } = mesh;
    const points = weldPositions(mesh);
    yield 0.15;
    const islands = uvs && findIslands(mesh, uvs, points);
    const records = allocateRecords(vertexCount + (islands?.count ?? 0));
    yield 0.3;
    const surface: SurfaceData = {
        vertexCount,
        checksum: checksumOf(positions, uvs),
        records,
        hasUvs: false,
        uvOrigin: [0, 0],
        residual: [1, 1],
        planar: false,
        faceted: writeWeldedNormals(mesh, points, records),
        choice: { mapping: "projected", reason: uvs ? "its UVs have no area" : "it has no UVs" },
    };
    if (!uvs || !islands) return surface;
    yield 0.45;
    const averages = averageMaps(mesh, uvs, islands);
    yield 0.65;
    if (!writeTangents(averages, islands, records)) return surface;
    yield 0.75;
    const maps = settleIslandMaps(mesh, uvs, islands, averages, records);
    yield 0.9;
    const [u, v] = measureBounds(uvs, 2).centre.map((centre) => (Math.abs(centre) > FAR_UV ? Math.round(centre) : 0));
    return { ...surface, ...maps, hasUvs: true, uvOrigin: [u, v], choice: chooseMapping(mesh, uvs, islands, records) };
}

/**
 * Works out all that the noise needs to know of a mesh. Materials do this by themselves on first use; call it to do the work
 * ahead of time, and keep the result with `serializeSurface`.
 * @example const surface = precomputeSurface({ positions, indices, uvs });
 */
export function precomputeSurface(mesh: MeshArrays): SurfaceData {
    return finish(surfacePasses(mesh));
}
