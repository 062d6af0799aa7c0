/** The least milliseconds of each job, over interleaved rounds. */
export function leastTimes(jobs: (() => unknown)[], rounds: number): number[] {
    const least = jobs.map(() => Infinity);
    for (let round = 0; round < rounds; round++) {
        jobs.forEach((job, i) => {
            const start = performance.now();
            job();
            least[i] = Math.min(least[i], performance.now() - start);
        });
    }
    return least;
}
