import { dot, type Triangle } from "./triangle.js";

// Offsets in a slot.
const WEIGHT = 0;
const LOG_SCALE = 1;
const SHAPE = 2;
const TANGENTS = 5;
const MIRRORED = 11;
const SLOT = 12;

/**
 * Averages of triangles' maps, each in a slot of its own. Tangents cancel where UVs mirror or a surface curls, so it is the
 * metric that is averaged, its size apart from its shape; the tangents only give the result a direction in space.
 */
export class MapAverages {
    private readonly sums: Float64Array;
    private readonly term = new Float64Array(SLOT);
    private readonly axes = new Float64Array(6);

    constructor(count: number) {
        this.sums = new Float64Array(SLOT * count);
    }

    /** Takes up a triangle, for `add`. Its weight falls with its stretch, so that a sliver cannot sway its neighbours. */
    select({ area, uvArea, guu, guv, gvv, tangents }: Triangle): void {
        const { term } = this;
        const scale = area / Math.abs(uvArea);
        const weight = (term[WEIGHT] = (area * scale) / (guu + gvv));
        term[LOG_SCALE] = weight * Math.log(scale);
        term[SHAPE] = (weight * guu) / scale;
        term[SHAPE + 1] = (weight * guv) / scale;
        term[SHAPE + 2] = (weight * gvv) / scale;
        const gain = weight / Math.sqrt(scale);
        for (let i = 0; i < 6; i++) term[TANGENTS + i] = gain * tangents[i];
        term[MIRRORED] = Math.sign(uvArea);
    }

    /** Adds the selected triangle to a slot. */
    add(slot: number): void {
        const { sums, term } = this;
        const at = SLOT * slot;
        sums[at + MIRRORED] ||= term[MIRRORED];
        const end = sums[at + MIRRORED] === term[MIRRORED] ? MIRRORED : TANGENTS;
        for (let i = 0; i < end; i++) sums[at + i] += term[i];
    }

    /** Writes the triangular map `[r11, r12, r22]` that has a slot's mean metric. False, with the identity, if the slot is empty. */
    meanMap(slot: number, map: Float64Array): boolean {
        const { sums } = this;
        const at = SLOT * slot;
        const guu = sums[at + SHAPE];
        const guv = sums[at + SHAPE + 1];
        const scale = Math.exp(sums[at + LOG_SCALE] / sums[at + WEIGHT]);
        const gain = scale / Math.sqrt(guu * sums[at + SHAPE + 2] - guv * guv);
        const filled = gain > 0 && gain < Infinity;
        map[0] = filled ? Math.sqrt(guu * gain) : 1;
        map[1] = filled ? (guv * gain) / map[0] : 0;
        map[2] = filled ? scale / map[0] : 1;
        return filled;
    }

    /** Writes tangents that have exactly the metric of `map`, and lie as near to the slot's mean tangents as that allows. */
    writeTangents(slot: number, map: Float64Array, out: Float32Array, offset: number): void {
        const { sums, axes } = this;
        const at = SLOT * slot + TANGENTS;
        for (let axis = 0; axis < 3; axis++) {
            axes[axis] = sums[at + axis] / map[0];
            axes[3 + axis] = (sums[at + 3 + axis] - map[1] * axes[axis]) / map[2];
        }
        // The longer one leads: round a cylinder, only the tangent along its axis survives the sum.
        const lead = dot(axes, 0, axes, 0) >= dot(axes, 3, axes, 3) ? 0 : 3;
        orthonormalise(axes, lead, 3 - lead);
        for (let axis = 0; axis < 3; axis++) {
            out[offset + axis] = map[0] * axes[axis];
            out[offset + 3 + axis] = map[1] * axes[axis] + map[2] * axes[3 + axis];
        }
    }
}

function orthonormalise(axes: Float64Array, lead: number, other: number): void {
    const length = Math.sqrt(dot(axes, lead, axes, lead));
    for (let axis = 0; axis < 3; axis++) axes[lead + axis] = length ? axes[lead + axis] / length : Number(axis === 0);
    let rest = 0;
    // If the other vector is lost, each coordinate axis in turn stands in for it.
    for (let attempt = 0; attempt < 4; attempt++) {
        for (let axis = 0; attempt && axis < 3; axis++) axes[other + axis] = Number(axis === attempt - 1);
        const along = dot(axes, lead, axes, other);
        for (let axis = 0; axis < 3; axis++) axes[other + axis] -= along * axes[lead + axis];
        rest = Math.sqrt(dot(axes, other, axes, other));
        if (rest > (attempt ? 0.5 : 1e-4 * length)) break;
    }
    for (let axis = 0; axis < 3; axis++) axes[other + axis] /= rest;
}
