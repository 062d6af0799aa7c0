// The entry "babylon-anisotropic-noise/export".
export { exportGlb } from "./exportGlb.js";
export type { ExportGlbOptions } from "./exportOptions.js";
