export * from "../../playground/compare/lab/engine.js";
export * from "../../playground/compare/lab/filterError.js";
export * from "../../playground/compare/lab/octaveSpectrum.js";
export * from "../../playground/compare/lab/rig.js";
export * from "../../playground/compare/lab/stages.js";
export * from "../../playground/compare/noises/contenders.js";
