import type { SamplePoint } from "../../twin/samplePoint.js";
import type { LatticeForm } from "../basis.js";
import { CELL_PRIMES } from "../lattice/lattice.js";
import type { LatticeReader, Reading, Site } from "../lattice/site.js";
import { cutOff, octaveDeviation } from "./perlin.js";

/** A sixth of 2³², which cuts the range of an int in thirds. */
const THIRD = 0x2aaaaaab;

/** The twin of perlin.glsl. */
export class PerlinReader implements LatticeReader {
    readonly cutOff: number;

    private readonly gain: number;
    /** For each axis, the weights of the low and the high corner, and the slope of the latter. */
    private readonly weights = Float64Array.of(1, 0, 1, 0, 1, 0);
    private readonly slopes = new Float64Array(3);

    constructor({ solid }: Pick<LatticeForm, "solid">) {
        this.cutOff = cutOff(solid);
        this.gain = 1 / octaveDeviation(solid);
    }

    read(site: Site, _point: SamplePoint, out: Reading): void {
        const { weights, slopes, gain } = this;
        const { inside, dimensions } = site;
        const { gradient } = out;
        site.measureFrom(0);
        for (let i = 0; i < dimensions; i++) {
            const t = inside[i];
            weights[2 * i + 1] = t * t * t * (t * (t * 6 - 15) + 10);
            weights[2 * i] = 1 - weights[2 * i + 1];
            slopes[i] = 30 * t * t * (t - 1) * (t - 1);
        }
        for (let corner = 0; corner < 1 << dimensions; corner++) {
            const key = keyOf(site, corner);
            // The two highest bits are the signs, and the rest picks the axis that is left out.
            const bits = Math.imul(key, key ^ 0x7feb352d);
            const first = bits << 2 < THIRD ? 0 : 1;
            const second = bits << 2 < -THIRD ? 1 : 2;
            const firstGain = bits < 0 ? -gain : gain;
            const secondGain = bits << 1 < 0 ? -gain : gain;
            const value = firstGain * (inside[first] - ((corner >> first) & 1)) + secondGain * (inside[second] - ((corner >> second) & 1));
            const x = weights[corner & 1];
            const y = weights[2 + ((corner >> 1) & 1)];
            const z = weights[4 + (corner >> 2)];
            out.value += x * y * z * value;
            gradient[first] += x * y * z * firstGain;
            gradient[second] += x * y * z * secondGain;
            gradient[0] += (corner & 1 ? value : -value) * slopes[0] * y * z;
            gradient[1] += (corner & 2 ? value : -value) * x * slopes[1] * z;
            gradient[2] += (corner & 4 ? value : -value) * x * y * slopes[2];
        }
    }
}

function keyOf(site: Site, corner: number): number {
    if (site.dimensions === 2) {
        const sum = site.keyAt(corner & 1, corner >> 1, 0);
        return Math.imul(sum, sum ^ 0x846ca68b);
    }
    let key = site.key[0];
    for (let i = 0; i < 3; i++) key ^= Math.imul(site.first[i] + ((corner >> i) & 1), CELL_PRIMES[i]);
    return key;
}
