// For tests with a browser. Unit tests import data.js and measures.js alone, which spares them the second that Playwright takes to load.
import { closeSession } from "../../scripts/lib/harness.js";

export { getSession, openPage, ROOT, savePng } from "../../scripts/lib/harness.js";
export * from "./blank.js";
export * from "./data.js";
export * from "./measures.js";
export * from "./waitUntil.js";

afterAll(closeSession);

export const ENGINES = ["webgl2", "webgpu"];
