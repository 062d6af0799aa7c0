import type { SamplePoint } from "../../twin/samplePoint.js";
import { PER_BIT, scramble, type Site, STREAMS } from "../lattice/site.js";
import { KEYFRAME_KEY, MOST_JITTER, searchWidth, VALUE_KEY } from "./cellular.js";

/** The points round a site, the nearest of them, and its cell's nearest border: the search in cellular.glsl. */
export class CellSearch {
    /** No point outside the cells that are searched is nearer than this. */
    readonly proven: number;
    /** The distances, and the directions, to the nearest point and to the nearest border. */
    toPoint = 0;
    toBorder = 0;
    readonly inward = new Float64Array(3);
    readonly outward = new Float64Array(3);
    /** The numbers of the nearest point, and of the one past that border. */
    nearest = 0;
    neighbour = 0;
    /** What `drawFor` gives. */
    readonly drawn = new Float64Array(3);

    private readonly width: number;
    private readonly jitter: number;
    private readonly keys: Int32Array;
    /** For each point, the way to it and that way's squared length. */
    private readonly ways: Float64Array;
    private readonly across = new Float64Array(3);
    private readonly frames = new Int32Array(3);
    private readonly weights = new Float64Array(3);
    private moving = false;

    constructor(solid: boolean, jitter: number) {
        this.width = searchWidth(solid);
        this.jitter = MOST_JITTER * jitter;
        this.proven = 0.5 * (this.width - this.jitter);
        this.keys = new Int32Array(this.width ** (solid ? 3 : 2));
        this.ways = new Float64Array(4 * this.keys.length);
    }

    setMoment({ animated, clock }: SamplePoint): void {
        const { frames, weights } = this;
        this.moving = animated;
        if (!animated) return;
        const t = clock[0] - Math.floor(clock[0]);
        weights[0] = (1 - t) * (1 - t);
        weights[1] = 1 + 2 * t * (1 - t);
        weights[2] = t * t;
        const length = Math.sqrt(weights[0] ** 2 + weights[1] ** 2 + weights[2] ** 2);
        for (let i = 0; i < 3; i++) {
            weights[i] /= length;
            frames[i] = Math.imul((Math.floor(clock[0]) + i) % clock[1], KEYFRAME_KEY);
        }
    }

    findPoint(site: Site): void {
        const { width, keys, ways, drawn, jitter } = this;
        const { inside, dimensions } = site;
        site.measureFrom(width - 1);
        let nearest = 0;
        for (let n = 0; n < keys.length; n++) {
            const x = n % width;
            const y = ((n / width) | 0) % width;
            const z = (n / (width * width)) | 0;
            keys[n] = site.keyAt(x, y, z);
            this.drawFor(n, 0);
            let squared = 0;
            for (let i = 0; i < dimensions; i++) {
                const way = (i === 0 ? x : i === 1 ? y : z) + 0.5 - inside[i] + jitter * Math.min(Math.max(drawn[i], -0.5), 0.5);
                ways[4 * n + i] = way;
                squared += way * way;
            }
            ways[4 * n + 3] = squared;
            if (squared < ways[4 * nearest + 3]) nearest = n;
        }
        this.nearest = nearest;
        this.toPoint = Math.sqrt(ways[4 * nearest + 3]);
        for (let i = 0; i < 3; i++) this.inward[i] = ways[4 * nearest + i] / Math.max(this.toPoint, 1e-6);
    }

    /** After `findPoint`. Given a site, distance counts in the deviations of its filter. */
    findBorder(blurred?: Site): void {
        const { ways, outward, across } = this;
        const own = 4 * this.nearest;
        this.toBorder = Infinity;
        for (let at = 0; at < ways.length; at += 4) {
            if (at === own) continue;
            for (let i = 0; i < 3; i++) across[i] = ways[at + i] - ways[own + i];
            const span = Math.sqrt(across[0] ** 2 + across[1] ** 2 + across[2] ** 2);
            const distance = (0.5 * (ways[at + 3] - ways[own + 3])) / (blurred ? Math.sqrt(blurred.blurAlong(across) + 1e-16) : span);
            if (distance >= this.toBorder) continue;
            this.toBorder = distance;
            this.neighbour = at / 4;
            for (let i = 0; i < 3; i++) outward[i] = across[i] / span;
        }
    }

    /** Sets the first of `drawn` to the value of a point's cell, of variance 1 / 12. */
    drawValue(point: number): void {
        this.drawFor(point, VALUE_KEY);
    }

    private drawFor(point: number, salt: number): void {
        const { drawn, moving } = this;
        drawn[0] = drawn[1] = drawn[2] = 0;
        for (let frame = 0; frame < (moving ? 3 : 1); frame++) {
            const bits = scramble(((this.keys[point] ^ salt) + (moving ? this.frames[frame] : 0)) | 0);
            const weight = moving ? PER_BIT * this.weights[frame] : PER_BIT;
            for (let i = 0; i < 3; i++) drawn[i] += weight * Math.imul(bits, STREAMS[i]);
        }
    }
}
