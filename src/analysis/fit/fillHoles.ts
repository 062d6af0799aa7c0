/**
 * Fills the transparent parts of a channel smoothly from their surroundings, in place, so that their outlines add no
 * detail to the spectrum (pull-push, Gortler et al. 1996).
 */
export function fillHoles(values: Float32Array, coverage: Float32Array, width: number, height: number): void {
    if (values.length === 1 || coverage.every((covered) => covered === 1)) {
        return;
    }
    const columns = (width + 1) >> 1;
    const rows = (height + 1) >> 1;
    const sums = new Float32Array(columns * rows);
    const weights = new Float32Array(columns * rows);
    coverage.forEach((covered, i) => {
        const parent = ((i / width) >> 1) * columns + ((i % width) >> 1);
        sums[parent] += covered * values[i];
        weights[parent] += covered;
    });
    const coarse = sums.map((sum, i) => sum / weights[i] || 0);
    fillHoles(
        coarse,
        weights.map((weight) => Math.min(1, weight)),
        columns,
        rows,
    );

    // Bilinear magnification by two: three quarters of the parent, and a quarter of its neighbour on this side.
    const neighbour = (index: number, count: number): number => Math.max(0, Math.min(count - 1, (index >> 1) + (index & 1 ? 1 : -1)));
    coverage.forEach((covered, i) => {
        const x = i % width;
        const y = Math.floor(i / width);
        const along = (row: number): number =>
            0.75 * coarse[row * columns + (x >> 1)] + 0.25 * coarse[row * columns + neighbour(x, columns)];
        values[i] += (1 - covered) * (0.75 * along(y >> 1) + 0.25 * along(neighbour(y, rows)) - values[i]);
    });
}
