import type { ResolvedNoiseOptions } from "./noiseOptions.js";
import { BASIS } from "./patternOptions.js";

/** What makes a warp's noises plain. In all else but seed and frequency, they lie and move like the noise that they warp. */
const PLAIN: Partial<ResolvedNoiseOptions> = {
    octaves: 2,
    persistence: 0.5,
    lacunarity: 2,
    shape: "fractal",
    spectrum: undefined,
    orientations: 4,
    tiling: "periodic",
    stretch: 1,
    angle: 0,
    axis: [1, 0, 0],
    flowMap: undefined,
    warp: 0,
    flow: 0,
    cells: "distance",
    jitter: BASIS.jitter.default,
    density: BASIS.density.default,
    spotSize: BASIS.spotSize.default,
};

/** Whether a warp's noises have this option as the warped one does. */
export const isInherited = (name: string): boolean => !(name in PLAIN) && name !== "seed" && name !== "frequency";

/** The axes along which a warp displaces the lookup, by their letters in port names. */
export const warpAxes = ({ mapping }: ResolvedNoiseOptions): string[] => (mapping === "solid" ? ["U", "V", "W"] : ["U", "V"]);

/** The noise that the `warp` option displaces the lookup by, along one of its axes. */
export function warpNoiseOptions(options: ResolvedNoiseOptions, axis: number): ResolvedNoiseOptions {
    // A warp must be smooth. Beside a basis that needs no tile, it needs none either.
    const basis = options.basis === "subband" ? "subband" : "perlin";
    return { ...options, ...PLAIN, basis, seed: (options.seed + 1 + axis) >>> 0, frequency: options.frequency * options.warpFrequency };
}
