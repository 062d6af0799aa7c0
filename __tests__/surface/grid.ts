/** Plain arrays of a grid whose vertices `place(u, v)` gives as [x, y, z, u, v]. */
export function grid(place, cells = 4) {
    const mesh = { positions: [], uvs: [], indices: [] };
    for (let row = 0; row <= cells; row++) {
        for (let column = 0; column <= cells; column++) {
            const [x, y, z, u = column / cells, v = row / cells] = place(column / cells, row / cells);
            mesh.positions.push(x, y, z);
            mesh.uvs.push(u, v);
            const at = row * (cells + 1) + column;
            if (row < cells && column < cells) mesh.indices.push(at, at + 1, at + cells + 2, at, at + cells + 2, at + cells + 1);
        }
    }
    return mesh;
}

/** The mesh of the saved-surface fixture. */
export const BENT_TRAPEZOID = grid((u, v) => [(u - 0.5) * (2 - 1.5 * v), v, u * u], 2);
