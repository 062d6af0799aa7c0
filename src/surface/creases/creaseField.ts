// The distance to rounded creases at each vertex. On a dense mesh they are far too many to search for each pixel.
import { type Folds, nextCorner } from "./folds.js";

/** Points are settled in this many rounds of rising distance, which takes the place of a priority queue. */
const ROUNDS = 1024;
/** A path along edges is at most about √2 times the straight way, so this share of it never overstates a distance. */
const PATH_SHARE = 0.7;

/** The middle of a triangle or a quad lies at most this share of its longest edge or diagonal from its sides. */
const FLOOR_SHARE = 0.35;

/** The distance of a point that no source reaches, in sizes of the mesh: a band may be far wider than a small part. */
const UNREACHED = 1e4;

/** Spreads distances over the points of a mesh. */
export class CreaseField {
    /** For each point, the least distance that it may hold. A smaller one would be interpolated right across a large face. */
    readonly floors: Float32Array;

    /** The corners at each point, as a linked list. */
    private readonly heads: Int32Array;
    private readonly links: Int32Array;

    constructor(private readonly folds: Folds) {
        const { corners, across, points } = folds;
        this.floors = new Float32Array(points.length);
        this.heads = new Int32Array(points.length).fill(-1);
        this.links = new Int32Array(corners.length);
        for (let side = 0; side < corners.length; side++) {
            const from = corners[side];
            const to = corners[nextCorner(side)];
            const floor = FLOOR_SHARE * this.between(from, to);
            if (floor > this.floors[from] && floor < Infinity) this.floors[from] = floor;
            if (floor > this.floors[to] && floor < Infinity) this.floors[to] = floor;
            if (across[side] < 0) continue;
            this.links[side] = this.heads[from];
            this.heads[from] = side;
        }
    }

    /**
     * For each point, the least of a source's head start plus the distance to it. Each point hands its source on to its
     * neighbours, so distances are straight, and yet do not jump through walls.
     * @param headStarts For each point; the mesh's extent where it is no source.
     */
    spread(headStarts: Float32Array): Float32Array {
        const { corners, extent } = this.folds;
        const distances = headStarts.slice();
        const sources = new Int32Array(distances.length);
        const isQueued = new Uint8Array(distances.length);
        const rounds = Array.from({ length: ROUNDS + 1 }, (): number[] => []);
        const reach = (point: number, source: number, distance: number): void => {
            distances[point] = distance;
            sources[point] = source;
            isQueued[point] = 1;
            rounds[Math.floor((ROUNDS * distance) / extent)].push(point);
        };
        headStarts.forEach((headStart, point) => headStart < Math.fround(extent) && reach(point, point, headStart));
        for (const round of rounds) {
            for (const point of round) {
                if (!isQueued[point]) continue;
                isQueued[point] = 0;
                const source = sources[point];
                for (let side = this.heads[point]; side >= 0; side = this.links[side]) {
                    const next = corners[nextCorner(side)];
                    if (distances[next] <= distances[point]) continue;
                    const straight = headStarts[source] + this.between(source, next);
                    const distance = Math.fround(Math.max(straight, distances[point] + PATH_SHARE * this.between(point, next)));
                    if (distance < distances[next]) reach(next, source, distance);
                }
            }
        }
        return distances.map((distance, point) =>
            distance < Math.fround(extent) ? Math.max(distance, this.floors[point]) : UNREACHED * extent,
        );
    }

    private between(a: number, b: number): number {
        const { positions } = this.folds;
        let square = 0;
        for (let i = 0; i < 3; i++) square += (positions[3 * a + i] - positions[3 * b + i]) ** 2;
        return Math.sqrt(square);
    }
}
