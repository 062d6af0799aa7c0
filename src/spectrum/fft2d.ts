import FFT from "fft.js";

/** Transforms a grid of interleaved complex numbers in place. Both sides are powers of two; the inverse divides by their product. */
export function fft2d(grid: Float64Array, width: number, height: number, inverse = false): void {
    transformLines(grid, width, height, 1, width, inverse);
    transformLines(grid, height, width, width, 1, inverse);
}

/** The same for a cube. */
export function fft3d(grid: Float64Array, side: number, inverse = false): void {
    const area = side * side;
    for (let slice = 0; slice < side; slice++) fft2d(grid.subarray(2 * area * slice, 2 * area * (slice + 1)), side, side, inverse);
    transformLines(grid, side, area, area, 1, inverse);
}

function transformLines(grid: Float64Array, length: number, lines: number, step: number, lineStep: number, inverse: boolean): void {
    const fft = new FFT(length);
    const input = new Float64Array(2 * length);
    const output = new Float64Array(2 * length);
    for (let line = 0; line < lines; line++) {
        for (let i = 0, at = 2 * line * lineStep; i < 2 * length; i += 2, at += 2 * step) {
            input[i] = grid[at];
            input[i + 1] = grid[at + 1];
        }
        if (inverse) fft.inverseTransform(output, input);
        else fft.transform(output, input);
        for (let i = 0, at = 2 * line * lineStep; i < 2 * length; i += 2, at += 2 * step) {
            grid[at] = output[i];
            grid[at + 1] = output[i + 1];
        }
    }
}
