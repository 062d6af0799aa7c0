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
        averages.addTriangle(triangle, wedges[indices[first]], wedges[indices[first + 1]], wedges[indices[first + 2]]);
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) averages.merge(vertexCount + islandOf[vertex], vertex);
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
 * An atlas has seams anyway, so its islands keep their means, which leave the least to the weights.
 */
export function settleIslandMaps(
    mesh: TriangleMesh,
    uvs: Float32Array,
    { islandOf, count, seamVertices }: Islands,
    averages: MapAverages,
    records: Float32Array,
): Pick<SurfaceData, "planar" | "residual"> {
    const { vertexCount } = mesh;
    const residual = new Residual(records);
    const curved = new Uint8Array(count);
    const uneven = new Uint8Array(count);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const island = islandOf[vertex];
        if (!uneven[island] && !residual.atVertex(vertex).within(RESIDUAL_TOLERANCE)) uneven[island] = 1;
        if (!curved[island] && tangentsDiffer(records, RECORD * vertex, RECORD * (vertexCount + island))) curved[island] = 1;
    }

    // A few points rule out most islands.
    const glance = new PlanarProjections(mesh, uvs, islandOf, curved, 61);
    const candidates = curved.map((flag, island) => Number(flag && glance.tangents(island) !== false));
    const projections = new PlanarProjections(mesh, uvs, islandOf, candidates);
    const map = new Float64Array(3);
    for (let island = 0; island < count; island++) {
        const slot = vertexCount + island;
        const plane = candidates[island] ? projections.tangents(island) : undefined;
        if (plane && residual.ofTangents(plane, 0, slot).within(2)) {
            records.set(plane, RECORD * slot);
        } else if (uneven[island] && !seamVertices) {
            averages.meanMap(slot, map);
            quantise(map);
            averages.writeTangents(slot, map, records, RECORD * slot);
        }
    }
    return { planar: !curved.includes(1), residual: residualRange(records, vertexCount) };
}

function tangentsDiffer(records: Float32Array, a: number, b: number): boolean {
    for (let end = a + 6; a < end; a += 3, b += 3) {
        const squared = dot(records, b, records, b);
        if (squared + dot(records, a, records, a) - 2 * dot(records, a, records, b) > 1e-7 * squared) return true;
    }
    return false;
}

/** The least and greatest length that the islands' maps leave to the weights. */
export function residualRange(records: Float32Array, vertexCount: number): [number, number] {
    const residual = new Residual(records);
    let least = 1;
    let greatest = 1;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        residual.atVertex(vertex);
        least = Math.min(least, residual.least);
        greatest = Math.max(greatest, residual.greatest);
    }
    return [least, greatest];
}
