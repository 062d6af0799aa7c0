import { rampColor, resolveNoiseOptions } from "babylon-anisotropic-noise";
import type { Measurement } from "../analysis/jobs.js";
import { clamp, find } from "./dom.js";

/** Powers of ten between the strongest and the weakest that show. */
const DECADES = 6;
/** Of the plots' view boxes. */
const [WIDTH, HEIGHT] = [100, 40];
const HEAT = resolveNoiseOptions({
    colors: ["#0e1015", "#1c3a6e", "#3f8fd0", "#a9e2ff", "#fff3dd"].map((color, i) => ({ at: i / 4, color })),
}).colors;

const level = (power: number, peak: number): number => clamp(1 + Math.log10(power / peak) / DECADES) || 0;
const peakOf = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));

/** Draws a line through points from 0 to 1, closed along the bottom if it is an area. */
function trace(selector: string, points: number[][]): void {
    const all = selector.endsWith(".area") ? [[points[0][0], -0.1], ...points, [points.at(-1)![0], -0.1]] : points;
    find(selector).setAttribute(
        "d",
        `M${all.map(([x, y]) => `${(WIDTH * x).toFixed(1)},${(HEIGHT * (1 - 0.92 * y)).toFixed(1)}`).join(" ")}`,
    );
}

function drawPeriodogram({ spectrum: { size, power } }: Measurement): void {
    const picture = new ImageData(size, size);
    const peak = peakOf(power);
    power.forEach((value, i) => {
        const { r, g, b } = rampColor(HEAT, level(value, peak));
        // V runs up.
        picture.data.set([255 * r, 255 * g, 255 * b, 255], 4 * ((size - 1 - Math.floor(i / size)) * size + (i % size)));
    });
    Object.assign(find<HTMLCanvasElement>("#periodogram"), { width: size, height: size }).getContext("2d")!.putImageData(picture, 0, 0);
}

function drawRadialMean({ rings, firstRing }: Measurement): void {
    const place = (ring: number): number => Math.log(ring) / Math.log(rings.length - 1);
    const peak = peakOf(rings);
    trace(
        "#radial .area",
        Array.from(rings.subarray(1), (power, i) => [place(i + 1), level(power, peak)]),
    );
    const doublings = Array.from({ length: 7 }, (_, i) => `M${WIDTH * place(firstRing * 2 ** i)},0v${HEIGHT}`);
    find("#radial .marks").setAttribute("d", doublings.join(""));
}

function drawHistogram({ histogram: { density, gaussian, mean, deviation } }: Measurement): void {
    const peak = Math.max(peakOf(density), peakOf(gaussian)) || 1;
    const bins = density.length;
    trace(
        "#histogram .area",
        [...density].flatMap((value, i) => [i, i + 1].map((edge) => [edge / bins, value / peak])),
    );
    trace(
        "#histogram .curve",
        Array.from(gaussian, (value, i) => [(i + 0.5) / bins, value / peak]),
    );
    find("#histogram + figcaption").textContent = `Histogram: ${(Math.round(100 * mean) / 100 || 0).toFixed(2)} ± ${deviation.toFixed(2)}`;
}

export function drawPlots(measurement: Measurement): void {
    drawPeriodogram(measurement);
    drawRadialMean(measurement);
    drawHistogram(measurement);
}
