import { NEEDS } from "../../scripts/lib/needs.js";

/** How far another driver may be from SwiftShader: RMS, in levels of 255. */
export const DRIVER_TOLERANCE = 3;

/** `describe` for the tests of one of the NEEDS. Where the machine lacks it they are skipped, or fail if NOISE_ALL_DRIVERS is set. */
export function describeOn(need, tests) {
    const { label, isMet } = NEEDS[need];
    if (isMet()) return describe(label, tests);
    const advice = `${label} is missing. \`npm run test:setup\` installs it, or says how to.`;
    if (process.env.NOISE_ALL_DRIVERS) throw new Error(advice);
    process.stderr.write(`${advice} Its tests are skipped.\n`);
    describe.skip(label, tests);
}
