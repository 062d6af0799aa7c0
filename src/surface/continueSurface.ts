// A surface is worked out from the whole mesh, so moving one vertex could change its mapping or its map, and with them the whole
// pattern. These keep what an earlier surface had settled, for as long as that serves.
import { hasSeams } from "./chooseMapping.js";
import { Residual } from "./residual.js";
import { ISLAND, type MappingChoice, RECORD, type SurfaceData } from "./surfaceData.js";
import { residualRange } from "./uvMaps.js";

/** The weights undo a distortion of up to this much either way. */
const SERVING_RESIDUAL = 2;
/** Numbers in an island's map: dP/du and dP/dv. */
const MAP = 6;

function countIslands({ records, vertexCount }: SurfaceData): number {
    let last = vertexCount;
    for (let vertex = 0; vertex < vertexCount; vertex++) last = Math.max(last, records[RECORD * vertex + ISLAND]);
    return last + 1 - vertexCount;
}

/** The surface with the other's island maps, if the islands can be paired. */
function withMapsOf(surface: SurfaceData, other: SurfaceData): SurfaceData {
    const { vertexCount } = surface;
    const count = countIslands(surface);
    if (count !== countIslands(other) || (count > 1 && vertexCount !== other.vertexCount)) return surface;
    const records = surface.records.slice();
    for (let island = 0; island < count; island++) {
        const from = RECORD * (other.vertexCount + island);
        records.set(other.records.subarray(from, from + MAP), RECORD * (vertexCount + island));
    }
    return { ...surface, records, planar: false, residual: residualRange(records, vertexCount) };
}

function servesMostVertices({ records, vertexCount }: SurfaceData): boolean {
    const residual = new Residual(records);
    let served = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) if (residual.atVertex(vertex).within(SERVING_RESIDUAL)) served++;
    return served >= vertexCount / 2;
}

function keepChoice({ choice }: SurfaceData, { choice: { mapping } }: SurfaceData, reason: string): MappingChoice {
    return choice.mapping === mapping ? choice : { mapping, reason };
}

/** The surface of a mesh whose vertices have changed. */
export function continueSurface(surface: SurfaceData, earlier: SurfaceData): SurfaceData {
    const isAnotherShape = surface.vertexCount !== earlier.vertexCount && hasSeams(surface.choice);
    if (!surface.hasUvs || !earlier.hasUvs || isAnotherShape) return surface;
    // A flat, even surface has an exact map, which needs no weights.
    const kept = surface.planar ? surface : withMapsOf(surface, earlier);
    return {
        ...(servesMostVertices(kept) ? kept : surface),
        choice: keepChoice(surface, earlier, "it keeps the mapping of its earlier shape"),
    };
}

/** The surface of a level of detail, which must show its master's pattern. */
export function surfaceAsLevel(surface: SurfaceData, master: SurfaceData): SurfaceData {
    const choice = keepChoice(surface, master, "it shares the mapping of the mesh whose level of detail it is");
    if (!surface.hasUvs) return surface;
    return { ...(master.hasUvs && !(surface.planar && master.planar) ? withMapsOf(surface, master) : surface), choice };
}
