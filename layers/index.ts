// The entry "babylon-anisotropic-noise/layers": layers without the blocks, and so without Babylon's node materials.
export { MAX_LAYERS, NOISE_LAYER_OPTIONS, type LayerPresetName, type NoiseLayerOptions } from "../src/layers/layerOptions.js";
export { NOISE_LAYER_PRESETS } from "../src/layers/layerPresets.js";
export { getMeshVariant, setMeshVariant } from "../runtime/meshVariants.js";
export { addNoiseLayer, getNoiseLayers } from "./addNoiseLayer.js";
export type { NoiseLayer } from "./noiseLayer.js";
export { describeLayer } from "../src/layers/resolveLayer.js";
