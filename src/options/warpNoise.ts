import type { ResolvedNoiseOptions } from "./noiseOptions.js";

/** The plain noise that the `warp` option displaces the lookup by, along U (0) or V (1). It lies and moves like the warped one. */
export function warpNoiseOptions(options: ResolvedNoiseOptions, axis: 0 | 1): ResolvedNoiseOptions {
    return {
        ...options,
        seed: (options.seed + 1 + axis) >>> 0,
        frequency: options.frequency * options.warpFrequency,
        octaves: 2,
        persistence: 0.5,
        lacunarity: 2,
        shape: "fractal",
        spectrum: undefined,
        orientations: 4,
        tiling: "periodic",
        stretch: 1,
        angle: 0,
        flowMap: undefined,
        warp: 0,
    };
}
