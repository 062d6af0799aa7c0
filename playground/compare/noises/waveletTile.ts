import { createRandom } from "./random.js";

/** Side of the coefficient tile, as the wavelet shaders assume it. */
export const WAVELET_TILE_SIZE = 256;

const ANALYSIS_RADIUS = 16;
/** How one coarse quadratic B-spline is made of four fine ones. */
const REFINEMENT = [0.25, 0.75, 0.75, 0.25];
/** Mean products of two quadratic B-splines that are -2 to 2 texels apart. */
const GRAM = [1, 26, 66, 26, 1].map((value) => value / 120);

/**
 * The filter that projects a spline, by least squares, onto the splines of half its resolution.
 * @returns 32 symmetric taps
 */
export function analysisTaps(): number[] {
    const steps = 512;
    const gram = (omega: number): number => GRAM.reduce((sum, value, i) => sum + value * Math.cos((i - 2) * omega), 0);
    return Array.from({ length: 2 * ANALYSIS_RADIUS }, (_, tap) => {
        let sum = 0;
        for (let step = 0; step < steps; step++) {
            const omega = (Math.PI * (step + 0.5)) / steps;
            const response = (Math.cos(omega / 2) ** 3 * gram(omega)) / gram(2 * omega);
            sum += response * Math.cos(omega * (tap - ANALYSIS_RADIUS + 0.5));
        }
        return sum / steps;
    });
}

/** Filters the rows of a periodic tile and transposes it, so that two calls filter both axes. */
function filterRows(tile: Float64Array, filterRow: (row: Float64Array) => Float64Array): Float64Array {
    const size = WAVELET_TILE_SIZE;
    const result = new Float64Array(tile.length);
    for (let y = 0; y < size; y++) {
        filterRow(tile.subarray(y * size, (y + 1) * size)).forEach((value, x) => (result[x * size + y] = value));
    }
    return result;
}

/** The part of a row that half its resolution can hold. */
function coarsePart(row: Float64Array, taps: number[]): Float64Array {
    const mask = row.length - 1;
    const result = new Float64Array(row.length);
    for (let x = 0; x < row.length; x += 2) {
        const coarse = taps.reduce((sum, tap, k) => sum + tap * row[(x + k - ANALYSIS_RADIUS + 1) & mask], 0);
        REFINEMENT.forEach((weight, k) => (result[(x + k - 1) & mask] += weight * coarse));
    }
    return result;
}

/** The standard deviation of the spline through a tile's coefficients. */
function splineDeviation(tile: Float64Array): number {
    const blur = (row: Float64Array): Float64Array =>
        row.map((_, x) => GRAM.reduce((sum, weight, k) => sum + weight * row[(x + k - 2) & (row.length - 1)], 0));
    const blurred = filterRows(filterRows(tile, blur), blur);
    return Math.sqrt(tile.reduce((sum, value, i) => sum + value * blurred[i], 0) / tile.length);
}

/**
 * Makes wavelet noise's coefficients: random numbers, less what half the resolution can hold of them.
 * @returns one byte a coefficient, `0.5 + c / 20`, scaled so that the spline has variance 1
 */
export function createWaveletTile(): Uint8Array {
    const size = WAVELET_TILE_SIZE;
    const random = createRandom(20050731);
    const white = Float64Array.from({ length: size * size }, () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()));
    const taps = analysisTaps();
    const coarsen = (row: Float64Array): Float64Array => coarsePart(row, taps);
    const coarse = filterRows(filterRows(white, coarsen), coarsen);
    const band = white.map((value, i) => value - coarse[i]);
    // Even and odd texels differ in variance; a copy shifted by an odd distance evens them out.
    const shift = size / 2 + 1;
    const tile = band.map((value, i) => value + band[((Math.floor(i / size) + shift) % size) * size + ((i + shift) % size)]);
    const scale = 1 / (20 * splineDeviation(tile));
    return Uint8Array.from(tile, (value) => Math.round(255 * Math.min(1, Math.max(0, 0.5 + value * scale))));
}
