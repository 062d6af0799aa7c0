import type { PowerSpectrum } from "babylon-anisotropic-noise";
import type { NoiseImage } from "./filterError.js";

type Rgb = [red: number, green: number, blue: number];

const HEAT: Rgb[] = [
    [8, 10, 18],
    [52, 28, 110],
    [170, 48, 112],
    [246, 132, 52],
    [255, 246, 190],
];

/** A colour from near black at 0 to near white at 1. */
export function heat(level: number): Rgb {
    const at = Math.min(Math.max(level, 0), 1) * (HEAT.length - 1);
    const low = Math.min(Math.floor(at), HEAT.length - 2);
    return HEAT[low].map((value, i) => value + (HEAT[low + 1][i] - value) * (at - low)) as Rgb;
}

/** The grey that a noise value is drawn with. */
export function grey(n: number): Rgb {
    const level = 255 * (0.5 + n / 6);
    return [level, level, level];
}

/** Draws values, bottom row first, on a canvas of their size. NaN stays transparent. */
export function paint(
    { data, width, height }: { data: ArrayLike<number>; width: number; height: number },
    colour: (value: number) => Rgb = grey,
    canvas = document.createElement("canvas"),
): HTMLCanvasElement {
    const image = new ImageData(width, height);
    for (let i = 0; i < data.length; i++) {
        if (!Number.isNaN(data[i]))
            image.data.set([...colour(data[i]), 255], 4 * ((height - 1 - Math.floor(i / width)) * width + (i % width)));
    }
    Object.assign(canvas, { width, height }).getContext("2d")!.putImageData(image, 0, 0);
    return canvas;
}

/** Draws a spectrum's amplitude, the root of its power, so that weak leaks out of the band show. */
export function paintSpectrum({ size, power }: PowerSpectrum, canvas?: HTMLCanvasElement): HTMLCanvasElement {
    const peak = power.reduce((most, value) => Math.max(most, value));
    return paint({ data: power, width: size, height: size }, (value) => heat(Math.sqrt(value / peak)), canvas);
}

/** Draws how far one picture is from another: white at one standard deviation of the unfiltered noise. */
export function paintDifference(a: NoiseImage, b: NoiseImage, canvas?: HTMLCanvasElement): HTMLCanvasElement {
    return paint({ ...a, data: a.data.map((value, i) => Math.abs(value - b.data[i])) }, heat, canvas);
}
