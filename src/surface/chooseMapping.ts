import type { Islands } from "./islands.js";
import type { TriangleMesh } from "./meshArrays.js";
import { type MappingChoice, RECORD } from "./surfaceData.js";
import { dot, Triangle } from "./triangle.js";

/** Four subbands leave about 1.5 of this stretch; past it the projections do clearly better. */
const MAX_STRETCH = 2.5;
/** The share of a surface that may be flawed. */
const TOLERATED_SHARE = 0.01;

const SEAMS = "its UVs have seams";

/** Whether seams were the reason for a choice. Saved surfaces hold that only as text. */
export const hasSeams = ({ reason }: MappingChoice): boolean => reason.startsWith(SEAMS);

/** "uv" where that is seam-free and uniform, else "projected". */
export function chooseMapping(mesh: TriangleMesh, uvs: Float32Array, islands: Islands, records: Float32Array): MappingChoice {
    if (islands.seamVertices) return { mapping: "projected", reason: `${SEAMS}, at ${islands.seamVertices} vertices` };

    const { indices } = mesh;
    const triangle = new Triangle(mesh);
    // Each island's metric, over the root of its determinant.
    const shapes = new Float64Array(3 * islands.count);
    for (let island = 0, at = RECORD * mesh.vertexCount; island < islands.count; island++, at += RECORD) {
        const metric = [dot(records, at, records, at), dot(records, at, records, at + 3), dot(records, at + 3, records, at + 3)];
        const scale = Math.sqrt(metric[0] * metric[2] - metric[1] ** 2);
        metric.forEach((entry, i) => (shapes[3 * island + i] = entry / scale));
    }
    const areaByWinding = new Float64Array(2 * islands.count);
    const { islandOf } = islands;
    let area = 0;
    let collapsed = 0;
    let mirrored = 0;
    let stretched = 0;
    for (let first = 0; first < indices.length; first += 3) {
        if (!triangle.load(first)) continue;
        area += triangle.area;
        if (!triangle.loadMap(first, uvs)) {
            collapsed += triangle.area;
            continue;
        }
        const island = islandOf[indices[first]];
        areaByWinding[2 * island + (triangle.uvArea < 0 ? 1 : 0)] += triangle.area;
        // Over the triangle's scale, this is s + 1 / s for the stretch s that the island's map leaves.
        const trace = triangle.guu * shapes[3 * island + 2] - 2 * triangle.guv * shapes[3 * island + 1] + triangle.gvv * shapes[3 * island];
        if (trace * Math.abs(triangle.uvArea) > (MAX_STRETCH + 1 / MAX_STRETCH) * triangle.area) stretched += triangle.area;
    }
    for (let i = 0; i < areaByWinding.length; i += 2) mirrored += Math.min(areaByWinding[i], areaByWinding[i + 1]);

    for (const [flaw, flawed] of Object.entries({ collapsed, mirrored, "unevenly stretched": stretched })) {
        // Stretch only looks uneven; the other flaws show as streaks and folds, however small.
        if (flawed > area * (flaw === "unevenly stretched" ? TOLERATED_SHARE : TOLERATED_SHARE / 100)) {
            return { mapping: "projected", reason: `its UVs are ${flaw} on ${Math.ceil((100 * flawed) / area)}% of its area` };
        }
    }
    return { mapping: "uv", reason: "its UVs are seam-free and uniform" };
}
