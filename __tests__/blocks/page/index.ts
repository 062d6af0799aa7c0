export * from "./measure.js";
export * from "./stage.js";
