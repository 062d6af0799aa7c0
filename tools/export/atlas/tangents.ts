import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";

/**
 * Tangents as glTF has them: along u, with a w that turns cross(normal, tangent) up the image, against v.
 * @param normals Of unit length.
 */
export function computeTangents(positions: Float32Array, normals: Float32Array, uvs: Float32Array, indices: Uint32Array): Float32Array {
    const count = positions.length / 3;
    const [rights, ups] = [0, 1].map(() => Array.from({ length: count }, () => new Vector3()));
    for (let first = 0; first < indices.length; first += 3) {
        const [a, b, c] = indices.subarray(first, first + 3);
        const [toB, toC] = [b, c].map((to) => Vector3.FromArray(positions, 3 * to).subtractInPlace(Vector3.FromArray(positions, 3 * a)));
        const [du1, dv1, du2, dv2] = [b, c].flatMap((to) => [uvs[2 * to] - uvs[2 * a], uvs[2 * to + 1] - uvs[2 * a + 1]]);
        const weight = Math.sign(du1 * dv2 - du2 * dv1) * toB.cross(toC).length() || 0;
        const right = toB.scale(dv2).subtractInPlace(toC.scale(dv1)).normalize().scaleInPlace(weight);
        const up = toB.scale(du2).subtractInPlace(toC.scale(du1)).normalize().scaleInPlace(weight);
        for (const vertex of [a, b, c]) {
            rights[vertex].addInPlace(right);
            ups[vertex].addInPlace(up);
        }
    }

    const tangents = new Float32Array(4 * count);
    for (let vertex = 0; vertex < count; vertex++) {
        const normal = Vector3.FromArray(normals, 3 * vertex);
        // Where the UVs give no direction, any that lies in the surface serves.
        const across = [rights[vertex].normalize(), Vector3.RightReadOnly, Vector3.UpReadOnly]
            .map((direction) => normal.cross(direction))
            .find((direction) => direction.length() > 1e-3) as Vector3;
        across
            .cross(normal)
            .normalize()
            .toArray(tangents, 4 * vertex);
        tangents[4 * vertex + 3] = across.dot(ups[vertex]) < 0 ? -1 : 1;
    }
    return tangents;
}
