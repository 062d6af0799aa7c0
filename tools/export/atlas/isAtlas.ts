import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { rasterize } from "./rasterize.js";

/** Overlap is looked for in an image of this side. */
const PROBE_SIZE = 512;
/** The share of the surface that may lie under other triangles, or have no area in the UVs. Real atlases have a few such faults. */
const MAX_FAULTY = 0.002;
/** A triangle is starved if it has less than this share of the texels, along some direction, that a perfect atlas would give it. */
const STARVED = 1 / 4;
const MAX_STARVED = 0.1;
const ROUNDING = 1e-3;

/**
 * Whether UVs can hold a bake: they lie within 0 to 1, do not overlap, and give the whole surface its share of the image.
 * @param corners u and v for each index.
 */
export function isAtlas(positions: Float32Array, indices: Uint32Array, corners: Float32Array): boolean {
    if (!corners.every((value) => value >= -ROUNDING && value <= 1 + ROUNDING)) return false;
    const triangles = Array.from({ length: indices.length / 3 }, (_, triangle) => {
        const [a, b, c] = [0, 1, 2].map((corner) => Vector3.FromArray(positions, 3 * indices[3 * triangle + corner]));
        const [toB, toC] = [b.subtract(a), c.subtract(a)];
        const [du1, dv1, du2, dv2] = [2, 3, 4, 5].map((i) => corners[6 * triangle + i] - corners[6 * triangle + (i & 1)]);
        const uvArea = Math.abs(du1 * dv2 - du2 * dv1) / 2;
        // The longer of the surface's derivatives by u and by v: how much of it one side of the image would span.
        const longest = Math.max(toB.scale(dv2).subtract(toC.scale(dv1)).length(), toC.scale(du1).subtract(toB.scale(du2)).length());
        return { area: toB.cross(toC).length() / 2, uvArea, span: longest / (2 * uvArea) };
    });
    const areaWhere = (test: (triangle: (typeof triangles)[0]) => boolean): number =>
        triangles.reduce((sum, triangle) => sum + (test(triangle) ? triangle.area : 0), 0);
    const area = areaWhere(() => true);
    if (areaWhere(({ uvArea }) => !uvArea) > MAX_FAULTY * area) return false;
    if (areaWhere(({ span }) => span * STARVED > Math.sqrt(area)) > MAX_STARVED * area) return false;
    // This also bounds the work below.
    if (triangles.reduce((sum, { uvArea }) => sum + uvArea, 0) > 1 + MAX_FAULTY) return false;

    const isTaken = new Uint8Array(PROBE_SIZE ** 2);
    let [drawn, hidden] = [0, 0];
    rasterize(corners, PROBE_SIZE, (texel, _, isInside) => {
        if (!isInside) return;
        drawn++;
        hidden += isTaken[texel];
        isTaken[texel] = 1;
    });
    return drawn > 0 && hidden <= MAX_FAULTY * drawn;
}
