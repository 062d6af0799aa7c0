import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";

/** Where a face's grid lines lie in the rounded rim, from the edge inward, in radii. */
const RIM = [0, 0.6, 1];

/**
 * A box about the origin with rounded edges, and no UVs.
 * @param sawn The end along x, -1 or 1, that is flat and sharp-edged, as a saw leaves it.
 */
export function createStoneBlock(size: Vector3, radius: number, sawn = 0): VertexData {
    const half = size.scale(0.5).asArray();
    const high = Vector3.FromArray(half.map((reach, axis) => reach - (axis === 0 && sawn > 0 ? 0 : radius)));
    const low = Vector3.FromArray(half.map((reach, axis) => (axis === 0 && sawn < 0 ? 0 : radius) - reach));
    const lines = half.map((reach) => [...RIM.map((t) => t * radius - reach), ...RIM.map((t) => reach - t * radius).reverse()]);
    const count = 2 * RIM.length;
    const [positions, normals, indices]: number[][] = [[], [], []];

    for (const axis of [0, 1, 2]) {
        for (const side of [-1, 1]) {
            const [u, v] = side > 0 ? [(axis + 2) % 3, (axis + 1) % 3] : [(axis + 1) % 3, (axis + 2) % 3];
            for (let i = 0; i < count * count; i++) {
                const [column, row, corner] = [i % count, Math.floor(i / count), positions.length / 3];
                const onBox = Vector3.FromArray(
                    Object.assign([0, 0, 0], { [axis]: side * half[axis], [u]: lines[u][column], [v]: lines[v][row] }),
                );
                const core = Vector3.Clamp(onBox, low, high);
                const outward = onBox.subtract(core).normalize();
                positions.push(...core.add(outward.scale(radius)).asArray());
                normals.push(...(axis === 0 && side === sawn ? [side, 0, 0] : outward.asArray()));
                if (column > 0 && row > 0) indices.push(corner - count - 1, corner - count, corner, corner - count - 1, corner, corner - 1);
            }
        }
    }
    return Object.assign(new VertexData(), { positions, normals, indices });
}
