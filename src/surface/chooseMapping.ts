import type { Islands } from "./islands.js";
import type { TriangleMesh } from "./meshArrays.js";
import { Residual } from "./residual.js";
import { ISLAND, type MappingChoice, RECORD } from "./surfaceData.js";
import { Triangle } from "./triangle.js";

/** Four subbands leave about 1.5 of this stretch; past it the projections do clearly better. */
const MAX_STRETCH = 2.5;
/** The share of a surface that may be flawed. */
const TOLERATED_SHARE = 0.01;

/** "uv" where that is seam-free and uniform, else "projected". */
export function chooseMapping(mesh: TriangleMesh, uvs: Float32Array, islands: Islands, records: Float32Array): MappingChoice {
    if (islands.seamVertices) return { mapping: "projected", reason: `its UVs have seams, at ${islands.seamVertices} vertices` };

    const { indices } = mesh;
    const triangle = new Triangle(mesh);
    const residual = new Residual();
    const areaByWinding = new Float64Array(2 * islands.count);
    const flaws = { collapsed: 0, mirrored: 0, "unevenly stretched": 0 };
    let area = 0;
    for (let first = 0; first < indices.length; first += 3) {
        if (!triangle.load(first)) continue;
        area += triangle.area;
        if (!triangle.loadMap(first, uvs)) {
            flaws.collapsed += triangle.area;
            continue;
        }
        areaByWinding[2 * islands.islandOf[indices[first]] + Number(triangle.uvArea < 0)] += triangle.area;
        residual.measure(triangle.tangents, 0, records, RECORD * records[RECORD * indices[first] + ISLAND]);
        if (residual.greatest > MAX_STRETCH * residual.least) flaws["unevenly stretched"] += triangle.area;
    }
    for (let i = 0; i < areaByWinding.length; i += 2) flaws.mirrored += Math.min(areaByWinding[i], areaByWinding[i + 1]);

    for (const [flaw, flawed] of Object.entries(flaws)) {
        // Stretch only looks uneven; the other flaws show as streaks and folds, however small.
        if (flawed > area * (flaw === "unevenly stretched" ? TOLERATED_SHARE : TOLERATED_SHARE / 100)) {
            return { mapping: "projected", reason: `its UVs are ${flaw} on ${Math.ceil((100 * flawed) / area)}% of its area` };
        }
    }
    return { mapping: "uv", reason: "its UVs are seam-free and uniform" };
}
