/** In levels of 255, RMS. */
export const TOLERANCE = 4;

/** A pixel counts as changed if a channel has moved by more than this. */
const CHANGE = 2 * TOLERANCE;

/** The offsets of the pixels in which two pictures of RGBA bytes differ. */
export function changedPixels(a, b) {
    const all = Array.from({ length: a.length / 4 }, (_, i) => 4 * i);
    return all.filter((at) => [0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > CHANGE));
}

/** The RMS difference of two pictures' colours, over some pixels or over all. */
export function difference(a, b, pixels = Array.from({ length: a.length / 4 }, (_, i) => 4 * i)) {
    expect(a.length).toBe(b.length);
    const squares = pixels.flatMap((at) => [0, 1, 2].map((channel) => (a[at + channel] - b[at + channel]) ** 2));
    return Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / squares.length);
}

/**
 * Expects `drawn` to match `reference`, both over the whole picture and over just those pixels in which `reference` differs from
 * `without`. There must be enough of those, and `without` must fail the same measure.
 */
export function expectMatch(name, drawn, reference, without, tolerance = TOLERANCE) {
    const changed = changedPixels(reference, without);
    const [whole, local] = [difference(drawn, reference), difference(drawn, reference, changed)];
    if (process.env.NOISE_FIGURES)
        process.stdout.write(`${name}: ${whole.toFixed(2)}, ${local.toFixed(2)} over ${changed.length} pixels\n`);
    expect(changed.length).toBeGreaterThan(30);
    expect(difference(without, reference, changed)).toBeGreaterThan(2 * tolerance);
    expect(whole).toBeLessThanOrEqual(tolerance);
    expect(local).toBeLessThanOrEqual(tolerance);
}
