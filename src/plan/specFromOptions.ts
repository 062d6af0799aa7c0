import type { ResolvedNoiseOptions } from "../options/noiseOptions.js";
import { isInUse } from "../options/optionTable.js";
import { warpAxes, warpNoiseOptions } from "../options/warpNoise.js";
import { createSpec, liveSettings, type NoiseParams, type NoiseSpec, PARAM_NAMES, SETTING_NAMES, type SpecPart } from "./noiseSpec.js";

/**
 * Describes the noise that options ask for.
 * @param current Read again before each draw, for the continuous options that are in use now.
 * @param more What options cannot say, such as the outputs that are wanted, or the code that reads a flow map.
 */
export function specFromOptions(current: () => ResolvedNoiseOptions, more: SpecPart = {}): NoiseSpec {
    const options = current();
    const inUse = PARAM_NAMES.filter((name) => isInUse(name, options));
    const params = Object.fromEntries(inUse.map((name) => [name, { kind: "live", read: () => current()[name] }])) as Partial<NoiseParams>;
    const part: SpecPart = { params, settings: liveSettings(SETTING_NAMES, (name) => current()[name]) };
    if (options.flowMap) Object.assign(part, { direction: { space: options.flowSpace }, directedStretch: params.stretch });
    if (options.warp) {
        part.warpSources = warpAxes(options).map((_, axis) => ({ noise: specFromOptions(() => warpNoiseOptions(current(), axis)) }));
    }
    return createSpec(part, more);
}
