import { describeValue } from "./describeValue.js";
import type { NoiseOptions, ResolvedNoiseOptions } from "./noiseOptions.js";
import { checkOption, MAX_OCTAVES, type OptionSpec } from "./optionSpec.js";

type Range = readonly [number, number];
type NumberSpec = Extract<OptionSpec, { kind: "number" }>;

function number(description: string, value: number | undefined, [min, max]: Range, slider: Range = [min, max]): NumberSpec {
    return { kind: "number", description, default: value, min, max, slider };
}

/** The first choice is the default. */
function choice(description: string, ...choices: (string | number)[]): OptionSpec {
    return { kind: "choice", description, default: choices[0], choices };
}

function flag(description: string, value: boolean): OptionSpec {
    return { kind: "boolean", description, default: value };
}

/** Each option's default, range and meaning. Validation, block properties and playground controls all follow from it. */
export const NOISE_OPTIONS: Readonly<Record<keyof NoiseOptions, OptionSpec>> = {
    frequency: number("Cycles per unit in the first octave", 4, [1e-6, 1e6], [0.1, 64]),
    octaves: number("A fraction fades the last one in", 4, [1, MAX_OCTAVES]),
    persistence: number("Amplitude of an octave over the one before", 0.5, [0, 4], [0, 1.5]),
    lacunarity: number("Frequency of an octave over the one before", 2, [1.1, 8], [1.1, 4]),
    shape: choice("Function applied to each octave", "fractal", "turbulence", "ridged", "billow"),
    spectrum: { kind: "spectrum", description: "Amplitude per octave, or per octave and orientation" },
    seed: { ...number("Picks the pattern", 1, [0, 0xffffffff], [0, 100]), integer: true },
    orientations: choice("Subbands per scale", 4, 8),
    tileSize: { kind: "choice", description: "Texels along a tile", default: 256, choices: [64, 128, 256, 512, 1024] },
    tiling: choice("How tiles cover the plane", "periodic", "wang", "stochastic"),
    period: number("Length of an exact repeat; 0 is off", 0, [0, 1e6], [0, 8]),
    mapping: choice("Where coordinates come from", "auto", "uv", "projected"),
    uvSet: choice("Which UV set to read", 1, 2, 3, 4, 5, 6),
    units: choice("Object units scale with the mesh", "world", "object"),
    deformation: choice("Adaptive keeps feature size on a stretching surface", "attached", "adaptive"),
    compensation: choice("How UV distortion is undone", "heuristic", "least-squares", "none"),
    filter: choice("Anti-aliasing", "anisotropic", "isotropic", "none"),
    filterWidth: number("Standard deviation of the filter, in pixels", 0.6, [0, 64], [0, 3]),
    filterStage: choice("Where the footprint is measured", "pixel", "vertex"),
    filterPoints: choice("Radial points weighed per subband", 1, 3),
    stretch: number("Length of a feature over its width", 1, [1, 100], [1, 20]),
    angle: number("Direction of streaks, in radians from +U", 0, [-1e4, 1e4], [-Math.PI, Math.PI]),
    flowMap: { kind: "texture", description: "Direction and strength of streaks" },
    flowSpace: choice("Axes of the flow map", "surface", "object"),
    time: number("Moment of the evolving noise, in seconds", undefined, [-1e12, 1e12], [0, 20]),
    clock: flag("Adds the scene's clock to time", false),
    speed: number("Whole changes per second", 1, [0, 1000], [0, 4]),
    loop: number("Seconds of an exact loop; 0 is off", 0, [0, 1e6], [0, 20]),
    drift: { kind: "vector", description: "Units per second along U and V", default: [0, 0] },
    warp: number("Displacement of the lookup by other noise", 0, [0, 1e6], [0, 0.5]),
    warpFrequency: number("Frequency of the warp over the noise's", 0.5, [0.01, 16], [0.1, 4]),
    colors: {
        kind: "stops",
        description: "Colour ramp",
        default: [
            { at: 0, color: { r: 0, g: 0, b: 0, a: 1 } },
            { at: 1, color: { r: 1, g: 1, b: 1, a: 1 } },
        ],
    },
    rampMode: choice("What the ramp does past its ends", "clamp", "repeat"),
    contrast: number("Gain before the ramp", 1, [0, 1000], [0, 6]),
    stripes: { kind: "vector", description: "Ramp lengths per unit along x, y and z", default: [0, 0, 0] },
    filterRamp: flag("Anti-aliases the ramp", true),
    lit: flag("PBR lighting", true),
    bump: number("Height of the shaded relief", 0, [-1e6, 1e6], [0, 0.05]),
    bumpRamp: { kind: "stops", description: "Grey ramp that scales the bump" },
    roughness: number("Roughness of the surface", 0.6, [0, 1]),
    metallic: number("1 is metal", 0, [0, 1]),
    displacement: number("Height by which vertices move", 0, [-1e6, 1e6], [0, 0.2]),
    spacing: number("Distance between displaced vertices", 0, [0, 1e6], [0, 0.2]),
};

/** Checks options and fills in the defaults. Throws an error that names the option, its value and what is allowed. */
export function resolveNoiseOptions(options: NoiseOptions = {}): ResolvedNoiseOptions {
    if (typeof options !== "object" || !options || Array.isArray(options)) {
        throw new TypeError(`The options are ${describeValue(options)}; they must be an object.`);
    }
    const names = Object.keys(NOISE_OPTIONS) as (keyof NoiseOptions)[];
    for (const [name, value] of Object.entries(options)) {
        if (!Object.hasOwn(NOISE_OPTIONS, name)) {
            throw new RangeError(`Unknown option "${name}", set to ${describeValue(value)}. The options are: ${names.join(", ")}.`);
        }
    }
    const entries = names.map((name) => [name, checkOption(name, NOISE_OPTIONS[name], options[name])]);
    return Object.fromEntries(entries) as ResolvedNoiseOptions;
}
