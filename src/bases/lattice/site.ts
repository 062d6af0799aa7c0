import type { SamplePoint } from "../../twin/samplePoint.js";
import { CELL_PRIMES, STREAM_Y, STREAM_Z } from "./lattice.js";

/** The shaders' `NoiseReading`, but for what only a ramp reads. */
export class Reading {
    value = 0;
    readonly gradient = new Float64Array(3);
    variance = 0;

    clear(): void {
        this.value = this.variance = this.gradient[0] = this.gradient[1] = this.gradient[2] = 0;
    }
}

/** The twin of a basis's `noiseRead` and `noiseTraits`. */
export interface LatticeReader {
    /** The deviation of the filter, in cells, at which a reading is gone. */
    readonly cutOff: number;
    read(site: Site, point: SamplePoint, out: Reading): void;
}

export function scramble(key: number): number {
    const once = Math.imul(key, key ^ 0x7feb352d);
    return Math.imul(once, once ^ 0x846ca68b);
}

/** Turns a signed integer into a number from -0.5 to 0.5. */
export const PER_BIT = 2 ** -32;
/** For x, y and z. */
export const STREAMS = Int32Array.of(1, STREAM_Y, STREAM_Z);

/** The twin of site.glsl. */
export class Site {
    readonly at = new Float64Array(3);
    /** Picks the pattern of this octave. */
    readonly key = new Int32Array(1);
    /** The filter's two deviations. */
    readonly sides = new Float64Array(6);
    around = 0;
    widest = 0;
    readonly repeat = new Float64Array(4);
    /** Set by `measureFrom`: a cell, and the point from there. */
    readonly first = new Float64Array(3);
    readonly inside = new Float64Array(3);

    constructor(readonly dimensions: number) {}

    /** Starts from the cell in which the point lies when it is moved back by this many half cells along each axis. */
    measureFrom(halfCellsBack: number): void {
        for (let i = 0; i < this.dimensions; i++) {
            this.first[i] = Math.floor(this.at[i] - halfCellsBack / 2);
            this.inside[i] = this.at[i] - this.first[i];
        }
    }

    /** The filter's variance along a direction, times the direction's squared length. */
    blurAlong(direction: Float64Array): number {
        const { sides } = this;
        const x = direction[0] * sides[0] + direction[1] * sides[1] + direction[2] * sides[2];
        const y = direction[0] * sides[3] + direction[1] * sides[4] + direction[2] * sides[5];
        return x * x + y * y + this.around * (direction[0] ** 2 + direction[1] ** 2 + direction[2] ** 2);
    }

    /** The key of the cell so many steps on from `first`. */
    keyAt(stepsX: number, stepsY: number, stepsZ: number): number {
        const { first, repeat } = this;
        let x = first[0] + stepsX;
        let y = first[1] + stepsY;
        const whole = repeat[0] * repeat[3] - repeat[1] * repeat[2];
        if (whole) {
            const area = x * repeat[3] - y * repeat[2];
            y = repeat[0] * y - repeat[1] * x;
            y -= whole * Math.floor(y / whole);
            x = area - whole * Math.floor(area / whole);
        }
        const terms = Math.imul(x, CELL_PRIMES[0]) + Math.imul(y, CELL_PRIMES[1]) + Math.imul(first[2] + stepsZ, CELL_PRIMES[2]);
        return (this.key[0] + terms) | 0;
    }
}
