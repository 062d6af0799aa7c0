/** Asks until the answer is true. `condition` paces the loop, so it has to wait for something, such as a frame. */
export async function waitUntil(what, condition, timeout = 60_000) {
    const deadline = Date.now() + timeout;
    while (!(await condition())) if (Date.now() > deadline) throw new Error(`It never happened that ${what}.`);
}
