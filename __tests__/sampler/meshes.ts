/** The pictures are this many pixels a side. */
export const PIXELS = 32;
const COLUMNS = 8;
const ROWS = 4;

/**
 * A relief that fills the unit square about the origin. Its vertices lie on the corners of pixels and no pixel's centre on an
 * edge, so that the rasteriser rounds nothing.
 */
export function relief(depth, uv = (x, y) => [x, y]) {
    const mesh = { positions: [], uvs: [], indices: [] };
    for (let row = 0; row <= ROWS; row++) {
        for (let column = 0; column <= COLUMNS; column++) {
            const [x, y, corner] = [column / COLUMNS, row / ROWS, row * (COLUMNS + 1) + column];
            mesh.positions.push(x - 0.5, y - 0.5, depth(x, y));
            mesh.uvs.push(...uv(x, y));
            const above = corner + COLUMNS + 1;
            if (row < ROWS && column < COLUMNS) mesh.indices.push(corner, corner + 1, above + 1, corner, above + 1, above);
        }
    }
    return mesh;
}

/** For each pixel of a relief's picture, bottom row first: its point of the mesh, and its footprint in the world. */
export function pixelsOf({ positions, indices }) {
    return Array.from({ length: PIXELS * PIXELS }, (_, i) => {
        const [x, y] = [((i % PIXELS) + 0.5) / PIXELS, (Math.floor(i / PIXELS) + 0.5) / PIXELS];
        const [s, t] = [(x * COLUMNS) % 1, (y * ROWS) % 1];
        const triangle = 2 * (Math.floor(y * ROWS) * COLUMNS + Math.floor(x * COLUMNS)) + Number(t > s);
        const [a, b, c] = [0, 1, 2].map((corner) => positions[3 * indices[3 * triangle + corner] + 2]);
        const [riseX, riseY] = t > s ? [b - c, c - a] : [b - a, c - b];
        const footprint = [1, 0, riseX * COLUMNS, 0, 1, riseY * ROWS].map((step) => step / PIXELS);
        return { x, y, point: t > s ? [triangle, 1 - t, s] : [triangle, 1 - s, s - t], footprint };
    });
}

export const FLAT = relief(() => 0);
/** Steep enough for all three projections, with UVs that no plane explains. */
export const DOME = relief(
    (x, y) => 2.2 * ((x - 0.5) ** 2 + (y - 0.45) ** 2),
    (x, y) => [0.7 * x + 0.2 * y * y, 0.4 * y + 0.15 * x * y],
);
export const TRAPEZOID = relief(
    () => 0,
    (x, y) => [(x - 0.5) / (0.5 + 1.5 * y), y],
);
/** Shares its vertices across sharp creases. */
export const ZIGZAG = relief((x, y) => 0.2 * ((8 * x) % 2) + 0.3 * y);
/** The dome with each half on a UV island of its own, the right one mirrored and squeezed. */
export const ATLAS = {
    indices: DOME.indices.map((_, i) => i),
    positions: DOME.indices.flatMap((vertex) => DOME.positions.slice(3 * vertex, 3 * vertex + 3)),
    uvs: DOME.indices.flatMap((vertex, i) => {
        const [u, v] = DOME.uvs.slice(2 * vertex, 2 * vertex + 2);
        return Math.floor(i / 6) % COLUMNS < COLUMNS / 2 ? [u, v] : [2 - 0.2 * u, v + 0.1 * u];
    }),
};
