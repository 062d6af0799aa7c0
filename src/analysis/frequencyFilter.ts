import { fft2d } from "../spectrum/fft2d.js";
import { binFrequency, ceilPowerOfTwo, type ScalarImage } from "./scalarImage.js";

/** A filter's gain at a frequency in cycles per pixel, `fx` along a row and `fy` down a column. */
export type Response = (fx: number, fy: number) => number;

/** Pads a side by mirroring: the first half of the padding mirrors the far edge, and the second the near one. */
function mirror(index: number, length: number, padded: number): number {
    if (index < length) {
        return index;
    }
    return index < (length + padded) / 2 ? Math.max(0, 2 * length - 1 - index) : padded - 1 - index;
}

/**
 * Transforms an image once, and returns a function that filters it by any response.
 * A side that is a power of two wraps around; any other is mirrored at its edges.
 */
export function frequencyFilter({ data, width, height }: ScalarImage): (response: Response) => Float32Array {
    const columns = ceilPowerOfTwo(width);
    const rows = ceilPowerOfTwo(height);
    const spectrum = new Float64Array(2 * columns * rows);
    for (let y = 0; y < rows; y++) {
        for (let x = 0; x < columns; x++) {
            spectrum[2 * (y * columns + x)] = data[mirror(y, height, rows) * width + mirror(x, width, columns)];
        }
    }
    fft2d(spectrum, columns, rows);

    const filtered = new Float64Array(spectrum.length);
    return (response) => {
        for (let y = 0, i = 0; y < rows; y++) {
            for (let x = 0; x < columns; x++, i += 2) {
                const gain = response(binFrequency(x, columns), binFrequency(y, rows));
                filtered[i] = gain * spectrum[i];
                filtered[i + 1] = gain * spectrum[i + 1];
            }
        }
        fft2d(filtered, columns, rows, true);
        return new Float32Array(width * height).map((_, i) => filtered[2 * (Math.floor(i / width) * columns + (i % width))]);
    };
}
