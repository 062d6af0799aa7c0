import { fft2d } from "../spectrum/fft2d.js";
import { angularLobe, radialAmplitude } from "../spectrum/steerable.js";
import { hash } from "./hash.js";

/** Texels in one wavelength at the centre of the band. Fewer would show through bilinear interpolation. */
export const TEXELS_PER_CYCLE = 8;

/** The noise itself, or its derivative along x or y, per radian of the band's centre. */
export type TilePart = "value" | "dx" | "dy";

/**
 * Section 2: white noise times four steerable filters, back in the spatial domain, as a periodic RGBA image.
 * All of a scale's orientations add up to variance 1, as seen through bilinear interpolation.
 */
export function synthesizeFields(seed: number, size: number, orientations: number, channels: number[], part: TilePart): Float32Array {
    const centre = size / TEXELS_PER_CYCLE;
    const reach = 2 * centre;
    const key = hash(seed, 0);
    // Two real channels ride in each complex grid, as its real and imaginary parts.
    const grids = [new Float64Array(2 * size * size), new Float64Array(2 * size * size)];
    const bilinearPower = (k: number): number => (2 + Math.cos((2 * Math.PI * k) / size)) / 3;
    let variance = 0;

    for (let y = 0; y < reach; y++) {
        for (let x = y ? 1 - reach : 1; x < reach; x++) {
            const radius = Math.sqrt(x * x + y * y);
            // Over r, because scaled copies of the tile must add up to equal power per octave.
            let amplitude = radialAmplitude(radius / centre) / radius;
            if (!amplitude) continue;
            variance += 2 * amplitude * amplitude * bilinearPower(x) * bilinearPower(y);

            let phase = (2 * Math.PI * hash(key, (y << 16) + x)) / 2 ** 32;
            if (part !== "value") {
                amplitude *= (part === "dx" ? x : y) / centre;
                phase += Math.PI / 2;
            }
            const re = amplitude * Math.cos(phase);
            const im = amplitude * Math.sin(phase);
            const theta = Math.atan2(y, x);
            const bin = 2 * (y * size + (x & (size - 1)));
            const mirror = 2 * ((-y & (size - 1)) * size + (-x & (size - 1)));
            for (let pair = 0; pair < 2; pair++) {
                const first = angularLobe(theta, channels[2 * pair], orientations);
                const second = angularLobe(theta, channels[2 * pair + 1], orientations);
                const grid = grids[pair];
                grid[bin] = first * re - second * im;
                grid[bin + 1] = first * im + second * re;
                grid[mirror] = first * re + second * im;
                grid[mirror + 1] = second * re - first * im;
            }
        }
    }

    const gain = (size * size) / Math.sqrt(variance);
    const fields = new Float32Array(4 * size * size);
    grids.forEach((grid, pair) => {
        fft2d(grid, size, size, true);
        for (let texel = 0; texel < size * size; texel++) {
            fields[4 * texel + 2 * pair] = grid[2 * texel] * gain;
            fields[4 * texel + 2 * pair + 1] = grid[2 * texel + 1] * gain;
        }
    });
    return fields;
}
