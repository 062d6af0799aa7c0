import { SINGLE_SCALE } from "../../distortionWeights/distortionWeights.js";
import type { Mapping } from "../mapping.js";

/** The surface is a cut through a 3D noise. It needs no UVs, normals or precomputation, and has no distortion to undo. */
export const SOLID: Mapping = { reads: "position", widestWindow: SINGLE_SCALE, place: () => ({}) };
