import fetchGlsl from "../../src/shader/fetch.glsl";
import fetchWgsl from "../../src/shader/fetch.wgsl";
import noiseGlsl from "../../src/shader/noise.glsl";
import noiseWgsl from "../../src/shader/noise.wgsl";
import type { Fragment } from "../../src/shader/template.js";

/** The types and helpers that every noise uses. */
export const NOISE_FRAGMENT: Fragment = { glsl: noiseGlsl, wgsl: noiseWgsl };

/** The function that reads a sheet. */
export const FETCH_FRAGMENT: Fragment = { glsl: fetchGlsl, wgsl: fetchWgsl };
