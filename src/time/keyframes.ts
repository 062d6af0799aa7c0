/** Keyframes a second, at speed 1. The noise has changed wholly after one and a half. */
export const KEYFRAME_RATE = 1.5;
/** Keyframes before a noise without a loop repeats: 45 minutes at speed 1. */
export const KEYFRAME_COUNT = 4096;
/** Seconds after which a drift that the shader computes starts over, while a 32-bit float still resolves a frame. */
export const DRIFT_SECONDS = 4096;

/**
 * Reduces a time in double precision. Writes the position among the keyframes, their count, the seconds from one to the next
 * in a loop, and the seconds of drift. In a loop each keyframe drifts only while it is seen, so the loop closes at any drift.
 */
export function reduceTime(time: number, speed: number, loop: number, out: Float32Array | Float64Array): void {
    const count = loop > 0 ? 2 * Math.max(Math.round(0.5 * KEYFRAME_RATE * speed * loop), 1) : KEYFRAME_COUNT;
    const turns = loop > 0 ? time / loop : (time * speed * KEYFRAME_RATE) / count;
    out[0] = (turns - Math.floor(turns)) * count;
    out[1] = count;
    out[2] = loop > 0 ? loop / count : 0;
    out[3] = loop > 0 ? 0 : time % DRIFT_SECONDS;
}
