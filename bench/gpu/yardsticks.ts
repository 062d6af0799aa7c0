import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { CloudBlock } from "@babylonjs/core/Materials/Node/Blocks/cloudBlock.js";
import { WorleyNoise3DBlock } from "@babylonjs/core/Materials/Node/Blocks/worleyNoise3DBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createBandMaterial } from "../../playground/compare/noises/bands.js";
import { attribute, constant, createGreyMaterial, listOctaves, scaled, type NoiseSettings } from "../../playground/compare/noises/graph.js";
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

/** One of Babylon's WorleyNoise3DBlocks for each octave, read for the distance to the nearest point. It has no filter. */
export function createWorleyMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const position = attribute("position");
    const grey = listOctaves(settings).reduce((sum, { frequency, amplitude }) => {
        const [noise, add] = [new WorleyNoise3DBlock("worley"), new AddBlock("add")];
        scaled(position, frequency).connectTo(noise.seed);
        constant(1).connectTo(noise.jitter);
        sum.connectTo(add.left);
        scaled(noise.x, amplitude / 2).connectTo(add.right);
        return add.output;
    }, constant(0));
    return createGreyMaterial("worley", scene, grey);
}
