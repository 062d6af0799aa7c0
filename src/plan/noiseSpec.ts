import type { NoiseBlockName } from "../options/declaration.js";
import type { PortOption, PropertyOption, ResolvedNoiseOptions } from "../options/noiseOptions.js";
import { DIRECTED_STRETCH } from "../options/optionSpec.js";
import { isSet, NOISE_OPTIONS, portOptions, propertyOptions } from "../options/optionTable.js";
import { isOn, off, type Param } from "./param.js";

const NOISE_BLOCKS: NoiseBlockName[] = ["SubbandSample", "DistortionWeights", "AnisoFilterWeights", "OctaveSum"];

export const SETTING_NAMES = propertyOptions(...NOISE_BLOCKS);
export const PARAM_NAMES = portOptions(...NOISE_BLOCKS);

/** The options that pick the code. Only the amplitudes of `spectrum` may change afterwards. */
export type NoiseSettings = Pick<ResolvedNoiseOptions, PropertyOption<NoiseBlockName>>;

/** The options that may change from draw to draw. */
export type NoiseParams = { [Name in PortOption<NoiseBlockName>]: Param<NonNullable<ResolvedNoiseOptions[Name]>> };

/** What moves the lookup along one axis: a noise of its own, or a shader's value with what else is known of it. */
export type WarpSource = { noise: NoiseSpec } | { value: string; gradient?: string; variance?: string };

/** The outputs that cost extra. */
export interface Wants {
    variance?: boolean;
    gradient?: boolean;
    slopeVariance?: boolean;
    /** What a ramp needs to know of a noise that is not Gaussian. */
    histogram?: boolean;
    curl?: boolean;
}

/** A description of one noise, made from options or from a graph. */
export interface NoiseSpec {
    settings: NoiseSettings;
    params: NoiseParams;
    wants: Wants;
    /** Coordinates that are used as they are, in place of the mesh's. */
    coordinates?: { code: string; dimensions: 2 | 3 };
    /** The vec3 over which the gradient is taken, in place of the surface that is drawn. */
    worldPosition?: string;
    /** A float. Where it is 0 or less the noise is not read, and is flat. */
    needed?: string;
    /** The streaks' direction, where it varies: a vec2 along U and V, or a vec3 in object space. The sampler is given it point by point. */
    direction?: { space: "surface" | "object"; code?: string };
    /** In place of `params.stretch` wherever there is a direction. */
    directedStretch: Param<number>;
    /** Octaves to compile ahead, so that `params.octaves` can rise that far without a recompile. */
    octavesAhead?: number;
    /** Along U and V, or along x, y and z in a solid. `params.warp` scales them. */
    warpSources?: (WarpSource | undefined)[];
}

/** One block's share of a description. */
export interface SpecPart extends Partial<Omit<NoiseSpec, "settings" | "params">> {
    settings?: Partial<NoiseSettings>;
    params?: Partial<NoiseParams>;
}

/** Puts parts together. Later ones win, and what none gives is at its default, and off. */
export function createSpec(...parts: SpecPart[]): NoiseSpec {
    // `time` has no default, and is 0 where only the clock runs.
    const params = Object.fromEntries(PARAM_NAMES.map((name) => [name, off(NOISE_OPTIONS[name].default ?? 0)])) as NoiseParams;
    const settings = Object.fromEntries(SETTING_NAMES.map((name) => [name, NOISE_OPTIONS[name].default])) as NoiseSettings;
    for (const part of parts) {
        Object.assign(params, part.params);
        // A getter stays one, so that a spectrum stays live.
        Object.defineProperties(settings, Object.getOwnPropertyDescriptors(part.settings ?? {}));
    }
    const spec: NoiseSpec = { settings, params, wants: {}, directedStretch: off(DIRECTED_STRETCH) };
    return Object.assign(spec, ...parts, { settings, params }) as NoiseSpec;
}

/** Settings that read `current` each time. */
export function liveSettings<Name extends keyof NoiseSettings>(names: Name[], current: (name: Name) => unknown): Pick<NoiseSettings, Name> {
    const getters = names.map((name) => [name, { get: () => current(name), enumerable: true, configurable: true }]);
    return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap) as Pick<NoiseSettings, Name>;
}

/** The options that a noise does not leave at their defaults or off. */
export function optionsInUse({ settings, params }: NoiseSpec): (keyof NoiseSettings | keyof NoiseParams)[] {
    return [...SETTING_NAMES.filter((name) => isSet(name, settings[name])), ...PARAM_NAMES.filter((name) => isOn(params[name]))];
}
