import { CloudBlock } from "@babylonjs/core/Materials/Node/Blocks/cloudBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createBandMaterial } from "../../playground/compare/noises/bands.js";
import { attribute, constant, createGreyMaterial, scaled, type NoiseSettings } from "../../playground/compare/noises/graph.js";
import glsl from "./fetch.glsl";
import wgsl from "./fetch.wgsl";

/** A constant colour: what a frame costs before any noise. */
export function createEmptyMaterial(scene: Scene): NodeMaterial {
    return createGreyMaterial("empty", scene, constant(0.5));
}

/** One bare fetch an octave, from a texture of the default tile's size, format and texel density. */
export function createFetchMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const texels = new Uint8Array(256 * 256 * 4).map(() => 256 * Math.random());
    const texture = RawTexture.CreateRGBATexture(texels, 256, 256, scene, false, false, Texture.BILINEAR_SAMPLINGMODE);
    return createBandMaterial(scene, { name: "fetch", glsl, wgsl, wavelength: 1 / 32, texture }, settings);
}

/** Babylon's CloudBlock in its cheaper, 2D form: unfiltered value noise. */
export function createCloudMaterial(scene: Scene, { frequency, octaves }: NoiseSettings): NodeMaterial {
    const cloud = Object.assign(new CloudBlock("cloud"), { octaves });
    scaled(attribute("uv"), 2 * frequency).connectTo(cloud.seed);
    return createGreyMaterial("cloud", scene, cloud.output);
}
