import type { Islands } from "./islands.js";
import { MapAverages } from "./mapAverage.js";
import type { TriangleMesh } from "./meshArrays.js";
import { PlanarProjections } from "./planarProjection.js";
import { Residual, RESIDUAL_TOLERANCE } from "./residual.js";
import { ISLAND, RECORD, type SurfaceData } from "./surfaceData.js";
import { dot, Triangle } from "./triangle.js";

/** Section 3.1: each triangle's map, averaged round each vertex and, in the slots after the vertices, over each island. */
export function averageMaps(mesh: TriangleMesh, uvs: Float32Array, { wedges, islandOf, count }: Islands): MapAverages {
    const { indices, vertexCount } = mesh;
    const averages = new MapAverages(vertexCount + count);
    const triangle = new Triangle(mesh);
    for (let first = 0; first < indices.length; first += 3) {
        if (!triangle.load(first) || !triangle.loadMap(first, uvs)) continue;
        averages.select(triangle);
        for (let corner = first; corner < first + 3; corner++) averages.add(wedges[indices[corner]]);
        averages.add(vertexCount + islandOf[indices[first]]);
    }
    return averages;
}

/** Rounds an uneven island's map coarsely, so that abutting meshes get the same one and mild stretch gets none. */
function quantise(map: Float64Array): void {
    const halfOctaves = (value: number): number => 2 ** (Math.round(2 * Math.log2(value)) / 2);
    const ratio = map[0] / map[2];
    const shear = map[1] / map[2];
    const size = halfOctaves(Math.sqrt(map[0] * map[2]));
    const aspect = ratio > 1 / 1.5 && ratio < 1.5 ? 1 : Math.sqrt(halfOctaves(ratio));
    map[0] = size * aspect;
    map[2] = size / aspect;
    map[1] = (map[2] * Math.round(2 * shear)) / 2;
}

/** Writes the tangents of every vertex and island. Returns whether any triangle had a map. */
export function writeTangents(averages: MapAverages, { wedges, islandOf, count }: Islands, records: Float32Array): boolean {
    const map = new Float64Array(3);
    const vertexCount = wedges.length;
    let mapped = false;
    for (let slot = vertexCount; slot < vertexCount + count; slot++) {
        mapped = averages.meanMap(slot, map) || mapped;
        averages.writeTangents(slot, map, records, RECORD * slot);
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const island = (records[RECORD * vertex + ISLAND] = vertexCount + islandOf[vertex]);
        if (averages.meanMap(wedges[vertex], map)) averages.writeTangents(wedges[vertex], map, records, RECORD * vertex);
        else records.copyWithin(RECORD * vertex, RECORD * island, RECORD * island + 6);
    }
    return mapped;
}

/**
 * Settles each island's constant map, which the shader undoes exactly. An even island keeps its mean. An uneven one must not
 * depend on its own bumps, or it would not join its neighbour: it takes the plane that it was projected from, or a rounded mean.
 */
export function settleIslandMaps(
    mesh: TriangleMesh,
    uvs: Float32Array,
    { islandOf, count }: Islands,
    averages: MapAverages,
    records: Float32Array,
): Pick<SurfaceData, "planar" | "residual"> {
    const { vertexCount } = mesh;
    const residual = new Residual();
    const curved = new Uint8Array(count);
    const uneven = new Uint8Array(count);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const at = RECORD * vertex;
        const island = RECORD * records[at + ISLAND];
        if (!residual.measure(records, at, records, island).within(RESIDUAL_TOLERANCE)) uneven[islandOf[vertex]] = 1;
        for (let tangent = 0; tangent < 6; tangent += 3) {
            const squared = dot(records, island + tangent, records, island + tangent);
            const distance =
                squared + dot(records, at + tangent, records, at + tangent) - 2 * dot(records, at + tangent, records, island + tangent);
            if (distance > 1e-7 * squared) curved[islandOf[vertex]] = 1;
        }
    }

    const projections = new PlanarProjections(mesh, uvs, islandOf, curved);
    const map = new Float64Array(3);
    for (let island = 0; island < count; island++) {
        const slot = vertexCount + island;
        const plane = curved[island] ? projections.tangents(island) : undefined;
        if (plane && residual.measure(plane, 0, records, RECORD * slot).within(2)) {
            records.set(plane, RECORD * slot);
        } else if (uneven[island]) {
            averages.meanMap(slot, map);
            quantise(map);
            averages.writeTangents(slot, map, records, RECORD * slot);
        }
    }

    let least = 1;
    let greatest = 1;
    for (let at = 0; at < RECORD * vertexCount; at += RECORD) {
        residual.measure(records, at, records, RECORD * records[at + ISLAND]);
        least = Math.min(least, residual.least);
        greatest = Math.max(greatest, residual.greatest);
    }
    return { planar: !curved.includes(1), residual: [least, greatest] };
}
