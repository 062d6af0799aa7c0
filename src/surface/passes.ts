/** Runs all passes of a precomputation without a pause. */
export function finish<Result>(passes: Generator<number, Result>): Result {
    for (;;) {
        const pass = passes.next();
        if (pass.done) return pass.value;
    }
}
