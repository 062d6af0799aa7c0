import FFT from "fft.js";

/** Transforms a grid of interleaved complex numbers in place. Both sides are powers of two; the inverse divides by their product. */
export function fft2d(grid: Float64Array, width: number, height: number, inverse = false): void {
    transformLines(grid, width, height, 1, width, inverse);
    transformLines(grid, height, width, width, 1, inverse);
}

/** The same for a cube. */
export function fft3d(grid: Float64Array, side: number, inverse = false): void {
    const area = side * side;
    // The long strides go first, while most lines of a band's spectrum are still empty.
    transformLines(grid, side, area, area, 1, inverse);
    for (let slice = 0; slice < side; slice++) fft2d(grid.subarray(2 * area * slice, 2 * area * (slice + 1)), side, side, inverse);
}

function transformLines(grid: Float64Array, length: number, lines: number, step: number, lineStep: number, inverse: boolean): void {
    const fft = new FFT(length);
    const input = new Float64Array(2 * length);
    const output = new Float64Array(2 * length);
    for (let line = 0; line < lines; line++) {
        const start = 2 * line * lineStep;
        if (!readLine(grid, start, step, input)) continue;
        if (inverse) fft.inverseTransform(output, input);
        else fft.transform(output, input);
        writeLine(grid, start, step, output);
    }
}

/** False if the line is all zeros, and so is its own transform. */
function readLine(grid: Float64Array, start: number, step: number, line: Float64Array): boolean {
    let isFilled = false;
    for (let i = 0, at = start; i < line.length; i += 2, at += 2 * step) {
        line[i] = grid[at];
        line[i + 1] = grid[at + 1];
        if (line[i] !== 0 || line[i + 1] !== 0) isFilled = true;
    }
    return isFilled;
}

function writeLine(grid: Float64Array, start: number, step: number, line: Float64Array): void {
    for (let i = 0, at = start; i < line.length; i += 2, at += 2 * step) {
        grid[at] = line[i];
        grid[at + 1] = line[i + 1];
    }
}
