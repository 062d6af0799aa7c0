import path from "node:path";
import { TEST_DATA } from "../../scripts/lib/paths.js";

/** `describe` for tests that read third-party data: skipped unless NOISE_TEST_DATA is set. */
export const describeWithData = TEST_DATA ? describe : describe.skip;

/** The path of a file of the test data. Pages fetch the same file from /data/. */
export const dataPath = (...parts) => path.join(TEST_DATA, ...parts);
