import { ISLAND, RECORD } from "./surfaceData.js";

/** A residual within this of 1 is rounding, and gets no weights. */
export const RESIDUAL_TOLERANCE = 1.005;

/** What an island's map leaves of a distortion. */
export class Residual {
    /** The paper's `T Tᵀ`, from the surface to the island's undistorted coordinates. */
    readonly metric = new Float64Array(3);

    private island = -1;
    /** That island's triangular map. */
    private readonly map = new Float64Array(3);

    /** The islands' records must not change while this is in use. */
    constructor(private readonly records: Float32Array) {}

    /** Measures a vertex against its own island. */
    atVertex(vertex: number): this {
        return this.ofTangents(this.records, RECORD * vertex, this.records[RECORD * vertex + ISLAND]);
    }

    /** Measures a pair of tangents inside an array against an island's record. */
    ofTangents(tangents: Float32Array, at: number, island: number): this {
        const { map, metric } = this;
        if (island !== this.island) {
            readMetric(this.records, RECORD * (this.island = island), metric);
            map[0] = Math.sqrt(metric[0]);
            map[1] = metric[1] / map[0];
            map[2] = Math.sqrt(metric[2] - map[1] * map[1]);
        }
        // With the map A and the tangents' metric G, this is A G⁻¹ Aᵀ.
        readMetric(tangents, at, metric);
        const guu = metric[0];
        const guv = metric[1];
        const gvv = metric[2];
        const inverse = 1 / Math.max(guu * gvv - guv * guv, 1e-14 * guu * gvv);
        metric[0] = (map[0] * map[0] * gvv - 2 * map[0] * map[1] * guv + map[1] * map[1] * guu) * inverse;
        metric[1] = map[2] * (map[1] * guu - map[0] * guv) * inverse;
        metric[2] = map[2] * map[2] * guu * inverse;
        return this;
    }

    /** The least surface length of a unit step in the island's coordinates. */
    get least(): number {
        return this.length(1);
    }

    /** The greatest such length. */
    get greatest(): number {
        return this.length(-1);
    }

    private length(side: number): number {
        const { metric } = this;
        const lean = 0.5 * (metric[0] - metric[2]);
        return 1 / Math.sqrt(Math.max(metric[0] - lean + side * Math.sqrt(lean * lean + metric[1] * metric[1]), 1e-12));
    }

    /** Whether both lengths are within a factor of 1. */
    within(factor: number): boolean {
        return this.least * factor > 1 && this.greatest < factor;
    }
}

function readMetric(tangents: Float32Array, at: number, out: Float64Array): void {
    const ux = tangents[at];
    const uy = tangents[at + 1];
    const uz = tangents[at + 2];
    const vx = tangents[at + 3];
    const vy = tangents[at + 4];
    const vz = tangents[at + 5];
    out[0] = ux * ux + uy * uy + uz * uz;
    out[1] = ux * vx + uy * vy + uz * vz;
    out[2] = vx * vx + vy * vy + vz * vz;
}
