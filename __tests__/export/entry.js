// The global `Entry`. It holds the package too, so that both of its entries share their classes, as they do in an app.
export { exportGlb } from "babylon-anisotropic-noise/export";
export * from "../../index.js";
export * from "./page.js";
export * from "./running.js";
