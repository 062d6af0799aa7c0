import path from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "../..");

/** The folder of third-party test data, if NOISE_TEST_DATA names one. */
export const TEST_DATA = process.env.NOISE_TEST_DATA ? path.resolve(ROOT, process.env.NOISE_TEST_DATA) : undefined;

/** A temporary folder that all processes of one test run share. Outside a test run there is none. */
export const RUN_FOLDER = process.env.NOISE_RUN_FOLDER;
