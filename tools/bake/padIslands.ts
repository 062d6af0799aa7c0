/** Texels between two pauses. */
const BATCH = 2 ** 20;

/**
 * Grows the islands of a square image, breadth first, so that each empty texel within `padding` steps takes its nearest island's colour.
 * @param covered 1 on the islands. It is overwritten.
 * @param pause Gives way to the page.
 */
export async function padIslands(
    texels: Uint32Array,
    covered: Uint8Array,
    size: number,
    padding: number,
    pause: () => Promise<void>,
): Promise<void> {
    if (!covered.includes(0)) return;
    const queue = new Int32Array(texels.length);
    let end = 0;
    for (let at = 0; at < texels.length; at++) if (covered[at]) queue[end++] = at;
    const spread = (from: number, to: number): void => {
        // Past the top or the bottom it is undefined.
        if (covered[to] !== 0) return;
        covered[to] = 1;
        texels[to] = texels[from];
        queue[end++] = to;
    };
    for (let step = 1, next = 0; step <= padding && next < end; step++) {
        for (const last = end; next < last;) {
            const at = queue[next++];
            if (at % size) spread(at, at - 1);
            if ((at + 1) % size) spread(at, at + 1);
            spread(at, at - size);
            spread(at, at + size);
            if (next % BATCH === 0) await pause();
        }
    }
}
