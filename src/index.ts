export { decomposeImage, type DecompositionSettings, type ImageSubbands } from "./analysis/decomposeImage.js";
export type { RgbaImage } from "./analysis/fit/readPhoto.js";
export { fitNoise, type FitSettings, type FittedOptions } from "./analysis/fitNoise.js";
export { amplitudeHistogram, type AmplitudeHistogram, type HistogramSettings } from "./analysis/histogram.js";
export { averagedPeriodogram, radialMean, type PeriodogramSettings, type PowerSpectrum } from "./analysis/periodogram.js";
export { resampleGaussian, resampleImage, type AffineView, type ResampleSettings } from "./analysis/resampleImage.js";
export type { ScalarImage } from "./analysis/scalarImage.js";
