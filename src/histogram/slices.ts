// A histogram as a list of slices. A ramp takes each for a narrow Gaussian, and so can be averaged over any histogram.

export interface Slice {
    share: number;
    mean: number;
    variance: number;
}

/** The log-odds of the share below the outermost cut: 0.4% of a histogram lies beyond it. */
const FARTHEST_ODDS = 5.5;

/** The shares below the cuts between slices, from 0 to 1. They crowd at the ends, where cracks and sparse spots are. */
export function cutsFor(count: number): number[] {
    const inner = Array.from({ length: count - 1 }, (_, i) => 1 / (1 + Math.exp(FARTHEST_ODDS * (1 - (2 * i) / (count - 2)))));
    return [0, ...inner, 1];
}

/** Each gap between two quantiles becomes this many slices. */
const PARTS = 16;

/** From the values at `cutsFor`. The outermost slices are even, and a Catmull-Rom spline runs through the rest. */
export function fromQuantiles(quantiles: readonly number[]): Slice[] {
    const inner = quantiles.slice(1, -1);
    const last = inner.length - 1;
    const padded = [2 * inner[0] - inner[1], ...inner, 2 * inner[last] - inner[last - 1]];
    const between = Array.from({ length: last * PARTS }, (_, n) => {
        const [a, b, c, d] = padded.slice(Math.floor(n / PARTS));
        const t = (n % PARTS) / PARTS;
        return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    });
    const values = [quantiles[0], ...between, ...quantiles.slice(-2)];
    const cuts = cutsFor(values.length - 1);
    return values.slice(1).map((high, i) => ({
        share: cuts[i + 1] - cuts[i],
        mean: (values[i] + high) / 2,
        variance: (high - values[i]) ** 2 / 12 + 1e-12,
    }));
}

/** All of these as one. */
export function merge(slices: readonly Slice[]): Slice {
    const total = (term: (slice: Slice) => number): number => slices.reduce((sum, slice) => sum + slice.share * term(slice), 0);
    const share = total(() => 1);
    const mean = total((slice) => slice.mean) / share;
    return { share, mean, variance: total((slice) => slice.variance + (slice.mean - mean) ** 2) / share };
}

/** The same histogram in at most `count` slices. The bare ground between spots, which has no variance, stays one of its own. */
export function regroup(slices: readonly Slice[], count: number): Slice[] {
    const ground = slices.filter(({ variance, share }) => variance === 0 && share > 0);
    const rest = slices.filter(({ variance }) => variance > 0).sort((a, b) => a.mean - b.mean);
    const { share: total } = merge(rest);
    const cuts = cutsFor(count - Math.sign(ground.length)).map((cut) => cut * total);
    const groups = cuts.slice(1).map((): Slice[] => []);
    let below = 0;
    let group = 0;
    for (const slice of rest) {
        const above = below + slice.share;
        for (; group < groups.length - 1 && cuts[group + 1] < above; below = cuts[++group]) {
            groups[group].push({ ...slice, share: cuts[group + 1] - below });
        }
        groups[group].push({ ...slice, share: above - below });
        below = above;
    }
    return [ground, ...groups].map(merge).filter(({ share }) => share > 0);
}

export function scale(slices: readonly Slice[], gain: number, offset = 0): Slice[] {
    return slices.map(({ share, mean, variance }) => ({ share, mean: (mean + offset) * gain, variance: variance * gain * gain }));
}

/** The pairs of two such lists take about a millisecond. */
const WORKING_SLICES = 40;

/** The histogram of the sum of two independent values. */
export function convolve(first: readonly Slice[], second: readonly Slice[]): Slice[] {
    const others = regroup(second, WORKING_SLICES);
    return regroup(first, WORKING_SLICES).flatMap((a) =>
        others.map((b) => ({ share: a.share * b.share, mean: a.mean + b.mean, variance: a.variance + b.variance })),
    );
}
