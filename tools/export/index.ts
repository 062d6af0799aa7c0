// The entry "babylon-anisotropic-noise/export".
export { serveUnwrapping } from "./atlas/unwrapWorker.js";
export { exportGlb } from "./exportGlb.js";
export type { ExportGlbOptions } from "./exportOptions.js";
