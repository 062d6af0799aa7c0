import { heat, paint, paintSpectrum } from "../playground/compare/lab/pictures.js";
import { averagedPeriodogram } from "../src/analysis/periodogram.js";
import { DistortionWeights, SLIDING_WINDOW } from "../src/distortionWeights/distortionWeights.js";
import { angularLobe, radialAmplitude } from "../src/spectrum/steerable.js";
import { synthesizeTiles } from "../src/tiles/tiles.js";
import { enlarge, type Drawing, type Panel } from "./sheet.js";

const SIDE = 192;
const ORIENTATIONS = [0, 1, 2, 3];

/** A function of frequency, in polar form. */
type Polar = (radius: number, theta: number) => number;

function samplePolar(value: Polar, reach: number): Float64Array {
    const frequency = (index: number): number => ((2 * index + 1) / SIDE - 1) * reach;
    return new Float64Array(SIDE * SIDE).map((_, i) => {
        const [x, y] = [frequency(i % SIDE), frequency(Math.floor(i / SIDE))];
        return value(Math.hypot(x, y), Math.atan2(y, x));
    });
}

const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value));

function plot(data: Float64Array, peak = largest(data)): HTMLCanvasElement {
    // Least squares can give a subband a negative weight, which is drawn in blue.
    return paint({ data, width: SIDE, height: SIDE }, (value) =>
        value < 0 ? [8, 30 - (400 * value) / peak, 60 - (800 * value) / peak] : heat(value / peak),
    );
}

/** A weighted sum of the default tile's channels, and the spectrum measured from it. */
function tilePictures(weights: number[]): { image: HTMLCanvasElement; spectrum: HTMLCanvasElement } {
    const { size, span, sheets } = synthesizeTiles();
    const data = new Float32Array(size * size).map((_, i) =>
        weights.reduce((sum, w, c) => sum + w * (sheets[0][4 * i + c] / 255 - 0.5) * span, 0),
    );
    const tile = { data, width: size, height: size };
    const deviation = Math.sqrt(data.reduce((sum, value) => sum + value * value, 0) / data.length);
    const margin = (size - SIDE) / 2;
    const middle = (picture: HTMLCanvasElement): HTMLCanvasElement => enlarge(picture, 1, [margin, margin, SIDE, SIDE]);
    return {
        image: middle(paint({ ...tile, data: data.map((value) => value / deviation) })),
        spectrum: middle(paintSpectrum(averagedPeriodogram(tile, { size, window: "none" }))),
    };
}

/** Figure 2: the steerable filters, and the subbands that they cut from one white noise. */
export function figure2(): Drawing {
    const subbands = ORIENTATIONS.map((i) => tilePictures(ORIENTATIONS.map((channel) => Number(channel === i))));
    const filter = (i: number): HTMLCanvasElement =>
        plot(samplePolar((radius, theta) => angularLobe(theta, i, 4) * radialAmplitude(radius), 3));
    return {
        panels: [
            ORIENTATIONS.map((i) => [filter(i), `filter at ${45 * i}°`]),
            subbands.map(({ image }, i) => [image, `subband, channel ${"RGBA"[i]}`]),
            subbands.map(({ spectrum }) => [spectrum, "its measured spectrum"]),
        ],
    };
}

/** Figure 3: sums of subbands have the sum of their spectra. */
export function figure3(): Drawing {
    const mixes = [
        [1, 1, 0, 0],
        [1, 0, 1, 0],
        [1, 1, 1, 0],
        [1, 1, 1, 1],
    ];
    const sums = mixes.map(tilePictures);
    return {
        panels: [sums.map(({ image }) => [image]), sums.map(({ spectrum }, i) => [spectrum, `weights ${mixes[i].join(", ")}`])],
    };
}

/** Figure 5: the spectrum that a stretched UV map calls for, and how the weights approximate it. */
export function figure5(): Drawing {
    const [stretch, turn, reach] = [2.5, Math.PI / 6, 4];
    const [c, s] = [Math.cos(turn), Math.sin(turn)];
    const surfaceFrequency = (theta: number): number =>
        Math.hypot(Math.cos(theta - turn) * stretch, Math.sin(theta - turn)) / Math.sqrt(stretch);
    // Spectra are drawn times the radius, so that every octave shows equally bright.
    const target = samplePolar((radius, theta) => radialAmplitude(radius * surfaceFrequency(theta)) / surfaceFrequency(theta), reach);
    const onSurface = samplePolar(radialAmplitude, reach);

    const row = (orientations: number): Panel[] =>
        (["least-squares", "heuristic"] as const).flatMap((method): Panel[] => {
            const fit = new DistortionWeights(orientations, method);
            fit.update(c * c * stretch + (s * s) / stretch, c * s * (stretch - 1 / stretch), s * s * stretch + (c * c) / stretch);
            const scales = Array.from({ length: SLIDING_WINDOW }, (_, j) => fit.weights.subarray(j * orientations, (j + 1) * orientations));
            const amplitude: Polar = (radius, theta) =>
                Math.hypot(
                    ...scales.map(
                        (weights, j) =>
                            radialAmplitude(radius / 2 ** (fit.lowest + j)) *
                            weights.reduce((sum, weight, i) => sum + weight * angularLobe(theta, i, orientations), 0),
                    ),
                );
            const weight: Polar = (radius, theta) =>
                scales[Math.round(Math.log2(radius)) - fit.lowest]?.[Math.round((theta / Math.PI + 1) * orientations) % orientations] ?? 0;
            return [
                [plot(samplePolar(amplitude, reach), largest(target)), `${method}, K = ${orientations}`],
                [plot(samplePolar(weight, reach)), "its weights"],
            ];
        });
    return {
        panels: [
            [[plot(onSurface, largest(target)), "wanted on the surface"], ...row(4)],
            [[plot(target), "wanted in UV space"], ...row(8)],
        ],
    };
}
