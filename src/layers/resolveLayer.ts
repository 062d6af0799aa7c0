import { resolveMasks } from "../masks/maskOptions.js";
import { describeValue } from "../options/describeValue.js";
import type { NoiseOptions } from "../options/noiseOptions.js";
import { checkOption } from "../options/optionSpec.js";
import { NOISE_OPTIONS, resolveNoiseOptions } from "../options/optionTable.js";
import { parseColor } from "../options/stops.js";
import { refuseUnknownOptions } from "../options/unknownOption.js";
import { NOISE_LAYER_OPTIONS, type NoiseLayerOptions, NOT_FOR_LAYERS, type ResolvedLayer } from "./layerOptions.js";
import { presetOptions } from "./layerPresets.js";

const MAX_GLOW = 1000;

type OwnName = keyof typeof NOISE_LAYER_OPTIONS;

function refuseUnknown(given: NoiseLayerOptions): void {
    const names = new Set(["preset", "mask", "emissive", ...Object.keys(NOISE_LAYER_OPTIONS), ...Object.keys(NOISE_OPTIONS)]);
    for (const [name, wayOut] of Object.entries(NOT_FOR_LAYERS)) {
        if (name in given) throw new RangeError(`Option "${name}" does not work in a layer. ${wayOut}.`);
        names.delete(name);
    }
    refuseUnknownOptions(given, [...names]);
    const needsPreset = ["amount", "scale"].find((name) => name in given && !("preset" in given));
    if (needsPreset) throw new RangeError(`Option "${needsPreset}" needs a "preset". Without one, use "shift" and "frequency".`);
}

function checkEmissive(value: unknown): ResolvedLayer["emissive"] {
    if (value === undefined || (typeof value === "number" && value >= 0 && value <= MAX_GLOW)) return value;
    const color = parseColor(value);
    if (color) return color;
    throw new RangeError(
        `Option "emissive" is ${describeValue(value)}; it must be a colour within 0 to 1, or a number from 0 to ${MAX_GLOW}.`,
    );
}

/** Plain data that shares nothing with the caller but textures. Options that are `undefined` are left out. */
function copyOf<Value>(value: Value): Value {
    if (typeof value !== "object" || !value || "getInternalTexture" in value) return value;
    if (Array.isArray(value)) return value.map(copyOf) as Value;
    const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
    return Object.fromEntries(entries.map(([name, entry]) => [name, copyOf(entry)])) as Value;
}

/** A copy of `options`, with `changes` over them. A change to `undefined` unsets an option. */
export function mergeLayerOptions(options: NoiseLayerOptions, changes: NoiseLayerOptions = {}): NoiseLayerOptions {
    if (typeof changes !== "object" || !changes || Array.isArray(changes)) {
        throw new TypeError(`The options are ${describeValue(changes)}; they must be an object, such as { preset: "rust" }.`);
    }
    const merged = Object.fromEntries(Object.entries({ ...options, ...changes }).filter(([, value]) => value !== undefined));
    // Checked before it is copied: what is not an option may refer to itself.
    resolveLayer(merged);
    return copyOf(merged);
}

function check<Name extends OwnName>(name: Name, from: NoiseLayerOptions): Required<NoiseLayerOptions>[Name] {
    return checkOption(name, NOISE_LAYER_OPTIONS[name], from[name]) as Required<NoiseLayerOptions>[Name];
}

function spellOut(given: NoiseLayerOptions): NoiseLayerOptions {
    const { preset: name, amount: _amount, scale: _scale, ...own } = given;
    const preset = name === undefined ? {} : presetOptions(name, check("amount", given), check("scale", given));
    // A preset fades out with its amount, whatever the opacity.
    return { mapping: "solid", ...preset, ...own, opacity: check("opacity", own) * check("opacity", preset) };
}

/**
 * The options with their preset spelt out: they draw the same, and have no `preset`, `amount` or `scale`.
 * @example describeLayer({ preset: "moss" }).colors
 */
export function describeLayer(options: NoiseLayerOptions): NoiseLayerOptions {
    return spellOut(mergeLayerOptions({}, options));
}

/** Checks a layer's options, spells out its preset and fills in the defaults. An error names the option and what is allowed. */
export function resolveLayer(given: NoiseLayerOptions): ResolvedLayer {
    refuseUnknown(given);
    const all = spellOut(given);
    const isForNoise = (name: string): boolean => name in NOISE_OPTIONS && !(name in NOISE_LAYER_OPTIONS);
    return {
        noise: resolveNoiseOptions(Object.fromEntries(Object.entries(all).filter(([name]) => isForNoise(name))) as NoiseOptions),
        blend: check("blend", all),
        opacity: check("opacity", all),
        shift: check("shift", all),
        roughness: check("roughness", all),
        metallic: check("metallic", all),
        cut: check("cut", all),
        emissive: checkEmissive(all.emissive),
        masks: resolveMasks(all.mask),
    };
}
