import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { cornersOf } from "./drawMode.js";

/** Splits each triangle into four, interpolating every attribute. The surface stays where it is. */
export function refine(mesh: Mesh): void {
    const count = mesh.getTotalVertices();
    const corners = cornersOf(mesh);
    const midpoints = new Map<number, number>();
    const midpoint = (a: number, b: number): number => {
        const edge = Math.min(a, b) * count + Math.max(a, b);
        if (!midpoints.has(edge)) midpoints.set(edge, count + midpoints.size);
        return midpoints.get(edge)!;
    };
    const indices: number[] = [];
    for (let i = 0; i + 2 < corners.length; i += 3) {
        const [a, b, c] = [corners[i], corners[i + 1], corners[i + 2]];
        const [ab, bc, ca] = [midpoint(a, b), midpoint(b, c), midpoint(c, a)];
        indices.push(a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca);
    }

    const kinds = mesh.getVerticesDataKinds().filter((kind) => !mesh.getVertexBuffer(kind)!.getIsInstanced());
    const attributes = kinds.map((kind) => {
        const size = mesh.getVertexBuffer(kind)!.getSize();
        const data = new Float32Array(size * (count + midpoints.size));
        data.set(mesh.getVerticesData(kind)!.slice(0, size * count));
        for (const [edge, vertex] of midpoints) {
            const [a, b] = [Math.floor(edge / count), edge % count];
            for (let i = 0; i < size; i++) data[size * vertex + i] = (data[size * a + i] + data[size * b + i]) / 2;
        }
        return { kind, data, size };
    });
    for (const { kind, data, size } of attributes) mesh.setVerticesData(kind, data, false, size);
    mesh.isUnIndexed = false;
    mesh.setIndices(indices, count + midpoints.size);
}
