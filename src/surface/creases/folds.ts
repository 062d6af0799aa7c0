import { hash } from "../../tiles/hash.js";
import type { TriangleMesh } from "../meshArrays.js";
import { dot, Triangle } from "../triangle.js";
import { DisjointSets, weldPositions } from "../weld.js";

/** Faces that turn by more than this meet in a sharp crease: those of an octagonal prism do, and a decagonal one's do not. */
const SHARP_ANGLE = 0.66;
/** Faces that turn by more than this lie back to back, as on a double-sided mesh. */
const BACK_TO_BACK = 3.12;
/** Bounds the work at an edge that a great many faces share. */
const MAX_COMPARISONS = 32;
/** A net of sharp edges that are fewer than this, and shorter than this share of the mesh, is the noise of a scan. */
const SPECK_EDGES = 12;
const SPECK_LENGTH = 0.05;

/** The corner after this one in its triangle. A corner also names the side that runs from it to that one. */
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** How the triangles of a mesh meet, whatever seams split their vertices. */
export class Folds {
    /** For each vertex, the first at its point. */
    readonly points: Int32Array;
    /** For each corner, its point. */
    readonly corners: Uint32Array;
    /** For each side, that of the triangle across it, or -1. */
    readonly across: Int32Array;
    /** For each side, the angle by which the surface turns there: positive where it is convex, in Babylon's winding. */
    readonly angles: Float32Array;
    readonly isSharp: Uint8Array;
    readonly positions: Float32Array;
    /** After `load`, a side's direction, and the normal halfway between its two faces. Both are of unit length. */
    readonly along = new Float64Array(3);
    readonly outward = new Float64Array(3);

    private readonly normals: Float32Array;

    constructor(
        mesh: TriangleMesh,
        readonly extent: number,
    ) {
        const { length } = mesh.indices;
        this.positions = mesh.positions;
        this.points = weldPositions(mesh);
        this.corners = mesh.indices.map((vertex) => this.points[vertex]);
        this.across = new Int32Array(length).fill(-1);
        this.angles = new Float32Array(length);
        this.isSharp = new Uint8Array(length);
        this.normals = new Float32Array(length);
        this.pairSides({ ...mesh, indices: this.corners });
        this.markSharp();
    }

    /** Sets `along` and `outward`, and returns the side's length. */
    load(side: number, other = this.across[side]): number {
        const { along, outward, positions, corners, normals } = this;
        for (let i = 0; i < 3; i++) {
            along[i] = positions[3 * corners[other] + i] - positions[3 * corners[side] + i];
            outward[i] = normals[side - (side % 3) + i] + normals[other - (other % 3) + i];
        }
        const length = Math.sqrt(dot(along, 0, along, 0));
        const size = Math.sqrt(dot(outward, 0, outward, 0));
        for (let i = 0; i < 3; i++) {
            along[i] /= length;
            outward[i] /= size;
        }
        return length;
    }

    private angleBetween(side: number, other: number): number {
        const { along, normals: n } = this;
        const a = side - (side % 3);
        const b = other - (other % 3);
        this.load(side, other);
        let sine = 0;
        for (let i = 0; i < 3; i++) {
            sine += along[i] * (n[b + ((i + 1) % 3)] * n[a + ((i + 2) % 3)] - n[a + ((i + 1) % 3)] * n[b + ((i + 2) % 3)]);
        }
        return Math.atan2(sine, dot(n, a, n, b));
    }

    /** Where more than two faces share an edge, each pairs with the first that it meets as it turns outward. */
    private pairSides(welded: TriangleMesh): void {
        const { corners, across, angles, normals } = this;
        const triangle = new Triangle(welded);
        const heads = new Int32Array(2 ** Math.ceil(Math.log2(corners.length + 1))).fill(-1);
        const links = new Int32Array(corners.length);
        const offer = (side: number, other: number, angle: number): void => {
            if (across[side] >= 0 && angles[side] <= angle) return;
            across[side] = other;
            angles[side] = angle;
        };
        for (let first = 0; first < corners.length; first += 3) {
            if (!triangle.load(first)) continue;
            for (let i = 0; i < 3; i++) normals[first + i] = triangle.normal[i] / triangle.area;
            for (let side = first; side < first + 3; side++) {
                const from = corners[side];
                const to = corners[nextCorner(side)];
                const slot = hash(Math.min(from, to), Math.max(from, to)) & (heads.length - 1);
                for (let other = heads[slot], tries = 0; other >= 0 && tries < MAX_COMPARISONS; other = links[other], tries++) {
                    if (corners[other] !== to || corners[nextCorner(other)] !== from) continue;
                    const angle = this.angleBetween(side, other);
                    if (Math.abs(angle) > BACK_TO_BACK) continue;
                    offer(side, other, angle);
                    offer(other, side, angle);
                }
                links[side] = heads[slot];
                heads[slot] = side;
            }
        }
        for (let side = 0; side < across.length; side++) if (across[side] >= 0 && across[across[side]] !== side) across[side] = -1;
    }

    private markSharp(): void {
        const { corners, across, angles, points } = this;
        const nets = new DisjointSets(points.length);
        const sharp: number[] = [];
        for (let side = 0; side < across.length; side++) {
            if (across[side] < side || Math.abs(angles[side]) < SHARP_ANGLE) continue;
            sharp.push(side);
            nets.join(corners[side], corners[across[side]]);
        }
        const netOf = nets.flatten();
        // A net counts once its size reaches 1.
        const sizes = new Float32Array(points.length);
        for (const side of sharp)
            sizes[netOf[corners[side]]] += Math.max(1 / (SPECK_EDGES - 0.5), this.load(side) / (SPECK_LENGTH * this.extent));
        for (const side of sharp) this.isSharp[side] = this.isSharp[across[side]] = Number(sizes[netOf[corners[side]]] >= 1);
    }
}
