import type { OptionSpec } from "./optionSpec.js";

/** The blocks that hold options. The first four make a noise; the last colours it. */
export type NoiseBlockName = "SubbandSample" | "DistortionWeights" | "AnisoFilterWeights" | "OctaveSum";
export type OptionBlockName = NoiseBlockName | "ColorLUT";

/** Where an option lives in a graph, and how it bears on others. One with no block shapes the graph itself. */
export interface OptionRules {
    /** The block that has an input of this name. Its value can change without a recompile. */
    readonly portOf?: OptionBlockName;
    /** The block that has a property of this name. */
    readonly propertyOf?: OptionBlockName;
    /** At its default the feature is off: it is not wired, and not in the shader. */
    readonly offAtDefault?: boolean;
    /** It is wired even at its default while one of these options is set. */
    readonly usedWith?: readonly string[];
    /** It has no effect unless one of these options is on. */
    readonly needs?: readonly string[];
    /** While this option is set, it takes this one's place. */
    readonly replacedBy?: string;
    /** Other options, and their values beside which this one must stay at its default. */
    readonly refusedWith?: Readonly<Record<string, readonly string[]>>;
}

/** Options by name. A declaration's doc comment is its row in the manual. */
export type Declarations = Readonly<Record<string, OptionSpec & OptionRules>>;

type Range = readonly [number, number];

export interface NumberValues<Default> {
    readonly kind: "number";
    readonly default: Default;
    readonly min: number;
    readonly max: number;
    readonly slider: Range;
}

export interface ChoiceValues<Choice> {
    readonly kind: "choice";
    readonly default: Choice;
    readonly choices: readonly Choice[];
}

/** A number that is unset by default. `slider` is the part of its range that is worth a slider. */
export function optionalNumber(range: Range, slider: Range = range): NumberValues<undefined> {
    return { kind: "number", default: undefined, min: range[0], max: range[1], slider };
}

export function number(initial: number, { range, slider }: { range: Range; slider?: Range }): NumberValues<number> {
    return { ...optionalNumber(range, slider), default: initial };
}

/** The first choice is the default. */
export function choice<const Choice extends string | number>(...choices: Choice[]): ChoiceValues<Choice> {
    return { kind: "choice", default: choices[0], choices };
}

export function flag(initial: boolean): { readonly kind: "boolean"; readonly default: boolean } {
    return { kind: "boolean", default: initial };
}

/** A vector of zeros by default. */
export function vector(length: number): { readonly kind: "vector"; readonly default: readonly number[] } {
    return { kind: "vector", default: Array<number>(length).fill(0) };
}
