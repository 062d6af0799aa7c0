// The entry "babylon-anisotropic-noise/layers": layers without the blocks, and so without Babylon's node materials.
import { registerLayers } from "./noiseLayerPlugin.js";

export { MAX_LAYERS, NOISE_LAYER_OPTIONS, type LayerPresetName, type NoiseLayerOptions } from "../src/layers/layerOptions.js";
export { NOISE_LAYER_PRESETS } from "../src/layers/layerPresets.js";
export { getMeshVariant, setMeshVariant } from "../runtime/meshVariants.js";
export { addNoiseLayer, getNoiseLayers } from "./addNoiseLayer.js";
export type { NoiseLayer } from "./noiseLayer.js";
export { describeLayer } from "../src/layers/resolveLayer.js";
export { NOISE_MASKS, type NoiseMask } from "../src/masks/maskOptions.js";

// An app that only loads saved layers uses no export, and a bundler would otherwise drop the plugin.
registerLayers();
