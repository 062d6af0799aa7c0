/** Lehmer's generator: the same numbers between 0 and 1 on every platform. */
export function createRandom(seed: number): () => number {
    let state = seed;
    return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}

/** The numbers below `length`, in a random order. */
export function permutation(length: number, random: () => number): number[] {
    const order = Array.from({ length }, (_, i) => i);
    for (let i = length - 1; i > 0; i--) {
        const other = Math.floor(random() * (i + 1));
        [order[i], order[other]] = [order[other], order[i]];
    }
    return order;
}
