export * from "../src/index.js";
export { openNoiseEditor, type NoiseEditor, type NoiseEditorOptions } from "./editor/openNoiseEditor.js";
export { decodeText, type TextSource } from "./graphs/decodeText.js";
export { loadNoiseGraph } from "./graphs/loadGraph.js";
