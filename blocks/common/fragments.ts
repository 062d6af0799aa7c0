import fetchGlsl from "./fetch.glsl";
import fetchWgsl from "./fetch.wgsl";
import noiseGlsl from "./noise.glsl";
import noiseWgsl from "./noise.wgsl";
import type { Fragment } from "./template.js";

/** The types and helpers that every noise uses. */
export const NOISE_FRAGMENT: Fragment = { glsl: noiseGlsl, wgsl: noiseWgsl };

/** The function that reads a sheet. */
export const FETCH_FRAGMENT: Fragment = { glsl: fetchGlsl, wgsl: fetchWgsl };
