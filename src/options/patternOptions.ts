// The options that shape the noise itself. The GPU and the CPU sampler both follow them.
import { choice, type Declarations, flag, number, optionalNumber, vector } from "./declaration.js";
import { MAX_OCTAVES } from "./optionSpec.js";

/** For what belongs to flat tiles and UVs. */
const FLAT_ONLY = { mapping: ["solid"] } as const;
/** For what belongs to the subbands' tiles and weights. */
const SUBBAND_ONLY = { basis: ["cellular", "spots", "perlin"] } as const;
const FLAT_SUBBAND_ONLY = { ...FLAT_ONLY, ...SUBBAND_ONLY } as const;
const CELLULAR_ONLY = { basis: ["subband", "spots", "perlin"] } as const;
const SPOTS_ONLY = { basis: ["subband", "cellular", "perlin"] } as const;

export const BASIS = {
    /** The kind of noise: the paper's cloudy one; cells round scattered points; scattered spots; or improved Perlin noise. */
    basis: { ...choice("subband", "cellular", "spots", "perlin"), description: "The kind of noise", propertyOf: "SubbandSample" },
    /** What cellular noise shows: the distance to the nearest point; that to the nearest border between cells; or one number a cell. */
    cells: {
        ...choice("distance", "edges", "value"),
        description: "What cellular noise shows",
        propertyOf: "SubbandSample",
        refusedWith: CELLULAR_ONLY,
    },
    /** How far the cells' points stray from a regular grid. */
    jitter: {
        ...number(1, { range: [0, 1] }),
        description: "From a regular grid to random cells",
        portOf: "SubbandSample",
        offAtDefault: true,
        usedWith: ["basis"],
        refusedWith: CELLULAR_ONLY,
    },
    /** Spots in a square, or in a solid a cube, whose side is `1 / frequency`. The time taken grows with it, rounded up. */
    density: {
        ...number(2, { range: [0.001, 32], slider: [0.01, 8] }),
        description: "Spots in a cell",
        portOf: "SubbandSample",
        offAtDefault: true,
        usedWith: ["basis"],
        refusedWith: SPOTS_ONLY,
    },
    /** The whole width of a spot, in units of `1 / frequency`. It has half its height over the middle 45% of that. */
    spotSize: {
        ...number(1.2, { range: [0.02, 2] }),
        description: "Width of a spot, in cells",
        portOf: "SubbandSample",
        offAtDefault: true,
        usedWith: ["basis"],
        refusedWith: SPOTS_ONLY,
    },
} as const satisfies Declarations;

export const PATTERN = {
    /** Cycles per world unit along the surface, in the first octave. An octave is one layer of detail. */
    frequency: {
        ...number(4, { range: [1e-6, 1e6], slider: [0.1, 64] }),
        description: "Cycles per unit in the first octave",
        portOf: "SubbandSample",
    },
    /** How many layers of ever finer detail are summed. A fraction fades the last one in. */
    octaves: {
        ...number(4, { range: [1, MAX_OCTAVES] }),
        description: "A fraction fades the last one in",
        portOf: "OctaveSum",
        replacedBy: "spectrum",
    },
    /** Amplitude of each octave over the one before. */
    persistence: {
        ...number(0.5, { range: [0, 4], slider: [0, 1.5] }),
        description: "Amplitude of an octave over the one before",
        portOf: "OctaveSum",
        replacedBy: "spectrum",
    },
    /** Frequency of each octave over the one before. 2 is the fastest, as neighbouring octaves then share their texture reads. */
    lacunarity: {
        ...number(2, { range: [1.1, 8], slider: [1.1, 4] }),
        description: "Frequency of an octave over the one before",
        portOf: "OctaveSum",
        offAtDefault: true,
    },
    /** Applied to each octave: nothing; its absolute value; sharp ridges between wide valleys; round tops between creases. */
    shape: {
        ...choice("fractal", "turbulence", "ridged", "billow"),
        description: "Function applied to each octave",
        propertyOf: "OctaveSum",
    },
    /** The same seed gives the same pattern on every platform and in every release. */
    seed: {
        ...number(1, { range: [0, 0xffffffff], slider: [0, 100] }),
        integer: true,
        description: "Picks the pattern",
        propertyOf: "SubbandSample",
    },
    /**
     * An amplitude per octave, or a row of 4 or 8 per octave, one for each direction of the waves. Entry `i` of `K` is for waves
     * that travel at `πi/K` from the streaks' direction.
     */
    spectrum: { kind: "spectrum", description: "Amplitude per octave, or per octave and orientation", propertyOf: "DistortionWeights" },
} as const satisfies Declarations;

export const STREAKS = {
    /** Length of a feature over its width; `frequency` counts across the streaks. Left unset, it is 6 with a `flowMap` or an `axis`. */
    stretch: {
        ...number(1, { range: [1, 100], slider: [1, 20] }),
        description: "Length of a feature over its width",
        portOf: "DistortionWeights",
        offAtDefault: true,
        usedWith: ["angle", "axis", "flowMap"],
    },
    /** Direction of the streaks, in radians from +U toward +V. It is added to a flow map's direction. */
    angle: {
        ...number(0, { range: [-1e4, 1e4], slider: [-Math.PI, Math.PI] }),
        description: "Direction of streaks, in radians from +U",
        portOf: "DistortionWeights",
        offAtDefault: true,
        usedWith: ["stretch"],
    },
    /** With `mapping: "solid"`, the direction of the streaks in space. `angle` turns it about z. A face across it shows end grain. */
    axis: {
        kind: "vector",
        default: [1, 0, 0] as readonly number[],
        description: "Direction of a solid's streaks",
        portOf: "DistortionWeights",
        offAtDefault: true,
        refusedWith: { mapping: ["auto", "uv", "projected"] },
    },
    /** The streaks' direction over the mesh's UVs, stored as `0.5 + direction / 2`. The direction's length, 0 to 1, is their strength. */
    flowMap: { kind: "texture", description: "Direction and strength of streaks", refusedWith: FLAT_SUBBAND_ONLY },
    /** Red and green run along U and V, or RGB is a direction in object space. Use `"object"` with projected mapping. */
    flowSpace: { ...choice("surface", "object"), description: "Axes of the flow map", needs: ["flowMap"], refusedWith: FLAT_SUBBAND_ONLY },
    /** How far two more noises, or three in a solid, push the pattern about, in world units for each unit of their `n`. */
    warp: {
        ...number(0, { range: [0, 1e6], slider: [0, 0.5] }),
        description: "Displacement of the lookup by other noise",
        portOf: "SubbandSample",
        offAtDefault: true,
    },
    /** Frequency of those noises over `frequency`. They have two octaves, and the next seeds. */
    warpFrequency: {
        ...number(0.5, { range: [0.01, 16], slider: [0.1, 4] }),
        description: "Frequency of the warp over the noise's",
        needs: ["warp"],
    },
} as const satisfies Declarations;

export const ANIMATION = {
    /** Adds the scene's clock to `time`. It follows `scene.animationTimeScale`. */
    clock: { ...flag(false), description: "Adds the scene's clock to time", propertyOf: "SubbandSample" },
    /** The moment of the evolving noise, in seconds. Unset, the noise is still, and has another pattern than at time 0. */
    time: {
        ...optionalNumber([-1e12, 1e12], [0, 20]),
        description: "Moment of the evolving noise, in seconds",
        portOf: "SubbandSample",
        offAtDefault: true,
    },
    /** At 1 the noise has changed wholly after a second. At 0 it only drifts. */
    speed: {
        ...number(1, { range: [0, 1000], slider: [0, 4] }),
        description: "Whole changes per second",
        portOf: "SubbandSample",
        offAtDefault: true,
        usedWith: ["clock", "time"],
        needs: ["clock", "time"],
    },
    /** Seconds after which the animation repeats exactly; 0 is off. A loop holds at least two whole changes, whatever the speed. */
    loop: {
        ...number(0, { range: [0, 1e6], slider: [0, 20] }),
        description: "Seconds of an exact loop; 0 is off",
        portOf: "SubbandSample",
        offAtDefault: true,
        needs: ["clock", "time"],
    },
    /** Velocity of the pattern along U and V, in units per second. In a solid it runs along x, y and, with a third number, z. */
    drift: {
        ...vector(2),
        longest: 3,
        description: "Units per second along U and V",
        portOf: "SubbandSample",
        offAtDefault: true,
        needs: ["clock", "time"],
    },
    /** Finer octaves change faster, and coarser ones carry them about by this much, so that smoke and lava roll rather than fade. */
    flow: {
        ...number(0, { range: [0, 4], slider: [0, 2] }),
        description: "Coarse octaves carry finer ones about",
        portOf: "OctaveSum",
        offAtDefault: true,
        needs: ["clock", "time"],
    },
} as const satisfies Declarations;

export const MAPPING = {
    /** How the noise is laid on a mesh. `"auto"` picks `"uv"` where that is seam-free and uniform, and else `"projected"`. `"solid"` cuts the mesh from a 3D noise. */
    mapping: { ...choice("auto", "uv", "projected", "solid"), description: "Where coordinates come from", propertyOf: "SubbandSample" },
    /** With `"world"` the pattern stands still, and runs on from one mesh or instance to the next. `"auto"` then picks `"projected"`. */
    anchor: {
        ...choice("mesh", "world"),
        description: "What the pattern is fixed to",
        propertyOf: "SubbandSample",
        refusedWith: { mapping: ["uv"], units: ["object"], deformation: ["adaptive"] },
    },
    /** Each mesh, clone, instance and thin instance gets a pattern of its own. */
    vary: {
        ...flag(false),
        description: "A pattern for each mesh and instance",
        propertyOf: "SubbandSample",
        refusedWith: { anchor: ["world"] },
    },
    /** How the distortion of the mesh's UVs is undone. With `"none"`, `frequency` is per UV unit. */
    compensation: {
        ...choice("heuristic", "least-squares", "none"),
        description: "How UV distortion is undone",
        refusedWith: FLAT_ONLY,
        propertyOf: "DistortionWeights",
    },
    /** The UV set that is read. */
    uvSet: {
        ...choice<number>(1, 2, 3, 4, 5, 6),
        description: "Which UV set to read",
        refusedWith: FLAT_ONLY,
        propertyOf: "SubbandSample",
    },
    /** With `"object"` the pattern scales with the mesh. */
    units: { ...choice("world", "object"), description: "Object units scale with the mesh", propertyOf: "SubbandSample" },
    /** With `"adaptive"` features keep their size while bones and morphs stretch the surface. */
    deformation: {
        ...choice("attached", "adaptive"),
        description: "Adaptive keeps feature size on a stretching surface",
        refusedWith: FLAT_SUBBAND_ONLY,
        propertyOf: "DistortionWeights",
    },
} as const satisfies Declarations;

export const FILTERING = {
    /** How detail too fine for a pixel is removed. `"isotropic"` goes by the pixel's longer side, so it blurs at grazing angles. */
    filter: { ...choice("anisotropic", "isotropic", "none"), description: "Anti-aliasing", propertyOf: "AnisoFilterWeights" },
    /** Standard deviation of the Gaussian filter, in pixels. */
    filterWidth: {
        ...number(0.6, { range: [0, 64], slider: [0, 3] }),
        description: "Standard deviation of the filter, in pixels",
        portOf: "AnisoFilterWeights",
    },
    /**
     * Where a pixel's size on the surface is measured. `"vertex"` needs a fine mesh, and applies to rigid meshes with `"uv"` mapping
     * and no warp; others fall back to `"pixel"`.
     */
    filterStage: {
        ...choice("pixel", "vertex"),
        description: "Where the footprint is measured",
        refusedWith: FLAT_SUBBAND_ONLY,
        propertyOf: "AnisoFilterWeights",
    },
    /** At how many frequencies the filter weighs each octave. */
    filterPoints: {
        ...choice(1, 3),
        description: "Radial points weighed per subband",
        refusedWith: FLAT_SUBBAND_ONLY,
        propertyOf: "AnisoFilterWeights",
    },
    /** How the noise is read between its texels. With `"smooth"`, contours are curves at any magnification, for more reads up close. */
    interpolation: {
        ...choice("linear", "smooth"),
        description: "Smooth has no corners up close",
        propertyOf: "SubbandSample",
        refusedWith: SUBBAND_ONLY,
    },
    /** Where the noise moves vertices, the distance between them. It stands in for the pixel: finer detail is left out of their heights. */
    spacing: {
        ...number(0, { range: [0, 1e6], slider: [0, 0.2] }),
        description: "Distance between displaced vertices",
        portOf: "AnisoFilterWeights",
        offAtDefault: true,
        usedWith: ["displacement"],
        needs: ["displacement"],
    },
} as const satisfies Declarations;

export const TILES = {
    /** Into how many directions each octave is split. 8 filters and compensates better, for twice the texture reads. */
    orientations: { ...choice(4, 8), description: "Subbands per scale", refusedWith: FLAT_SUBBAND_ONLY, propertyOf: "SubbandSample" },
    /** One tile of noise, repeated; 16 matching tiles, for four times the memory; shifted patches, for three times the texture reads. */
    tiling: {
        ...choice("periodic", "wang", "stochastic"),
        description: "How tiles cover the plane",
        refusedWith: FLAT_SUBBAND_ONLY,
        propertyOf: "SubbandSample",
    },
    /** Side of a tile, in texels. A periodic tile repeats every `tileSize / 8` wavelengths. */
    tileSize: {
        ...choice<number>(64, 128, 256, 512, 1024),
        default: 256 as number,
        description: "Texels along a tile",
        refusedWith: FLAT_SUBBAND_ONLY,
        propertyOf: "SubbandSample",
    },
    /** The noise repeats exactly over this length along U and V, for four times the texture reads; 0 is off. Keep it above two wavelengths. */
    period: {
        ...number(0, { range: [0, 1e6], slider: [0, 8] }),
        description: "Length of an exact repeat; 0 is off",
        refusedWith: FLAT_ONLY,
        portOf: "SubbandSample",
        offAtDefault: true,
    },
} as const satisfies Declarations;
