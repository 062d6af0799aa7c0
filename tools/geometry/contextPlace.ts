import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { NodeGeometryBuildState } from "@babylonjs/core/Meshes/Node/nodeGeometryBuildState.js";
import type { MeshArrays } from "../../src/surface/meshArrays.js";
import { dot } from "../../src/surface/triangle.js";

/** Where on a mesh a point lies: at a vertex, or in a triangle by the weights of its corners. */
export type SurfacePlace = {
    mesh: MeshArrays;
    /** The block that walks over the mesh. */
    walker: object;
} & ({ vertex: number } | { triangle: number; weights: number[] });

/** The point that a build has come to. One in a volume, a lattice or a list of points lies on no surface. */
export interface ContextPlace {
    position: number[];
    surface?: SurfacePlace;
}

/** The weights of a triangle's corners at a point in it. Babylon tells only the point. */
function weightsAt(point: number[], positions: ArrayLike<number>, corners: number[]): number[] {
    const [a, b, c] = corners.map((vertex) => [0, 1, 2].map((i) => positions[3 * vertex + i]));
    const [u, v, p] = [a, b, point].map((end) => end.map((x, i) => x - c[i]));
    const [uu, uv, vv, pu, pv] = [dot(u, 0, u, 0), dot(u, 0, v, 0), dot(v, 0, v, 0), dot(p, 0, u, 0), dot(p, 0, v, 0)];
    const area = uu * vv - uv * uv;
    if (!(area > 0)) return [1, 0, 0];
    const [first, second] = [(vv * pu - uv * pv) / area, (uu * pv - uv * pu) / area];
    return [first, second, 1 - first - second];
}

const uvsOf = (data: VertexData, uvSet: number): MeshArrays["uvs"] =>
    [data.uvs, data.uvs2, data.uvs3, data.uvs4, data.uvs5, data.uvs6][uvSet - 1];

/** Nothing if no block is walking over any points. */
export function findPlace(
    { executionContext: walker, geometryContext: data }: NodeGeometryBuildState,
    uvSet: number,
): ContextPlace | undefined {
    if (!walker) return undefined;
    const between = (walker.getOverridePositionsContextualValue?.() as Vector3 | undefined)?.asArray();
    // Of the blocks that bring points of their own, only the one that scatters over faces has UVs for them.
    if (between && !walker.getOverrideUVs1ContextualValue) return { position: between };
    if (!data?.positions) return undefined;

    const { positions, indices } = data;
    const mesh = { positions, indices, uvs: uvsOf(data, uvSet) };
    if (between && indices) {
        const triangle = walker.getExecutionFaceIndex();
        const corners = [0, 1, 2].map((corner) => indices[3 * triangle + corner]);
        return { position: between, surface: { mesh, walker, triangle, weights: weightsAt(between, positions, corners) } };
    }
    const vertex = walker.getExecutionIndex();
    if (!(3 * vertex < positions.length)) return undefined;
    const position = [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
    return { position, surface: indices?.length ? { mesh, walker, vertex } : undefined };
}
