export { decomposeImage, type DecompositionSettings, type ImageSubbands } from "./analysis/decomposeImage.js";
export { fitNoise, type FitSettings, type FittedOptions } from "./analysis/fitNoise.js";
export { amplitudeHistogram, type AmplitudeHistogram, type HistogramSettings } from "./analysis/histogram.js";
export { averagedPeriodogram, radialMean, type PeriodogramSettings, type PowerSpectrum } from "./analysis/periodogram.js";
export { resampleGaussian, resampleImage, type AffineView, type ResampleSettings } from "./analysis/resampleImage.js";
export type { ScalarImage } from "./analysis/scalarImage.js";
export {
    type MaskFields,
    type MaskName,
    MAX_MASKS,
    NOISE_MASKS,
    type NoiseMask,
    type ResolvedMask,
    resolveMasks,
} from "./masks/maskOptions.js";
export type { NoiseOptions, ResolvedNoiseOptions, TextureLike } from "./options/noiseOptions.js";
export type { OptionSpec, Spectrum } from "./options/optionSpec.js";
export { NOISE_OPTIONS, resolveNoiseOptions } from "./options/optionTable.js";
export { type ColorStop, type ColorStopInput, rampColor, type Rgba } from "./options/stops.js";
export { angularLobe, radialBand } from "./spectrum/steerable.js";
export type { CreaseData } from "./surface/creases/creaseData.js";
export { precomputeCreases } from "./surface/creases/precomputeCreases.js";
export { MAX_TRIANGLES, MAX_VERTICES, type MeshArrays } from "./surface/meshArrays.js";
export { precomputeSurface } from "./surface/precompute.js";
export { type MessageEnd, type PrecomputeOptions, precomputeSurfaceAsync, serveSurfaces } from "./surface/precomputeAsync.js";
export type { MappingChoice, SurfaceData } from "./surface/surfaceData.js";
export { parseSurface, serializeSurface } from "./surface/surfaceFile.js";
export { computeVertexWeights, type VertexWeights } from "./surface/vertexWeights.js";
export type { TilePart } from "./tiles/subbandFields.js";
export { synthesizeTiles, type Tiles } from "./tiles/tiles.js";
export type { NumberArray } from "./sampler/batch.js";
export { createNoiseSampler, type NoiseSampler } from "./sampler/createNoiseSampler.js";
export type { MeshPlacement, MeshSampler } from "./sampler/meshSampler.js";
export type { SampleSettings } from "./sampler/sampleSettings.js";
export { encodePng, type RgbaImage } from "./image/png.js";
