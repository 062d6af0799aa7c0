import type { Material } from "@babylonjs/core/Materials/material.js";
import { describeValue } from "../../src/options/describeValue.js";
import { checkOption, type OptionSpec } from "../../src/options/optionSpec.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import { refuseUnknownOptions } from "../../src/options/unknownOption.js";
import { VARIANT_COUNT } from "../../src/variants/variant.js";

/** The maps that can be baked. */
export type BakedMapName = "color" | "height" | "normal" | "metallicRoughness";

/** What every bake takes. */
export interface BakeOptions {
    /** Texels along a side, 4 to 8192. Default 1024. */
    size?: number;
    /** Default: "color", "height" and "normal". */
    maps?: readonly BakedMapName[];
    /** Relief for a graph that has none, in world units per standard deviation. Default 0, which gives it a flat normal map. */
    bump?: number;
    /** Called with the share that is done, 0 to 1. */
    onProgress?: (fraction: number) => void;
    /** Cancels the bake, which then rejects with the signal's reason. */
    signal?: AbortSignal;
}

/** What `bakeMesh` takes. */
export interface BakeMeshOptions extends BakeOptions {
    /** Default: the mesh's own. */
    material?: Material | null;
    /** The UV set that holds the atlas, 1 to 6. Default 1. */
    uvSet?: number;
    /** Texels by which islands grow; what is left is transparent black. Default: they fill the image. */
    padding?: number;
    /** As in Babylon's `Texture`. True, the default, puts v = 1 in the top row. Models from glTF need false. */
    invertY?: boolean;
}

/** What `bakeTile` takes. */
export interface BakeTileOptions extends BakeOptions {
    /** Length of the square's side, in world units. Default 1. */
    side?: number;
    /** Under `vary`, whose pattern to bake: see `getMeshVariant`. Default 0, the pattern without `vary`. */
    variant?: number;
}

/** What `bakeRegion` takes. */
export interface BakeRegionOptions extends BakeTileOptions {
    /** The square's left edge. Default 0. */
    x?: number;
    /** The square's bottom edge. Default 0. */
    y?: number;
}

/** Options with their defaults filled in. */
export type BakeSettings = BakeOptions & Required<Omit<BakeMeshOptions & BakeRegionOptions, "material" | "onProgress" | "signal">>;

const MAX_SIZE = 8192;
const MAP_NAMES: BakedMapName[] = ["color", "height", "normal", "metallicRoughness"];

// These never reach a control, so they need no description or slider.
const number = (value: number, min: number, max: number, integer?: boolean): OptionSpec =>
    ({ kind: "number", default: value, min, max, integer }) as OptionSpec;

// A function, so that an app that never bakes can shake it out.
const specs = (): Record<string, OptionSpec> => ({
    size: number(1024, 4, MAX_SIZE, true),
    bump: NOISE_OPTIONS.bump,
    uvSet: NOISE_OPTIONS.uvSet,
    padding: number(Infinity, 0, Infinity),
    invertY: { kind: "boolean", default: true } as OptionSpec,
    side: number(1, 1e-6, 1e5),
    variant: number(0, 0, VARIANT_COUNT - 1, true),
    x: number(0, -1e5, 1e5),
    y: number(0, -1e5, 1e5),
});

/** Checks the options that all bakes share and those in `own`, and fills in the defaults. */
export function readBakeOptions(options: BakeOptions, ...own: string[]): BakeSettings {
    const names = ["size", "maps", "bump", "onProgress", "signal", ...own];
    refuseUnknownOptions(options, names);
    const { maps = MAP_NAMES.slice(0, 3) } = options;
    if (!Array.isArray(maps) || !maps.length || maps.some((name) => !MAP_NAMES.includes(name))) {
        throw new RangeError(`Option "maps" is ${describeValue(maps)}; it must be an array of some of ${describeValue(MAP_NAMES)}.`);
    }
    const checked = Object.entries(specs()).map(([name, spec]) => [name, checkOption(name, spec, Reflect.get(options, name))]);
    return { ...options, ...Object.fromEntries(checked), maps: [...new Set(maps)] } as BakeSettings;
}
