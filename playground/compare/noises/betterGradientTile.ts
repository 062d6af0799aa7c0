import { createRandom, permutation } from "./random.js";

/** The length of each table, and so the period of the lattice. */
export const GRADIENT_TILE_SIZE = 256;

/** The hash's permutation for each axis, and the separate table of gradients: their directions, in 256ths of a turn. */
export function createGradientTables(): Record<"x" | "y" | "directions", number[]> {
    const random = createRandom(20080001);
    const table = (): number[] => permutation(GRADIENT_TILE_SIZE, random);
    return { x: table(), y: table(), directions: table() };
}

/** Looks the tables up ahead of time. A texel has the directions at four lattice points in a row, so 4 fetches do the work of 24. */
export function createGradientTile(): Uint8Array {
    const size = GRADIENT_TILE_SIZE;
    const { x, y, directions } = createGradientTables();
    return Uint8Array.from({ length: 4 * size * size }, (_, i) => {
        const [column, row] = [((i >> 2) + (i % 4) + size - 1) % size, Math.floor(i / (4 * size))];
        return directions[x[column] ^ y[row]];
    });
}
