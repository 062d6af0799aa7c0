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

/** Writes the weights of the four corner patches and of the middle one, at a point of a tile. Their squares sum to 1. */
function patchWeights(x: number, y: number, out: Float64Array): void {
    const angle = (Math.PI / 2) * ease(4 * Math.min(x, 1 - x)) * ease(4 * Math.min(y, 1 - y));
    const towards = (t: number, far: number): number => Math.sin((Math.PI / 2) * ease(far ? t : 1 - t));
    for (let corner = 0; corner < 4; corner++) out[corner] = Math.cos(angle) * towards(x, corner & 1) * towards(y, corner >> 1);
    out[4] = Math.sin(angle);
}

/**
 * Cuts a periodic RGBA field into 16 corner tiles, and adds them to an atlas of twice its size. A tile blends a patch for each corner's
 * colour with a middle patch of its own, in a way that keeps the histogram (Heitz and Neyret 2018).
 * @param slope Uses the weights' derivative along this step, in texels, in place of the weights: the product rule's second term.
 */
export function addCornerTiles(atlas: Float32Array, fields: Float32Array, size: number, slope?: readonly [number, number]): void {
    const side = size / 2;
    const [weights, behind] = [new Float64Array(5), new Float64Array(5)];
    const [dx, dy] = slope ?? [0, 0];
    const addPatch = (target: number, x: number, y: number, weight: number): void => {
        const source = 4 * ((y & (size - 1)) * size + (x & (size - 1)));
        for (let channel = 0; channel < 4; channel++) atlas[target + channel] += weight * fields[source + channel];
    };
    for (let y = 0; y < side; y++) {
        for (let x = 0; x < side; x++) {
            patchWeights((x + 0.5 + dx / 2) / side, (y + 0.5 + dy / 2) / side, weights);
            if (slope) patchWeights((x + 0.5 - dx / 2) / side, (y + 0.5 - dy / 2) / side, behind);
            for (let slot = 0; slot < 16; slot++) {
                const column = slot & 3;
                const row = slot >> 2;
                const target = 4 * ((row * side + y) * 2 * size + column * side + x);
                // Patches that blend lie at least an eighth of the field apart, where it no longer correlates.
                addPatch(target, x + ((2 * column + 1) * size) / 8, y + ((2 * row + 1) * size) / 8, weights[4] - behind[4]);
                for (let corner = 0; corner < 4; corner++) {
                    const right = corner & 1;
                    const top = corner >> 1;
                    const shift = (colourAt(column + right, row + top) * size) / 4;
                    addPatch(target, x - right * side + shift, y - top * side + shift, weights[corner] - behind[corner]);
                }
            }
        }
    }
}
