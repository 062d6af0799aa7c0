import type { ColorStop, ColorStopInput } from "./stops.js";
import type { Spectrum } from "./optionSpec.js";

/** Any Babylon texture. The core entry cannot name Babylon's class. */
export interface TextureLike {
    getInternalTexture(): unknown;
}

/** Everything that shapes a noise and its material. `NOISE_OPTIONS` has the ranges. */
export interface NoiseOptions {
    /** Cycles per world unit along the surface, at the centre of the first octave. Default 4. */
    frequency?: number;
    /** 1 to 16; a fraction fades the last one in. Default 4. */
    octaves?: number;
    /** Amplitude of each octave over the one before. Default 0.5. */
    persistence?: number;
    /** Frequency of each octave over the one before. Default 2, which is the fastest. */
    lacunarity?: number;
    /** The function applied to each octave. Default "fractal", which is none. */
    shape?: "fractal" | "turbulence" | "ridged" | "billow";
    /** An amplitude per octave, or per octave and orientation, in place of `octaves` and `persistence`. */
    spectrum?: Spectrum;
    /** The same seed gives the same pattern on every platform and in every release. Default 1. */
    seed?: number;
    /** Oriented subbands per scale. Default 4. */
    orientations?: 4 | 8;
    /** Side of a tile in texels, a power of two. A tile holds `tileSize / 8` wavelengths. Default 256. */
    tileSize?: number;
    /** How tiles cover the plane. Default "periodic". */
    tiling?: "periodic" | "wang" | "stochastic";
    /** The noise repeats exactly over this length along U and V. Default 0, which is off. */
    period?: number;
    /** Default "auto": per mesh, "uv" where that is seam-free and uniform, else "projected". */
    mapping?: "auto" | "uv" | "projected";
    /** Which UV set "uv" reads, 1 to 6. Default 1. */
    uvSet?: number;
    /** With "object" the pattern scales with the mesh. Default "world". */
    units?: "world" | "object";
    /** With "adaptive" features keep their size while bones and morphs stretch the surface. Default "attached". */
    deformation?: "attached" | "adaptive";
    /** How UV distortion is undone. With "none", `frequency` is per UV unit. Default "heuristic". */
    compensation?: "heuristic" | "least-squares" | "none";
    /** Default "anisotropic". */
    filter?: "anisotropic" | "isotropic" | "none";
    /** Standard deviation of the Gaussian pixel filter, in pixels. Default 0.6. */
    filterWidth?: number;
    /** Where the pixel's footprint is measured. Default "pixel". */
    filterStage?: "pixel" | "vertex";
    /** Radial points at which each subband is weighed. Default 1. */
    filterPoints?: 1 | 3;
    /** Length of a feature over its width; `frequency` counts across the streaks. Default 1. */
    stretch?: number;
    /** Direction of the streaks, in radians from +U toward +V. Default 0. */
    angle?: number;
    /** A texture over the mesh's UVs that holds the streaks' direction; its length, 0 to 1, is their strength. */
    flowMap?: TextureLike;
    /** "surface": the flow map's red and green run along U and V. "object": its RGB is in object space. Default "surface". */
    flowSpace?: "surface" | "object";
    /** The moment of the evolving noise, in seconds. Default none: the noise is still. */
    time?: number;
    /** Adds the scene's clock to `time`. Default false. */
    clock?: boolean;
    /** At 1 the noise has changed wholly after about a second. Default 1. */
    speed?: number;
    /** Seconds after which the animation repeats exactly. Default 0, which is off. */
    loop?: number;
    /** Velocity of the pattern along U and V, in units per second. Default [0, 0]. */
    drift?: readonly number[];
    /** How far two more noises displace the lookup, in units per standard deviation. Default 0. */
    warp?: number;
    /** Frequency of those noises over `frequency`. Default 0.5. */
    warpFrequency?: number;
    /** The colour ramp, looked up at `0.5 + n / 6`. Default black to white. */
    colors?: readonly ColorStopInput[];
    /** What the ramp does past its ends. Default "clamp". */
    rampMode?: "clamp" | "repeat";
    /** Gain on the noise before the ramp. Default 1. */
    contrast?: number;
    /** Added to the ramp's position per object unit along x, y and z: the veins of marble. Default [0, 0, 0]. */
    stripes?: readonly number[];
    /** Blurs the ramp by the variance that filtering removed. Default true. */
    filterRamp?: boolean;
    /** `true`: PBR lighting. `false`: the ramp's colour is written as it is. Default true. */
    lit?: boolean;
    /** Height of the shaded relief, in world units per standard deviation. Default 0. */
    bump?: number;
    /** A grey ramp over the noise that scales `bump`. Default none. */
    bumpRamp?: readonly ColorStopInput[];
    /** Default 0.6. */
    roughness?: number;
    /** Default 0. */
    metallic?: number;
    /** How far vertices move along their normals, in world units per standard deviation. Default 0. */
    displacement?: number;
    /** Distance between displaced vertices; finer detail is filtered out of their heights. Default 0. */
    spacing?: number;
}

type Unset = "spectrum" | "flowMap" | "time";

/** Options with every default filled in, and colours read. */
export type ResolvedNoiseOptions = Required<Omit<NoiseOptions, Unset | "colors" | "bumpRamp">> &
    Pick<NoiseOptions, Unset> & { colors: readonly ColorStop[]; bumpRamp?: readonly ColorStop[] };
