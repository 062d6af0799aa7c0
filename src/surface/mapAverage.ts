import type { Triangle } from "./triangle.js";

// Offsets in a slot.
const WEIGHT = 0;
const LOG_SCALE = 1;
const SHAPE = 2;
const TANGENTS = 5;
const WINDING = 11;
const SLOT = 12;

/**
 * Averages of triangles' maps, each in a slot of its own. Tangents cancel where UVs mirror or a surface curls, so it is the
 * metric that is averaged, its size apart from its shape; the tangents only give the result a direction in space.
 */
export class MapAverages {
    private readonly sums: Float64Array;

    constructor(count: number) {
        this.sums = new Float64Array(SLOT * count);
    }

    /**
     * Adds a triangle to its corners' slots. Its weight falls with its stretch, so that a sliver cannot sway its neighbours.
     * Tangents of opposite UV windings would cancel, so a slot keeps those of the first winding that it meets.
     */
    addTriangle({ area, uvArea, guu, guv, gvv, tangents }: Triangle, a: number, b: number, c: number): void {
        const { sums } = this;
        const scale = area / Math.abs(uvArea);
        const share = area / (guu + gvv);
        const weight = share * scale;
        const logScale = weight * Math.log(scale);
        const gain = share * Math.sqrt(scale);
        const winding = uvArea < 0 ? -1 : 1;
        for (let corner = 0; corner < 3; corner++) {
            const at = SLOT * (corner === 0 ? a : corner === 1 ? b : c);
            sums[at + WEIGHT] += weight;
            sums[at + LOG_SCALE] += logScale;
            sums[at + SHAPE] += share * guu;
            sums[at + SHAPE + 1] += share * guv;
            sums[at + SHAPE + 2] += share * gvv;
            if (sums[at + WINDING] === -winding) continue;
            sums[at + WINDING] = winding;
            sums[at + TANGENTS] += gain * tangents[0];
            sums[at + TANGENTS + 1] += gain * tangents[1];
            sums[at + TANGENTS + 2] += gain * tangents[2];
            sums[at + TANGENTS + 3] += gain * tangents[3];
            sums[at + TANGENTS + 4] += gain * tangents[4];
            sums[at + TANGENTS + 5] += gain * tangents[5];
        }
    }

    /** Adds all that is in `other` to a slot. */
    merge(slot: number, other: number): void {
        const { sums } = this;
        const to = SLOT * slot;
        const from = SLOT * other;
        sums[to + WINDING] ||= sums[from + WINDING];
        for (let i = 0; i < TANGENTS; i++) sums[to + i] += sums[from + i];
        if (sums[to + WINDING] === sums[from + WINDING]) for (let i = TANGENTS; i < WINDING; i++) sums[to + i] += sums[from + i];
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
        const { sums } = this;
        const at = SLOT * slot + TANGENTS;
        // The mean tangents with the map undone, both times r11 r22.
        for (let axis = 0; axis < 3; axis++) {
            axes[axis] = sums[at + axis] * map[2];
            axes[3 + axis] = sums[at + 3 + axis] * map[0] - map[1] * sums[at + axis];
        }
        // The longer one leads: round a cylinder, only the tangent along its axis survives the sum.
        const lead = squaredLength(0) >= squaredLength(3) ? 0 : 3;
        orthonormalise(lead, 3 - lead);
        for (let axis = 0; axis < 3; axis++) {
            out[offset + axis] = map[0] * axes[axis];
            out[offset + 3 + axis] = map[1] * axes[axis] + map[2] * axes[3 + axis];
        }
    }
}

/** Two vectors, worked on in place. */
const axes = /* @__PURE__ */ new Float64Array(6);

const squaredLength = (at: number): number => axes[at] * axes[at] + axes[at + 1] * axes[at + 1] + axes[at + 2] * axes[at + 2];

/** Scales a vector to unit length. False if it is no longer than the root of `least`. */
function normalise(at: number, least: number): boolean {
    const squared = squaredLength(at);
    const gain = 1 / Math.sqrt(squared);
    axes[at] *= gain;
    axes[at + 1] *= gain;
    axes[at + 2] *= gain;
    return squared > least;
}

function orthonormalise(lead: number, other: number): void {
    let least = 1e-8 * squaredLength(lead);
    if (!normalise(lead, 0)) axes.set([1, 0, 0], lead);
    // If the other vector is lost, each coordinate axis in turn stands in for it.
    for (let standIn = 0; standIn < 4; standIn++, least = 0.25) {
        const along = axes[lead] * axes[other] + axes[lead + 1] * axes[other + 1] + axes[lead + 2] * axes[other + 2];
        axes[other] -= along * axes[lead];
        axes[other + 1] -= along * axes[lead + 1];
        axes[other + 2] -= along * axes[lead + 2];
        if (normalise(other, least)) return;
        axes.fill(0, other, other + 3)[other + standIn] = 1;
    }
}
