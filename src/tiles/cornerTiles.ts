/**
 * Corner colours of the 4 × 4 atlas, row by row: a de Bruijn torus. Each of the 16 colourings of a tile occurs once, and
 * neighbours share their corners, so bilinear filtering may cross from one tile to the next.
 */
const CORNER_COLOURS = [0, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1, 0];

const colourAt = (column: number, row: number): number => CORNER_COLOURS[(row & 3) * 4 + (column & 3)];

/** The atlas slot (`row * 4 + column`) for each colouring. Its bits, from the lowest: corners (0,0), (1,0), (0,1), (1,1). */
export const CORNER_TILE_SLOTS: readonly number[] = CORNER_COLOURS.reduce<number[]>((slots, _, slot) => {
    const [x, y] = [slot & 3, slot >> 2];
    slots[colourAt(x, y) + 2 * colourAt(x + 1, y) + 4 * colourAt(x, y + 1) + 8 * colourAt(x + 1, y + 1)] = slot;
    return slots;
}, []);

function ease(t: number): number {
    return t < 1 ? t * t * (3 - 2 * t) : 1;
}

/**
 * Cuts a periodic RGBA field into an atlas of 16 corner tiles, twice its size. A tile blends a patch for each corner's
 * colour with a middle patch of its own. The squared weights sum to 1, which keeps the histogram (Heitz and Neyret 2018).
 */
export function assembleCornerTiles(fields: Float32Array, size: number): Float32Array {
    const side = size / 2;
    const atlas = new Float32Array(fields.length * 4);
    const along = Array.from({ length: side }, (_, texel) => (texel + 0.5) / side);
    const towards = [Math.cos, Math.sin].map((wave) => along.map((t) => wave((Math.PI / 2) * ease(t))));
    const inside = along.map((t) => ease(4 * Math.min(t, 1 - t)));

    const addPatch = (target: number, x: number, y: number, weight: number): void => {
        const source = 4 * ((y & (size - 1)) * size + (x & (size - 1)));
        for (let channel = 0; channel < 4; channel++) atlas[target + channel] += weight * fields[source + channel];
    };
    for (let slot = 0; slot < 16; slot++) {
        const [column, row] = [slot & 3, slot >> 2];
        for (let y = 0; y < side; y++) {
            for (let x = 0; x < side; x++) {
                const target = 4 * ((row * side + y) * 2 * size + column * side + x);
                const angle = (Math.PI / 2) * inside[x] * inside[y];
                // Patches that blend lie at least an eighth of the field apart, where it no longer correlates.
                addPatch(target, x + ((2 * column + 1) * size) / 8, y + ((2 * row + 1) * size) / 8, Math.sin(angle));
                const rim = Math.cos(angle);
                for (let corner = 0; corner < 4; corner++) {
                    const right = corner & 1;
                    const top = corner >> 1;
                    const shift = (colourAt(column + right, row + top) * size) / 4;
                    addPatch(target, x - right * side + shift, y - top * side + shift, rim * towards[right][x] * towards[top][y]);
                }
            }
        }
    }
    return atlas;
}
