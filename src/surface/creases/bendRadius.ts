// How tightly the surface bends at an edge that is not sharp. Curvature from a vertex's neighbours would be mostly noise on a scan,
// and wrong beside a bevel's large faces. So this cuts the mesh square to the edge, and compares the chords to either side of it.
import { dot } from "../triangle.js";
import { type Folds, nextCorner } from "./folds.js";

/** Faces that turn by less than this are one flat face. */
export const FLAT_ANGLE = 2e-3;
/** The chords must turn by this much, in radians, for a bend to count. */
const LEAST_TURN = 0.35;
/** They must still do so when they are this many times as long, which noise does not: more beside a sliver, within limits. */
const LEAST_CONFIRMATION = 2.5;
const MOST_CONFIRMATION = 8;
/** The radius is measured with chords this many times as long. */
const MEASURING = 2;
/** Each chord that is tried is this much longer than the last. */
const GROWTH = 1.25;
/** The most triangles that a cut can cross. */
export const MAX_STEPS = 1024;

/** The cut from the middle of an edge, to one side. */
class Cut {
    /** The length at which it first folds, and its whole length. */
    firstFold = Infinity;
    length = 0;

    /** Each point's place from the middle of the edge, and the length up to it. */
    private readonly path = new Float64Array(4 * MAX_STEPS + 4);
    private readonly middle = new Float64Array(3);
    private readonly chord = new Float64Array(3);
    private end = 0;

    constructor(private readonly folds: Folds) {}

    /** Ends at a border or a sharp crease, after so many steps, or once it has folded and is long enough. */
    trace(start: number, steps: number, longest: number): void {
        const { path, middle } = this;
        const { positions, corners, across, angles, isSharp, along } = this.folds;
        for (let i = 0; i < 3; i++) middle[i] = (positions[3 * corners[start] + i] + positions[3 * corners[across[start]] + i]) / 2;
        const level = dot(middle, 0, along, 0);
        this.firstFold = Infinity;
        this.length = this.end = 0;
        for (let side = start; this.end < 4 * steps; side = across[side]) {
            // It leaves a triangle between the third corner, and the one that lies across the cutting plane from that.
            const second = nextCorner(side);
            const third = nextCorner(second);
            const apex = 3 * corners[third];
            const apexHeight = dot(positions, apex, along, 0) - level;
            const leavesBySecond = apexHeight > 0 === dot(positions, 3 * corners[side], along, 0) > level;
            const foot = 3 * corners[leavesBySecond ? second : side];
            const share = apexHeight / (apexHeight + level - dot(positions, foot, along, 0));
            let square = 0;
            const at = (this.end += 4);
            for (let i = 0; i < 3; i++) {
                path[at + i] = positions[apex + i] + share * (positions[foot + i] - positions[apex + i]) - middle[i];
                square += (path[at + i] - path[at - 4 + i]) ** 2;
            }
            path[at + 3] = this.length += Math.sqrt(square);
            side = leavesBySecond ? second : third;
            if (across[side] < 0 || isSharp[side]) return;
            if (Math.abs(angles[side]) > FLAT_ANGLE) this.firstFold = Math.min(this.firstFold, this.length);
            if (this.length > longest && this.firstFold < Infinity) return;
        }
    }

    /** The sine of the angle by which the chord to a length along the cut drops below the edge's tangent plane. */
    drop(length: number): number {
        const { path, chord } = this;
        let at = 4;
        while (at < this.end && path[at + 3] < length) at += 4;
        const share = Math.min((length - path[at - 1]) / (path[at + 3] - path[at - 1]), 1);
        for (let i = 0; i < 3; i++) chord[i] = path[at - 4 + i] + share * (path[at + i] - path[at - 4 + i]);
        return -dot(chord, 0, this.folds.outward, 0) / Math.sqrt(dot(chord, 0, chord, 0));
    }
}

/**
 * Makes a function that gives the radius of the bend at a side, looking at most `steps` triangles each way.
 * It is Infinity where the surface turns too little, or with a radius past `largest`.
 */
export function measureBends(folds: Folds, largest: number): (side: number, steps: number) => number {
    const left = new Cut(folds);
    const right = new Cut(folds);
    const longest = largest * LEAST_TURN * LEAST_CONFIRMATION;
    return (side, steps) => {
        const angle = folds.angles[side];
        const edgeLength = folds.load(side);
        left.trace(side, steps, longest);
        right.trace(folds.across[side], steps, longest);
        const shortest = Math.min(left.firstFold, right.firstFold);
        // A lone fold between flat faces is sharp, however blunt.
        if (shortest === Infinity) return Math.abs(angle) > LEAST_TURN ? 0 : Infinity;

        // On a circle this is the chords' length over the radius.
        const turnAt = (length: number): number => Math.sign(angle) * (left.drop(length) + right.drop(length));
        for (let length = Math.max(shortest, 1e-6 * longest); length <= Math.max(left.length, right.length); length *= GROWTH) {
            const turn = turnAt(length);
            if (!(turn > LEAST_TURN)) continue;
            const confirming = Math.min(Math.max(2 * edgeLength, LEAST_CONFIRMATION * length), MOST_CONFIRMATION * length);
            if (!(turnAt(confirming) > LEAST_TURN)) continue;
            // The first chords to pass are those that noise has helped, so longer ones give the radius.
            const radius = (MEASURING * length) / Math.max(turnAt(MEASURING * length), turn);
            return radius < largest ? radius : Infinity;
        }
        return Infinity;
    };
}
