import type { NoisePlan } from "../../plan/noisePlan.js";
import { valueOf } from "../../plan/param.js";
import type { BasisSum } from "../../twin/basisSum.js";
import { NoiseSum, type SamplePoint } from "../../twin/samplePoint.js";
import { CUT_OFF, LATTICE_TURN, OCTAVE_DEVIATION, OCTAVE_SHIFT } from "./perlin.js";

const PRIMES = [0x8da6b343, 0xd8163841, 0xcb1ab31f];
/** A sixth of 2³², which cuts the range of an int in thirds. */
const THIRD = 0x2aaaaaab;

/** The twin of perlin.glsl. */
export class PerlinSum implements BasisSum {
    octave = 0;
    readonly deviations: Float64Array;
    readonly sum = new NoiseSum();

    private readonly frequencies: Float64Array;
    private readonly seed: number;
    /** The point in the lattice. */
    private readonly at = new Float64Array(3);

    constructor({ params, settings }: NoisePlan) {
        const octaves = valueOf(params.octaves);
        const levels = Array.from({ length: Math.ceil(octaves) }, (_, k) => valueOf(params.persistence) ** k * Math.min(octaves - k, 1));
        this.deviations = Float64Array.from(levels, (level) => level / Math.hypot(...levels));
        this.frequencies = this.deviations.map((_, k) => valueOf(params.frequency) * valueOf(params.lacunarity) ** k);
        this.seed = settings.seed;
    }

    add({ coord, filtered, footprint, steps }: SamplePoint): void {
        const { at, octave, sum } = this;
        const frequency = this.frequencies[octave];
        const alongFirst = footprint[0] * (steps[0] * steps[0] + steps[1] * steps[1] + steps[2] * steps[2]);
        const alongSecond = footprint[2] * (steps[3] * steps[3] + steps[4] * steps[4] + steps[5] * steps[5]);
        const reach = filtered ? Math.min((frequency * Math.sqrt(Math.max(alongFirst, alongSecond))) / CUT_OFF, 1) : 0;
        const kept = 1 - reach * reach * (3 - 2 * reach);
        sum.variance += 1 - kept * kept;
        for (let i = 0; i < 3; i++) {
            const turned = LATTICE_TURN[i] * coord[0] + LATTICE_TURN[3 + i] * coord[1] + LATTICE_TURN[6 + i] * coord[2];
            at[i] = turned * frequency + (octave + 1) * OCTAVE_SHIFT[i];
        }
        for (let corner = 0; corner < 8; corner++) {
            let key = this.seed + Math.imul(octave, 0x9e3779b9);
            let weight = kept / OCTAVE_DEVIATION;
            for (let i = 0; i < 3; i++) {
                const isHigh = (corner >> i) & 1;
                const t = at[i] - Math.floor(at[i]);
                const fade = t * t * t * (t * (t * 6 - 15) + 10);
                key ^= Math.imul(Math.floor(at[i]) + isHigh, PRIMES[i]);
                weight *= isHigh ? fade : 1 - fade;
            }
            // The two highest bits are the signs, and the rest picks the axis that is left out.
            const bits = Math.imul(key, key ^ 0x7feb352d);
            const first = bits << 2 < THIRD ? 0 : 1;
            const second = bits << 2 < -THIRD ? 1 : 2;
            const u = at[first] - Math.floor(at[first]) - ((corner >> first) & 1);
            const v = at[second] - Math.floor(at[second]) - ((corner >> second) & 1);
            sum.value += weight * ((bits < 0 ? -u : u) + (bits << 1 < 0 ? -v : v));
        }
    }
}
