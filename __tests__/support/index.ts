import path from "node:path";
import { closeSession, TEST_DATA } from "../../scripts/lib/harness.js";

export { getSession, openPage, ROOT, savePng } from "../../scripts/lib/harness.js";

afterAll(closeSession);

export const ENGINES = ["webgl2", "webgpu"];

/** `describe` for tests that read third-party data: skipped unless NOISE_TEST_DATA is set. */
export const describeWithData = TEST_DATA ? describe : describe.skip;

/** The path of a file of the test data. Pages fetch the same file from /data/. */
export const dataPath = (...parts) => path.join(TEST_DATA, ...parts);

/** One channel of RGBA pixels. */
export const channel = ({ data }, index = 0) => data.filter((_, i) => i % 4 === index);

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function deviation(values) {
    const centre = mean(values);
    return Math.sqrt(mean(Float64Array.from(values, (value) => (value - centre) ** 2)));
}

export function rmsDifference(a, b) {
    expect(a.length).toBe(b.length);
    return Math.sqrt(mean(Float64Array.from(a, (value, i) => (value - b[i]) ** 2)));
}
