import { fft2d } from "../spectrum/fft2d.js";
import { demand, demandImage, demandKnown, type ScalarImage } from "./scalarImage.js";

/** Settings of {@link averagedPeriodogram}. */
export interface PeriodogramSettings {
    /** The side of a segment, a power of two. Default: the largest that fits every image, at most 256. */
    size?: number;
    /** `"hann"` (default) hides the edges of a segment. `"none"` is exact for images that repeat every `size` pixels. */
    window?: "hann" | "none";
}

/** An estimate of a power spectrum. */
export interface PowerSpectrum {
    size: number;
    /**
     * `size` by `size` values that sum to the variance. Column `size / 2 + i` of row `size / 2 + j` holds the wave
     * that makes i cycles along a row, and j cycles down a column, in `size` pixels.
     */
    power: Float64Array;
}

/**
 * Estimates a power spectrum by averaging the periodograms of square segments of one or more images (Bartlett's
 * method; with a window, the segments overlap by half, as in Welch's). Each image's mean is removed first.
 */
export function averagedPeriodogram(images: ScalarImage | readonly ScalarImage[], settings: PeriodogramSettings = {}): PowerSpectrum {
    demandKnown(settings, ["size", "window"]);
    const list = [images].flat();
    demand(list.length > 0, "The number of images", 0, "1 or more");
    let shortest = 4096;
    for (const image of list) {
        demandImage(image, 16384);
        shortest = Math.min(shortest, image.width, image.height);
    }
    const { size = Math.max(2, Math.min(256, 2 ** Math.floor(Math.log2(shortest)))), window = "hann" } = settings;
    const fits = Number.isInteger(size) && Number.isInteger(Math.log2(size)) && size >= 2 && size <= shortest;
    demand(fits, "size", size, `a power of two from 2 to the images' shortest side (${shortest})`);
    demand(window === "hann" || window === "none", "window", window, '"hann" or "none"');

    const half = size / 2;
    const step = window === "hann" ? half : size;
    const taper = new Float64Array(size).map((_, i) => (window === "hann" ? Math.sin((Math.PI * (i + 0.5)) / size) ** 2 : 1));
    const power = new Float64Array(size * size);
    const segment = new Float64Array(2 * size * size);
    let segments = 0;
    for (const { data, width, height } of list) {
        let mean = 0;
        for (let i = 0; i < data.length; i++) {
            mean += data[i];
        }
        mean /= data.length;
        for (let top = 0; top + size <= height; top += step) {
            for (let left = 0; left + size <= width; left += step) {
                for (let y = 0, i = 0; y < size; y++) {
                    for (let x = 0; x < size; x++) {
                        segment[i++] = (data[(top + y) * width + left + x] - mean) * taper[x] * taper[y];
                        segment[i++] = 0;
                    }
                }
                fft2d(segment, size, size);
                for (let y = 0, i = 0; y < size; y++) {
                    for (let x = 0; x < size; x++, i += 2) {
                        power[(y ^ half) * size + (x ^ half)] += segment[i] ** 2 + segment[i + 1] ** 2;
                    }
                }
                segments++;
            }
        }
    }
    const scale = segments * (size * taper.reduce((sum, w) => sum + w * w, 0)) ** 2;
    return { size, power: power.map((p) => p / scale) };
}

/** The mean power on each ring of a spectrum. Entry r, from 0 to `size / 2`, is for r cycles in `size` pixels. */
export function radialMean({ size, power }: PowerSpectrum): Float64Array {
    demand(power?.length === size * size, "power.length", power?.length, "the square of size");
    const half = size / 2;
    const sums = new Float64Array(half + 1);
    const counts = new Float64Array(half + 1);
    power.forEach((p, i) => {
        const ring = Math.round(Math.hypot((i % size) - half, Math.floor(i / size) - half));
        if (ring <= half) {
            sums[ring] += p;
            counts[ring]++;
        }
    });
    return sums.map((sum, ring) => sum / counts[ring]);
}
