export * from "./src/index.js";
export { openNoiseEditor, type NoiseEditor, type NoiseEditorOptions } from "./tools/editor/openNoiseEditor.js";
export { decodeText, type TextSource } from "./blocks/graphs/decodeText.js";
export { loadNoiseGraph } from "./blocks/graphs/loadGraph.js";
export { AnisoFilterWeightsBlock } from "./blocks/anisoFilterWeights/anisoFilterWeightsBlock.js";
export { ColorLUTBlock } from "./blocks/colorLut/colorLutBlock.js";
export { DistortionWeightsBlock } from "./blocks/distortionWeights/distortionWeightsBlock.js";
export { createNoiseMaterial } from "./blocks/graphs/createNoiseMaterial.js";
export type { NoiseMaterial } from "./blocks/graphs/shadingGraph.js";
export { SceneSettingsBlock } from "./blocks/sceneSettings/sceneSettingsBlock.js";
export { VertexColorsBlock } from "./blocks/vertexColors/vertexColorsBlock.js";
export { NoiseBumpBlock } from "./blocks/noiseBump/noiseBumpBlock.js";
export { NoiseMaskBlock } from "./blocks/noiseMask/noiseMaskBlock.js";
export { OctaveSumBlock } from "./blocks/octaveSum/octaveSumBlock.js";
export { explainMapping, getMeshSurface, prepareMeshAsync, setMeshSurface } from "./runtime/prepareMesh.js";
export { SubbandSampleBlock } from "./blocks/subbandSample/subbandSampleBlock.js";
export { PerlinNoiseBlock } from "./blocks/perlin/perlinNoiseBlock.js";
export {
    createPresetMaterial,
    NOISE_PRESETS,
    type NoisePresetName,
    type NoisePresetOptions,
} from "./tools/presets/createPresetMaterial.js";
export { toStockGraph } from "./tools/stock/toStockGraph.js";
export { bakeMesh, bakeRegion, bakeTile } from "./tools/bake/bake.js";
export type { BakedImage, BakedMaps } from "./tools/bake/bakeMaps.js";
export type { BakedMapName, BakeMeshOptions, BakeOptions, BakeRegionOptions, BakeTileOptions } from "./tools/bake/bakeOptions.js";
export { WeldedNormalBlock } from "./blocks/weldedNormal/weldedNormalBlock.js";
export { getMeshVariant, setMeshVariant } from "./runtime/meshVariants.js";
export { addNoiseLayer, getNoiseLayers } from "./layers/addNoiseLayer.js";
export type { NoiseLayer } from "./layers/noiseLayer.js";
export { MAX_LAYERS, NOISE_LAYER_OPTIONS, type LayerPresetName, type NoiseLayerOptions } from "./src/layers/layerOptions.js";
export { NOISE_LAYER_PRESETS } from "./src/layers/layerPresets.js";
export { describeLayer } from "./src/layers/resolveLayer.js";
export { GeometryNoiseBlock } from "./tools/geometry/geometryNoiseBlock.js";
