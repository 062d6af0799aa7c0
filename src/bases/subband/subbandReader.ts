import { Spline } from "../../smooth/spline.js";
import { CORNER_TILE_SLOTS } from "../../tiles/cornerTiles.js";
import { signedHash } from "../../tiles/hash.js";
import { TEXELS_PER_CYCLE } from "../../tiles/subbandFields.js";
import type { TileSettings } from "../../tiles/tiles.js";
import { readKeyframe } from "../../time/keyframeTwin.js";
import type { SamplePoint } from "../../twin/samplePoint.js";
import { TileSet } from "./tileSet.js";
import { TriangleGrid } from "../../twin/triangleGrid.js";

/** Each scale is shifted by its number times this step of the R2 sequence, in tiles. */
export const SCALE_SHIFT = [0.75488, 0.56984] as const;

/** Reads one scale's weighted subbands at a point, in tiles: the twin of subbandSample.glsl. */
export class SubbandReader {
    x = 0;
    y = 0;
    /** How far a looping pattern drifts from one keyframe to the next. */
    travelX = 0;
    travelY = 0;
    /** A weight for each orientation. If `even`, the first stands for all. */
    readonly weights: Float64Array;
    even = false;
    /** The value and its two derivatives, in steps of a byte. */
    readonly result = new Float64Array(3);
    readonly tiles: TileSet;
    readonly spline: Spline;

    private readonly grid = new TriangleGrid();
    /** Place and weight of the keyframe, then of the fetch, at hand. */
    private readonly frame = new Float64Array(3);
    private readonly tap = new Float64Array(3);
    private readonly keyframe = new Float64Array(5);
    private parts = 1;

    constructor(private readonly settings: TileSettings) {
        this.tiles = TileSet.of(settings);
        this.spline = new Spline(settings.tileSize, TEXELS_PER_CYCLE);
        this.weights = new Float64Array(settings.orientations);
    }

    /** @param index Numbers the scale. */
    read(index: number, { animated, clock, needsGradient }: SamplePoint): void {
        const { frame, result } = this;
        const x = this.x + index * SCALE_SHIFT[0];
        const y = this.y + index * SCALE_SHIFT[1];
        result[0] = result[1] = result[2] = 0;
        this.parts = needsGradient ? 3 : 1;
        if (!animated) {
            frame[0] = x;
            frame[1] = y;
            frame[2] = 1;
            return this.readTiling();
        }
        const { keyframe } = this;
        for (let next = 0; next < 2; next++) {
            readKeyframe(clock, index, next, keyframe);
            frame[0] = x + keyframe[0] - keyframe[4] * this.travelX;
            frame[1] = y + keyframe[1] - keyframe[4] * this.travelY;
            frame[2] = keyframe[3];
            this.readTiling();
        }
    }

    private readTiling(): void {
        const { frame, tap, grid } = this;
        const x = (tap[0] = frame[0]);
        const y = (tap[1] = frame[1]);
        tap[2] = frame[2];
        if (this.settings.tiling === "stochastic") {
            grid.x = 4 * (x - 0.5 * y);
            grid.y = 4 * y;
            grid.locate();
            for (let node = 0; node < 9; node += 3) {
                const bits = signedHash(grid.nodes[node] & 255, grid.nodes[node + 1] & 255);
                tap[0] = x + (bits & 0xffff) / 65536;
                tap[1] = y + (bits >>> 16) / 65536;
                tap[2] = frame[2] * grid.nodes[node + 2];
                this.fetch();
            }
            return;
        }
        if (this.settings.tiling === "wang") {
            const column = Math.floor(2 * x);
            const row = Math.floor(2 * y);
            let colours = 0;
            for (let corner = 0; corner < 4; corner++) {
                colours |= (signedHash((column + (corner & 1)) & 255, (row + (corner >> 1)) & 255) >>> 31) << corner;
            }
            tap[0] = 0.25 * ((CORNER_TILE_SLOTS[colours] & 3) + (2 * x - column));
            tap[1] = 0.25 * ((CORNER_TILE_SLOTS[colours] >> 2) + (2 * y - row));
        }
        this.fetch();
    }

    /** Nine texels, each read by a bilinear fetch at its centre. */
    private fetchRounded(): void {
        const { tap, spline } = this;
        const { size } = this.tiles;
        const weight = tap[2] * spline.gain;
        spline.at[0] = tap[0] * size;
        spline.at[1] = tap[1] * size;
        spline.locate();
        for (let row = 0; row < 3; row++) {
            for (let column = 0; column < 3; column++) {
                tap[0] = (spline.first[0] + column + 0.5) / size;
                tap[1] = (spline.first[1] + row + 0.5) / size;
                tap[2] = weight * spline.weights[column] * spline.weights[3 + row];
                this.fetchLinear();
            }
        }
    }

    private fetch(): void {
        if (this.spline.rounding > 0) this.fetchRounded();
        else this.fetchLinear();
    }

    /** A bilinear fetch that wraps. */
    private fetchLinear(): void {
        const { tap, tiles, weights, result } = this;
        const { size } = tiles;
        const mask = size - 1;
        const x = tap[0] * size - 0.5;
        const y = tap[1] * size - 0.5;
        const column = Math.floor(x);
        const row = Math.floor(y);
        const s = x - column;
        const t = y - row;
        const left = column & mask;
        const right = (left + 1) & mask;
        const low = (row & mask) * size;
        const high = (((row & mask) + 1) & mask) * size;
        const w11 = s * t;
        const w10 = s - w11;
        const w01 = t - w11;
        const w00 = 1 - s - w01;
        for (let part = 0; part < this.parts; part++) {
            let sum = 0;
            if (this.even) {
                const sums = tiles.summed(part);
                sum = weights[0] * (w00 * sums[low + left] + w10 * sums[low + right] + w01 * sums[high + left] + w11 * sums[high + right]);
            } else {
                const sheets = tiles.oriented(part);
                for (let sheet = 0; sheet < sheets.length; sheet++) {
                    const bytes = sheets[sheet];
                    for (let c = 0; c < 4; c++) {
                        const below = w00 * bytes[4 * (low + left) + c] + w10 * bytes[4 * (low + right) + c];
                        const above = w01 * bytes[4 * (high + left) + c] + w11 * bytes[4 * (high + right) + c];
                        sum += weights[c * sheets.length + sheet] * (below + above - 127.5);
                    }
                }
            }
            result[part] += tap[2] * sum;
        }
    }
}
