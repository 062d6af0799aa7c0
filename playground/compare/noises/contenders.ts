import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createNoiseMaterial, type NoiseOptions } from "babylon-anisotropic-noise";
import type { NoiseSettings } from "./graph.js";
import {
    createBakedMaterial,
    createBetterGradientMaterial,
    createGaborMaterial,
    createPerlinMaterial,
    createSparseMaterial,
    createTiledPerlinMaterial,
    createWaveletMaterial,
} from "./peers.js";
import { createSimplexMaterial } from "./simplex.js";

/** A noise that can be compared. All have the same feature size and contrast at the same settings. */
export interface Contender {
    label: string;
    /** What it is, in a sentence or two. */
    about: string;
    /** Makes its unlit grey material. */
    create(scene: Scene, settings: NoiseSettings): NodeMaterial | Promise<NodeMaterial>;
}

function anisotropic(options: NoiseOptions): Contender["create"] {
    return (scene, { filterWidth, ...settings }) =>
        createNoiseMaterial(scene, { ...settings, ...options, lit: false, ...(filterWidth > 0 ? { filterWidth } : { filter: "none" }) });
}

/** The contenders. */
export const CONTENDERS = {
    anisotropic4: {
        label: "Anisotropic, 4 orientations",
        about: "This package's default. Each subband is filtered on its own. It is projected on the tunnel and the sphere, to hide their seams.",
        create: anisotropic({ orientations: 4 }),
    },
    anisotropic8: {
        label: "Anisotropic, 8 orientations",
        about: "Narrower subbands keep more detail at grazing angles, for twice the fetches.",
        create: anisotropic({ orientations: 8 }),
    },
    solid: {
        label: "Anisotropic, solid",
        about: "A cut through this package's 3D noise, whose subbands are filtered on their own too. It needs no UVs and has no seams.",
        create: anisotropic({ mapping: "solid" }),
    },
    simplex: {
        label: "Babylon simplex",
        about: "One SimplexPerlin3DBlock an octave. Solid 3D noise, with no filter.",
        create: createSimplexMaterial,
    },
    baked: {
        label: "Baked texture",
        about: "All octaves in a 2048² texture, with mipmaps and 16× hardware anisotropic filtering. It repeats, and follows the UVs.",
        create: createBakedMaterial,
    },
    perlin: {
        label: "Improved Perlin",
        about: "This package's PerlinNoiseBlock. Solid 3D noise; octaves fade by the pixel's longer side.",
        create: createPerlinMaterial,
    },
    tiledPerlin: {
        label: "Tiled Perlin",
        about: "Perlin's form for texture hardware: two fetches an octave from a complex 3D tile of 8³ cells. Octaves fade by the pixel's longer side.",
        create: createTiledPerlinMaterial,
    },
    betterGradient: {
        label: "Better gradient",
        about: "Kensler, Knoll and Shirley's noise in its 2D form, which follows the UVs. Octaves fade by the pixel's longer side.",
        create: createBetterGradientMaterial,
    },
    wavelet: {
        label: "Wavelet",
        about: "Cook and DeRose's noise in its 2D form, which follows the UVs. Octaves fade by the pixel's longer side.",
        create: createWaveletMaterial,
    },
    sparse: {
        label: "Sparse convolution",
        about: "Lewis's noise in its 2D form, dense: 72 round kernels an octave. It is not a band. Octaves fade by the pixel's longer side.",
        create: createSparseMaterial,
    },
    gabor: {
        label: "Gabor",
        about: "Lagae et al.'s noise in its 2D form, which follows the UVs. Each of 36 kernels an octave is filtered analytically.",
        create: createGaborMaterial,
    },
} satisfies Record<string, Contender>;

/** The name of a contender. */
export type ContenderName = keyof typeof CONTENDERS;
