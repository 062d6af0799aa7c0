import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { RawTexture3D } from "@babylonjs/core/Materials/Textures/rawTexture3D.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createNoiseMaterial, PerlinNoiseBlock } from "babylon-anisotropic-noise";
import { Rig } from "../lab/rig.js";
import { flatStage } from "../lab/stages.js";
import bakedGlsl from "./baked.glsl";
import bakedWgsl from "./baked.wgsl";
import { createBandMaterial } from "./bands.js";
import betterGradientGlsl from "./betterGradient.glsl";
import betterGradientWgsl from "./betterGradient.wgsl";
import { createGradientTile, GRADIENT_TILE_SIZE } from "./betterGradientTile.js";
import gaborGlsl from "./gabor.glsl";
import gaborWgsl from "./gabor.wgsl";
import { attribute, constant, createGreyMaterial, type NoiseSettings } from "./graph.js";
import { createPerlinTile, PERLIN_TILE_SIZE } from "./perlinTile.js";
import sparseGlsl from "./sparse.glsl";
import sparseWgsl from "./sparse.wgsl";
import tiledPerlinGlsl from "./tiledPerlin.glsl";
import tiledPerlinWgsl from "./tiledPerlin.wgsl";
import waveletGlsl from "./wavelet.glsl";
import waveletWgsl from "./wavelet.wgsl";
import { createWaveletTile, WAVELET_TILE_SIZE } from "./waveletTile.js";

const BYTES = Constants.TEXTURETYPE_UNSIGNED_BYTE;
const BAKED_SIZE = 2048;
const BAKED_TEXELS_PER_WAVELENGTH = 8;

let waveletTile: Uint8Array | undefined;
let gradientTile: Uint8Array | undefined;
let perlinTile: Uint8Array | undefined;
let lastBake: { key: string; texels: Uint8Array } | undefined;

/** The package's improved Perlin noise, with frequency clamping. */
export function createPerlinMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const block = new PerlinNoiseBlock("perlin");
    block.frequencyClamping = settings.filterWidth > 0;
    attribute("position").connectTo(block.position);
    for (const port of ["frequency", "octaves", "persistence", "filterWidth"] as const) constant(settings[port]).connectTo(block[port]);
    return createGreyMaterial("perlin", scene, block.output);
}

/** Perlin's tiled form of that noise, with frequency clamping. */
export function createTiledPerlinMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const [size, format] = [PERLIN_TILE_SIZE, Constants.TEXTUREFORMAT_RG];
    perlinTile ??= createPerlinTile();
    const texture = new RawTexture3D(perlinTile, size, size, size, format, scene, false, false, Texture.BILINEAR_SAMPLINGMODE, BYTES);
    const band = { name: "tiledPerlin", glsl: tiledPerlinGlsl, wgsl: tiledPerlinWgsl, wavelength: 1.88, texture, solid: true };
    return createBandMaterial(scene, band, settings);
}

/** 2D better gradient noise, with frequency clamping. */
export function createBetterGradientMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const size = GRADIENT_TILE_SIZE;
    gradientTile ??= createGradientTile();
    const texture = RawTexture.CreateRGBATexture(gradientTile, size, size, scene, false, false, Texture.NEAREST_SAMPLINGMODE);
    const band = { name: "betterGradient", glsl: betterGradientGlsl, wgsl: betterGradientWgsl, wavelength: 1.69, texture };
    return createBandMaterial(scene, band, settings);
}

/** 2D sparse convolution noise, dense enough to be Gaussian, with frequency clamping. */
export function createSparseMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    return createBandMaterial(scene, { name: "sparse", glsl: sparseGlsl, wgsl: sparseWgsl, wavelength: 2.28 }, settings);
}

/** 2D wavelet noise, with frequency clamping. */
export function createWaveletMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const size = WAVELET_TILE_SIZE;
    const texture = RawTexture.CreateRTexture(
        (waveletTile ??= createWaveletTile()),
        size,
        size,
        scene,
        false,
        false,
        Texture.BILINEAR_SAMPLINGMODE,
        BYTES,
    );
    return createBandMaterial(scene, { name: "wavelet", glsl: waveletGlsl, wgsl: waveletWgsl, wavelength: 2.65, texture }, settings);
}

/** 2D Gabor noise, with its analytic filter. */
export function createGaborMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    return createBandMaterial(scene, { name: "gabor", glsl: gaborGlsl, wgsl: gaborWgsl, wavelength: 0.8 }, settings);
}

/** One tileable square of the anisotropic noise, `period` wavelengths of its first octave wide. */
async function bake(scene: Scene, period: number, { octaves, persistence }: NoiseSettings): Promise<Uint8Array> {
    const key = `${octaves} ${persistence}`;
    if (lastBake?.key === key) return lastBake.texels;
    const rig = new Rig(scene.getEngine(), flatStage(period));
    try {
        const options = { frequency: 1, octaves, persistence, period, mapping: "uv", filter: "none", lit: false } as const;
        const bytes = await rig.capture(rig.wear(createNoiseMaterial(rig.scene, options)), rig.target(BAKED_SIZE));
        lastBake = { key, texels: new Uint8Array(BAKED_SIZE ** 2).map((_, i) => bytes[4 * i]) };
        return lastBake.texels;
    } finally {
        rig.dispose();
    }
}

/** All octaves in one texture under mipmaps and 16x anisotropic filtering. The more octaves, the sooner it repeats. */
export async function createBakedMaterial(scene: Scene, settings: NoiseSettings): Promise<NodeMaterial> {
    const period = Math.min(BAKED_SIZE / BAKED_TEXELS_PER_WAVELENGTH / 2 ** (settings.octaves - 1), 32);
    const texels = await bake(scene, period, settings);
    const mipmaps = settings.filterWidth > 0;
    const sampling = mipmaps ? Texture.TRILINEAR_SAMPLINGMODE : Texture.BILINEAR_SAMPLINGMODE;
    const texture = RawTexture.CreateRTexture(texels, BAKED_SIZE, BAKED_SIZE, scene, mipmaps, false, sampling, BYTES);
    const band = { name: "baked", glsl: bakedGlsl, wgsl: bakedWgsl, wavelength: 1 / period, texture };
    return createBandMaterial(scene, band, { ...settings, octaves: 1 });
}
