// The options' types, which follow from their declarations.
import type { OptionBlockName } from "./declaration.js";
import type { COLOUR, SURFACE } from "./materialOptions.js";
import type { Spectrum } from "./optionSpec.js";
import type { ANIMATION, BASIS, FILTERING, MAPPING, PATTERN, STREAKS, TILES } from "./patternOptions.js";
import type { ColorStop, ColorStopInput } from "./stops.js";

/** Any Babylon texture. The core entry cannot name Babylon's class. */
export interface TextureLike {
    getInternalTexture(): unknown;
}

type Declared = typeof PATTERN &
    typeof BASIS &
    typeof STREAKS &
    typeof ANIMATION &
    typeof MAPPING &
    typeof FILTERING &
    typeof TILES &
    typeof COLOUR &
    typeof SURFACE;

export type OptionName = keyof Declared;

/** The options whose declarations have these fields. */
export type OptionsWith<Fields> = { [Name in OptionName]: Declared[Name] extends Fields ? Name : never }[OptionName];
export type PortOption<Block extends OptionBlockName> = OptionsWith<{ portOf: Block }>;
export type PropertyOption<Block extends OptionBlockName> = OptionsWith<{ propertyOf: Block }>;

interface ValuesByKind<Stop> {
    number: number;
    choice: never;
    boolean: boolean;
    vector: readonly number[];
    stops: readonly Stop[];
    spectrum: Spectrum;
    texture: TextureLike;
}

type Values<Stop> = {
    -readonly [Name in keyof Declared]: Declared[Name] extends { choices: readonly (infer Choice)[] }
        ? Choice
        : ValuesByKind<Stop>[Declared[Name]["kind"]];
};

type WithDefault = OptionsWith<{ default: NonNullable<unknown> }>;

/** Everything that shapes a noise and its material. `NOISE_OPTIONS` has the defaults and ranges. */
export interface NoiseOptions extends Partial<Values<ColorStopInput>> {}

/** Options with every default filled in, and colours read. */
export type ResolvedNoiseOptions = Pick<Values<ColorStop>, WithDefault> & Partial<Omit<Values<ColorStop>, WithDefault>>;
