import { findConflict, refuserOf } from "./conflicts.js";
import type { Declarations, OptionBlockName, OptionRules } from "./declaration.js";
import { describeValue } from "./describeValue.js";
import { COLOUR, SURFACE } from "./materialOptions.js";
import type { NoiseOptions, OptionName, PortOption, PropertyOption, ResolvedNoiseOptions } from "./noiseOptions.js";
import { checkOption, DIRECTED_STRETCH, type OptionSpec } from "./optionSpec.js";
import { ANIMATION, BASIS, FILTERING, MAPPING, PATTERN, STREAKS, TILES } from "./patternOptions.js";
import { refuseUnknownOptions } from "./unknownOption.js";

/** Under these headings, and in this order, the playground and the manual list the options. */
const GROUPS: Record<string, Declarations> = {
    Pattern: PATTERN,
    Basis: BASIS,
    Colour: COLOUR,
    Surface: SURFACE,
    "Streaks and warp": STREAKS,
    Animation: ANIMATION,
    Mapping: MAPPING,
    Filtering: FILTERING,
    Tiles: TILES,
};

type OptionTable = Readonly<Record<keyof NoiseOptions, OptionSpec & OptionRules & { readonly group: string }>>;

/** Each option's default, range, meaning and place. Validation, ports, wiring, saving, controls and the manual all follow from it. */
export const NOISE_OPTIONS = Object.fromEntries(
    Object.entries(GROUPS).flatMap(([group, options]) => Object.entries(options).map(([name, option]) => [name, { ...option, group }])),
) as OptionTable;

const NAMES = Object.keys(NOISE_OPTIONS) as OptionName[];

/** For options that users bring from presets. */
const HINTS = new Map([
    ["preset", "Presets are made by createPresetMaterial and addNoiseLayer."],
    ["scale", 'The size of features is 1 / "frequency".'],
]);

/** The options that are inputs of these blocks. */
export function portOptions<Block extends OptionBlockName>(...blocks: Block[]): PortOption<Block>[] {
    return NAMES.filter((name) => blocks.includes(NOISE_OPTIONS[name].portOf as Block)) as PortOption<Block>[];
}

/** The options that are properties of these blocks. */
export function propertyOptions<Block extends OptionBlockName>(...blocks: Block[]): PropertyOption<Block>[] {
    return NAMES.filter((name) => blocks.includes(NOISE_OPTIONS[name].propertyOf as Block)) as PropertyOption<Block>[];
}

/** Whether a value differs from its option's default. */
export function isSet(name: OptionName, value: unknown): boolean {
    const spec = NOISE_OPTIONS[name];
    if (spec.kind === "vector") return (value as number[]).some((entry, i) => entry !== (spec.default[i] ?? 0));
    return value !== spec.default;
}

/** Whether an option is part of the graph and the shader that these options make. */
export function isInUse(name: OptionName, options: ResolvedNoiseOptions): boolean {
    const { offAtDefault, usedWith = [], replacedBy } = NOISE_OPTIONS[name];
    const isGiven = (other: string): boolean => isSet(other as OptionName, options[other as OptionName]);
    if ((replacedBy && isGiven(replacedBy)) || (offAtDefault && refuserOf(NOISE_OPTIONS[name], options))) return false;
    return !offAtDefault || isGiven(name) || usedWith.some(isGiven);
}

/** Why these options cannot work together, if they cannot. */
export function conflictAmong(inUse: OptionName[], values: Readonly<Record<string, unknown>>): string | undefined {
    return findConflict(
        inUse.map((name) => [name, NOISE_OPTIONS[name]]),
        values,
    );
}

/** Checks options and fills in the defaults. Throws an error that names the option, its value and what is allowed. */
export function resolveNoiseOptions(options: NoiseOptions = {}): ResolvedNoiseOptions {
    if (typeof options !== "object" || !options || Array.isArray(options) || "getClassName" in options) {
        throw new TypeError(`The options are ${describeValue(options)}; they must be an object of names and values.`);
    }
    refuseUnknownOptions(options, NAMES, (name) => HINTS.get(name));
    const entries = NAMES.map((name) => [name, checkOption(name, NOISE_OPTIONS[name], options[name])]);
    const resolved = Object.fromEntries(entries) as ResolvedNoiseOptions;
    const conflict = conflictAmong(
        NAMES.filter((name) => isSet(name, resolved[name])),
        resolved,
    );
    if (conflict) throw new RangeError(conflict);
    if ((options.flowMap || isSet("axis", resolved.axis)) && options.stretch === undefined) resolved.stretch = DIRECTED_STRETCH;
    return resolved;
}
