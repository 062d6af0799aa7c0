// The constants of the subband noise in its solid form, and how a seed lays the volume in space.
import type { NoiseParams } from "../../plan/noiseSpec.js";
import { valueOf } from "../../plan/param.js";
import { hash } from "../../tiles/hash.js";
import { VOLUME_CYCLES } from "../../tiles/volume.js";

/** A slice has 0.8 of a volume's frequency. Allowing for that makes features as large as in the other mappings. */
export const TILES_PER_CYCLE = 1 / (0.8 * VOLUME_CYCLES);
export const RADIANS_PER_TILE = 2 * Math.PI * VOLUME_CYCLES;

/** The covariance of a lobe with itself and with another, by numerical integration. All sixteen add up to 1. */
export const OWN_COVARIANCE = 0.15482;
export const CROSS_COVARIANCE = (0.25 - OWN_COVARIANCE) / 3;
/** Over a lobe, the mean of w wᵀ for a wave's direction w is this much of d dᵀ for the lobe's own direction d, and of the identity. */
export const LOBE_ALONG = 0.529;
export const LOBE_AROUND = (1 - LOBE_ALONG) / 3;
/** The band's mean square frequency over that of its centre. */
export const BAND_SPREAD = 1.13;

/**
 * The same two shares for the filter, fitted to a supersampled floor. A broad lobe seen from a surface holds low frequencies too,
 * which is why its response falls as 1 / (1 + z), and not as a Gaussian.
 */
export const BLUR_ALONG = 1.4;
export const BLUR_AROUND = 0.025;

/** An octave of less than this share of the noise is not fetched. */
export const FAINTEST = 0.002;

/** Each octave is shifted by its number times this, in tiles: the fractions of √2, √3 and √5. */
export const OCTAVE_SHIFT = [0.41421, 0.73205, 0.23607];

/**
 * The volume repeats, but a plane through it does so only where it meets a whole number of tiles. This rotation, column by column,
 * was searched for: planes along the axes, as floors and walls are, miss all such points within 33 wavelengths by 0.2 or more.
 * It also lays one lobe nearly along each axis, which lets the filter keep the most on a floor that runs that way.
 */
const ROTATION = [0.6271155, -0.7020685, 0.3373811, 0.3990255, 0.6615438, 0.6349318, -0.668958, -0.2635519, 0.6950076];

const ORDERS = ["012", "021", "102", "120", "201", "210"];

/** A seed's shift in tiles, and its matrix from wavelengths to tiles. Swapping and mirroring axes keeps what `ROTATION` was chosen for. */
export function layVolume(seed: number): { turn: number[]; shift: number[] } {
    const random = (n: number): number => hash(seed, n + 1);
    const [rows, columns] = [0, 1].map((n) => Array.from(ORDERS[random(n) % ORDERS.length], Number));
    const sign = (bit: number): number => ((random(2) >>> bit) & 1 ? -1 : 1);
    const turn = ROTATION.map((_, i) => {
        const [row, column] = [i % 3, Math.floor(i / 3)];
        // As the shader will have it, so that a phase from the CPU fits.
        return Math.fround(sign(row) * sign(3 + column) * ROTATION[3 * columns[column] + rows[row]] * TILES_PER_CYCLE);
    });
    return { turn, shift: [3, 4, 5].map((n) => (random(n) >>> 16) / 65536) };
}

/** The matrix of `noiseToVolume` at a frequency of 1, in the layout that `transform` takes. */
export function volumeMatrix(turn: number[], params: NoiseParams, out = new Float64Array(12)): Float64Array {
    const [x, y, z] = valueOf(params.axis);
    const angle = valueOf(params.angle);
    const axis = [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), z];
    const squeeze = (1 - 1 / Math.max(valueOf(params.stretch), 1)) / Math.max(x * x + y * y + z * z, 1e-30);
    for (let row = 0; row < 3; row++) {
        const along = turn[row] * axis[0] + turn[3 + row] * axis[1] + turn[6 + row] * axis[2];
        for (let column = 0; column < 3; column++) out[4 * column + row] = turn[3 * column + row] - along * squeeze * axis[column];
    }
    return out;
}
