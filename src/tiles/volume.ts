// The one tile of all solid noise: four broad subbands in a cube. A seed turns and shifts it, so further seeds cost nothing.
import { fft3d } from "../spectrum/fft2d.js";
import { radialAmplitude } from "../spectrum/steerable.js";
import { hash } from "./hash.js";

/** Texels along the cube. As RGBA bytes that is 1 MiB. */
export const VOLUME_SIZE = 64;
/** Wavelengths along the cube, at the centre of the band. Fewer would repeat sooner, and more would show the texels. */
export const VOLUME_CYCLES = 10;
/** The range of a byte: about 4.5 standard deviations of a channel either way. */
export const VOLUME_SPAN = 3.6;

/**
 * The noise itself, or its gradient per radian of the band's centre. That is the sum of the four lobes' directions, each times its
 * channel and `SLOPE_UNIT`. So the filter weighs a gradient's channels as it does a value's, and one fetch serves for three.
 */
export type VolumePart = "value" | "slope";
export const VOLUME_PARTS: readonly VolumePart[] = ["value", "slope"];
/** Makes a slope's channel fill a byte as a value's does. */
export const SLOPE_UNIT = 0.75;

/** Writes how far a vector runs along the four diagonals of a cube: the same as `noiseLobes`. */
export function alongLobes(vector: ArrayLike<number>, at: number, out: Float64Array): void {
    const sum = vector[at + 1] + vector[at + 2];
    const difference = vector[at + 1] - vector[at + 2];
    out[0] = vector[at] + sum;
    out[1] = vector[at] - sum;
    out[2] = difference - vector[at];
    out[3] = -difference - vector[at];
}

/** Writes each lobe's share of a wave. They add up to 1. */
function shareOut(along: Float64Array, shares: Float64Array): void {
    for (let lobe = 0; lobe < 4; lobe++) shares[lobe] = along[lobe] * along[lobe] * along[lobe] * along[lobe];
    const total = shares[0] + shares[1] + shares[2] + shares[3];
    for (let lobe = 0; lobe < 4; lobe++) shares[lobe] /= total;
}

/**
 * Turns a wave's shares into how much of each lobe's direction its gradient has. A quarter of `along` would do, and so would that
 * plus any constant, since the directions add up to nothing. This constant leaves the least in the lobes that have no share.
 */
function shareGradient(along: Float64Array, shares: Float64Array): void {
    const constant = (shares[0] * along[0] + shares[1] * along[1] + shares[2] * along[2] + shares[3] * along[3]) / 3;
    for (let lobe = 0; lobe < 4; lobe++) shares[lobe] = (along[lobe] + constant) / (4 * SLOPE_UNIT * VOLUME_CYCLES);
}

/** Two complex grids, each of which carries two real channels, and the variance of their sum as trilinear interpolation sees it. */
function fillSpectrum(part: VolumePart): { grids: Float64Array[]; variance: number } {
    const size = VOLUME_SIZE;
    const reach = 2 * VOLUME_CYCLES;
    const grids = [new Float64Array(2 * size ** 3), new Float64Array(2 * size ** 3)];
    const binOf = (x: number, y: number, z: number): number => 2 * (((z & (size - 1)) * size + (y & (size - 1))) * size + (x & (size - 1)));
    const linearPower = (k: number): number => (2 + Math.cos((2 * Math.PI * k) / size)) / 3;
    const along = new Float64Array(4);
    const shares = new Float64Array(4);
    let variance = 0;

    // Half of the frequencies. Their mirror images make the channels real.
    for (let z = 0; z < reach; z++) {
        for (let y = z ? 1 - reach : 0; y < reach; y++) {
            for (let x = z || y ? 1 - reach : 1; x < reach; x++) {
                const radius = Math.sqrt(x * x + y * y + z * z);
                // Over r^1.5, because scaled copies of the volume must add up to equal power per octave.
                const amplitude = radialAmplitude(radius / VOLUME_CYCLES) / radius ** 1.5;
                if (!amplitude) continue;
                variance += 2 * amplitude * amplitude * linearPower(x) * linearPower(y) * linearPower(z);

                const [bin, mirror] = [binOf(x, y, z), binOf(-x, -y, -z)];
                let phase = (2 * Math.PI * hash(bin, 0)) / 2 ** 32;
                alongLobes([x, y, z], 0, along);
                shareOut(along, shares);
                if (part === "slope") {
                    shareGradient(along, shares);
                    phase += Math.PI / 2;
                }
                const [re, im] = [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
                for (let pair = 0; pair < 2; pair++) {
                    const [first, second] = [shares[2 * pair], shares[2 * pair + 1]];
                    grids[pair][bin] = first * re - second * im;
                    grids[pair][bin + 1] = first * im + second * re;
                    grids[pair][mirror] = first * re + second * im;
                    grids[pair][mirror + 1] = second * re - first * im;
                }
            }
        }
    }
    return { grids, variance };
}

/** Makes the volume's RGBA bytes. Its channels share their phases, and a value's add up to variance 1. */
export function synthesizeVolume(part: VolumePart = "value"): Uint8Array {
    const { grids, variance } = fillSpectrum(part);
    const texels = VOLUME_SIZE ** 3;
    const gain = ((texels / Math.sqrt(variance)) * 255) / VOLUME_SPAN;
    const bytes = new Uint8ClampedArray(4 * texels);
    grids.forEach((grid, pair) => {
        fft3d(grid, VOLUME_SIZE, true);
        for (let texel = 0; texel < texels; texel++) {
            bytes[4 * texel + 2 * pair] = 127.5 + gain * grid[2 * texel];
            bytes[4 * texel + 2 * pair + 1] = 127.5 + gain * grid[2 * texel + 1];
        }
    });
    return new Uint8Array(bytes.buffer);
}
