import type { Photo } from "./readPhoto.js";

const STOPS = 33;
/** More would invent colours that the photo does not have. */
const MAX_TINT_GAIN = 2;
/** The ramp is estimated from about this many pixels. */
const SAMPLES = 65536;

/** A photo as a Gaussian field and the ramp that colours it. */
export interface RampFit {
    colors: { at: number; color: string }[];
    /** The photo with its histogram made near normal: the noise that the ramp would turn into it. */
    field: Float32Array;
    /** The share of the field's variance that rounding to bytes accounts for. */
    rounding: number;
}

/** The inverse of the normal distribution function, to about 1% (Tukey's lambda distribution). */
function normalQuantile(p: number): number {
    return 4.91 * (p ** 0.14 - (1 - p) ** 0.14);
}

/** The direction in which the colours vary most, from dark to light. Luminance alone would miss patterns of hue. */
function principalAxis(channels: Float32Array[], pixels: number[]): number[] {
    const average = (of: (pixel: number) => number): number => pixels.reduce((sum, pixel) => sum + of(pixel), 0) / pixels.length;
    const means = channels.map((channel) => average((i) => channel[i]));
    const covariance = channels.map((a, m) => channels.map((b, n) => average((i) => (a[i] - means[m]) * (b[i] - means[n]))));
    let axis = [0.3, 0.59, 0.11];
    for (let round = 0; round < 64; round++) {
        const next = covariance.map((row, m) => row[0] * axis[0] + row[1] * axis[1] + row[2] * axis[2] + 1e-9 * axis[m]);
        axis = next.map((entry) => entry / Math.hypot(...next));
    }
    return axis;
}

/** Histogram matching: each stop is the mean colour of the pixels whose rank a normal distribution puts there. */
function matchHistogram(channels: Float32Array[], ranked: number[]): RampFit["colors"] {
    const groups = Array.from({ length: STOPS }, (): number[] => []);
    ranked.forEach((pixel, rank) => {
        const at = 0.5 + normalQuantile((rank + 0.5) / ranked.length) / 6;
        groups[Math.round(Math.max(0, Math.min(1, at)) * (STOPS - 1))].push(pixel);
    });
    const meanColor = (group: number[]): number[] =>
        channels.map((channel) => group.reduce((sum, i) => sum + channel[i], 0) / group.length);
    const centre = meanColor(ranked);
    const tint = ([r, g, b]: number[]): number[] => {
        const grey = (r + g + b - centre[0] - centre[1] - centre[2]) / 3;
        return [r - centre[0] - grey, g - centre[1] - grey, b - centre[2] - grey];
    };
    const power = (color: number[]): number => tint(color).reduce((sum, part) => sum + part * part, 0);
    const stops = groups.flatMap((group, stop) =>
        group.length ? [{ at: stop / (STOPS - 1), color: meanColor(group), count: group.length }] : [],
    );

    // Averaging cancels the hues that vary apart from the tone, which looks dull. Deepen those that are left to make up for it.
    const seen = ranked.reduce((sum, i) => sum + power([channels[0][i], channels[1][i], channels[2][i]]), 0);
    const kept = stops.reduce((sum, { color, count }) => sum + count * power(color), 1);
    const boost = Math.min(Math.sqrt((seen + 1) / kept), MAX_TINT_GAIN) - 1;
    return stops.map(({ at, color }) => {
        const bytes = Uint8ClampedArray.from(tint(color), (part, c) => color[c] + boost * part);
        return { at, color: `#${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}` };
    });
}

/** Splits a photo, its lighting evened and its holes filled, into a ramp and the field to look it up with. */
export function fitRamp({ channels, coverage }: Photo): RampFit {
    const share = SAMPLES / coverage.reduce((sum, covered) => sum + covered);
    const pixels: number[] = [];
    coverage.forEach((covered, i) => {
        if ((i * 0.6180339887) % 1 < covered * Math.min(1, share)) {
            pixels.push(i);
        }
    });
    const [r, g, b] = principalAxis(channels, pixels);
    const tone = channels[0].map((red, i) => r * red + g * channels[1][i] + b * channels[2][i]);
    pixels.sort((p, q) => tone[p] - tone[q]);

    // The distribution function is smoothed, or its steps would add harmonics to the field.
    const quantiles = Array.from({ length: 512 }, (_, n) => tone[pixels[Math.floor(((n + 0.5) / 512) * pixels.length)]]);
    const mean = quantiles.reduce((sum, q) => sum + q) / 512;
    const deviation = Math.sqrt(pixels.reduce((sum, pixel) => sum + (tone[pixel] - mean) ** 2, 0) / pixels.length) || 1;
    const low = quantiles[0] - deviation / 2;
    const spacing = (quantiles[511] + deviation / 2 - low) / 255;
    const table = new Float64Array(257).map((_, n) =>
        normalQuantile(quantiles.reduce((sum, q) => sum + 1 / (1 + Math.exp((5 * (q - low - n * spacing)) / deviation)), 0) / 512),
    );
    const field = tone.map((value) => {
        const place = Math.max(0, Math.min(255, (value - low) / spacing));
        const n = Math.floor(place);
        return table[n] + (table[n + 1] - table[n]) * (place - n);
    });
    // Grey pixels round alike in all three channels: three times the 1/12 of one.
    return { colors: matchHistogram(channels, pixels), field, rounding: 0.25 / deviation ** 2 };
}
