import { angularLobe, radialBand } from "../../spectrum/steerable.js";
import type { Streaks } from "./fitStreaks.js";
import type { Waves } from "./measureWaves.js";

/** Rings to an octave, and sectors to half a turn, of the polar table that the periodogram is summed into. */
const RINGS = 12;
const SECTORS = 32;
const MAX_OCTAVES = 16;

/** A weight per octave and orientation, and the centre of the first octave. */
export interface SubbandFit {
    frequency: number;
    spectrum: number[][];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const table = <Entry>(length: number, entry: (index: number) => Entry): Entry[] => Array.from({ length }, (_, index) => entry(index));

/** The power by ring and sector in the stretched frame. Ring n is at `lowest * 2^(n / RINGS)`. */
function polarPower({ bins, smear }: Waves, { stretch, angle, across }: Streaks, lowest: number): number[][] {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const smeared = stretch * Math.hypot(smear[0] * cos, smear[1] * sin);
    const polar: number[][] = [];
    for (const { fu, fv, power } of bins) {
        const y = fv * cos - fu * sin;
        // The stretch magnifies the window's smear along the streaks. Shrink it back, or the weights would undo the stretch.
        const expected = Math.max(across, Math.abs(y));
        const x = (stretch * (fu * cos + fv * sin) * expected) / Math.hypot(expected, smeared);
        const ring = Math.round(RINGS * Math.log2(Math.sqrt(x * x + y * y) / lowest));
        if (ring >= 0 && ring < RINGS * (MAX_OCTAVES - 2)) {
            while (polar.length <= ring) {
                polar.push(table(SECTORS, () => 0));
            }
            polar[ring][Math.round((Math.atan2(y, x) / Math.PI + 1) * SECTORS) % SECTORS] += power;
        }
    }
    return polar;
}

/**
 * Explains the power of the rings as a mixture of octaves, the first centred on ring `first`, by expectation maximisation.
 * @returns Each octave's share of each ring, and the log-likelihood.
 */
function mixOctaves(rings: number[], first: number): { shares: number[][]; likelihood: number } {
    const shapes = table(Math.ceil((rings.length - 1 - first) / RINGS) + 1, (k) =>
        rings.map((_, n) => radialBand(2 ** ((n - first) / RINGS - k))),
    );
    let shares = shapes;
    let model = rings;
    for (let round = 0; round < 60; round++) {
        const powers = shares.map((share) => sum(share.map((part, n) => part * rings[n])));
        model = rings.map((_, n) => sum(shapes.map((shape, k) => powers[k] * shape[n])) + 1e-30);
        shares = shapes.map((shape, k) => shape.map((gain, n) => (powers[k] * gain) / model[n]));
    }
    return { shares, likelihood: sum(rings.map((power, n) => power * Math.log(model[n]))) };
}

/** The weights whose lobes, added in amplitude, best give the power of the sectors. Equal weights w give the power w². */
function fitOrientations(sectors: number[], lobes: number[][]): number[] {
    let weights = lobes.map(() => 1);
    for (let round = 0; round < 40; round++) {
        const amplitude = sectors.map((_, s) => sum(lobes.map((lobe, i) => weights[i] * lobe[s])));
        weights = lobes.map((lobe, i) => {
            const wanted = sum(lobe.map((gain, s) => (gain * SECTORS * sectors[s]) / amplitude[s]));
            return weights[i] * Math.sqrt(wanted / sum(lobe.map((gain, s) => gain * amplitude[s])));
        });
    }
    return weights;
}

/**
 * Fits the noise's subbands to a periodogram.
 * @param rounding The share of the power that is only rounding; the finest octaves are dropped while they hold no more.
 */
export function fitSubbands(waves: Waves, streaks: Streaks, orientations: number, rounding: number): SubbandFit {
    const { extent, smear } = waves;
    const lowest = 0.5 / Math.max(...extent);
    const polar = polarPower(waves, streaks, lowest);
    const rings = polar.map(sum);

    // Octaves can start anywhere, and a narrow band is only matched by one that is centred on it.
    const { first, shares } = table(RINGS, (n) => ({ first: -n, ...mixOctaves(rings, -n) })).reduce((best, other) =>
        other.likelihood > best.likelihood ? other : best,
    );
    const centre = (k: number): number => lowest * 2 ** (first / RINGS + k);
    const powers = shares.map((share) => sum(share.map((part, n) => part * rings[n])) / sum(rings));

    // Every octave costs fetches, so drop those that add neither contrast (coarse ones) nor slope (fine ones).
    const slopes = powers.map((power, k) => power * 4 ** k);
    let start = 0;
    let end = powers.length;
    // Just below a much stronger octave, a weak one is mostly the window's leakage.
    while (sum(powers.slice(0, start + 1)) < Math.max(0.03, 0.2 * (powers[start + 1] ?? 0))) {
        start++;
    }
    while (end > start + 1 && (sum(powers.slice(end - 1)) < Math.min(0.05, 2 * rounding + 5e-4) || slopes[end - 1] < 0.03 * sum(slopes))) {
        end--;
    }

    const lobes = table(orientations, (i) => table(SECTORS, (s) => angularLobe((Math.PI * s) / SECTORS, i, orientations)));
    const smeared = streaks.stretch * Math.hypot(smear[0] * Math.cos(streaks.angle), smear[1] * Math.sin(streaks.angle));
    const spectrum = table(end - start, (row) => {
        const k = start + row;
        // An octave of which the photo holds few waves has directions by chance only: lean to isotropy there.
        const waveCount = (centre(k) ** 2 * extent[0] * extent[1]) / streaks.stretch;
        const trust = 1 / (1 + 100 / waveCount + ((6 * smeared) / centre(k)) ** 4);
        const even = (powers[k] * sum(rings) + 1e-12) / SECTORS;
        const sectors = table(SECTORS, (s) => even * (1 - trust) + trust * sum(shares[k].map((part, n) => part * polar[n][s])) + 1e-15);
        return fitOrientations(sectors, lobes);
    });
    const strongest = Math.max(...spectrum.flat());
    // The octaves that are kept take the RMS frequency of all the coarser ones too.
    const meanSlope = (from: number): number => sum(slopes.slice(from, end)) / sum(powers.slice(from, end));
    return {
        frequency: centre(start) * Math.sqrt(meanSlope(0) / meanSlope(start)),
        spectrum: spectrum.map((row) => row.map((weight) => weight / strongest)),
    };
}
