import { hash } from "../tiles/hash.js";
import { measureBounds, type TriangleMesh } from "./meshArrays.js";

/** Vertices closer than this share of the mesh's size are one point. */
const WELD_TOLERANCE = 2 ** -20;

/** For each vertex, the first vertex at the same point. One that is not finite stays alone. */
export function weldPositions({ positions, vertexCount }: TriangleMesh): Int32Array {
    const { extent } = measureBounds(positions, 3);
    // A power of two, so that round coordinates lie in the middle of their cells.
    const cellsPerUnit = 2 ** -Math.ceil(Math.log2((extent || 1) * WELD_TOLERANCE));
    const cell = (index: number): number => Math.floor(positions[index] * cellsPerUnit + 0.5);
    const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * vertexCount + 1))).fill(-1);
    const mask = table.length - 1;
    const points = new Int32Array(vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
        const x = cell(3 * vertex);
        const y = cell(3 * vertex + 1);
        const z = cell(3 * vertex + 2);
        points[vertex] = vertex;
        if (!Number.isFinite(x + y + z)) continue;
        let slot = hash(x + Math.imul(z, 0x27d4eb2f), y) & mask;
        for (let other = table[slot]; other >= 0; other = table[(slot = (slot + 1) & mask)]) {
            if (cell(3 * other) === x && cell(3 * other + 1) === y && cell(3 * other + 2) === z) {
                points[vertex] = other;
                break;
            }
        }
        if (points[vertex] === vertex) table[slot] = vertex;
    }
    return points;
}

/** Disjoint sets of integers, each named by its least member. */
export class DisjointSets {
    private readonly parents: Int32Array;

    constructor(count: number) {
        this.parents = new Int32Array(count);
        for (let i = 0; i < count; i++) this.parents[i] = i;
    }

    find(member: number): number {
        const { parents } = this;
        while (parents[member] !== member) member = parents[member] = parents[parents[member]];
        return member;
    }

    /** Each member's set. */
    flatten(): Int32Array {
        const { parents } = this;
        // A parent is never greater than its child, so it is already flat.
        for (let i = 0; i < parents.length; i++) parents[i] = parents[parents[i]];
        return parents;
    }

    join(a: number, b: number): void {
        const first = this.find(a);
        const second = this.find(b);
        if (first < second) this.parents[second] = first;
        else if (second < first) this.parents[first] = second;
    }
}

/** Bounds the work at a pole where thousands of vertices meet. */
const MAX_COMPARISONS = 32;

/** Groups the vertices at each point by chains of `alike` pairs. Returns, for each vertex, the first of its group. */
export function groupAtPoints(points: Int32Array, alike: (a: number, b: number) => boolean): Int32Array {
    const sets = new DisjointSets(points.length);
    // Each point's first vertex heads a list of the others, latest first.
    const next = new Int32Array(points.length);
    for (let vertex = 0; vertex < points.length; vertex++) {
        const point = points[vertex];
        if (point === vertex) continue;
        if (alike(vertex, point)) sets.join(vertex, point);
        for (let other = (next[vertex] = next[point]), tries = 0; other && tries < MAX_COMPARISONS; tries++, other = next[other]) {
            if (alike(vertex, other)) sets.join(vertex, other);
        }
        next[point] = vertex;
    }
    return sets.flatten();
}
