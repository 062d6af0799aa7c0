export * from "./measure.js";
export * from "./stage.js";
export * from "./rigs.js";
