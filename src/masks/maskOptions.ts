// Masks say where a noise gathers. Their types, defaults and checks all follow from the declarations here.
import { choice, type Declarations, flag, number } from "../options/declaration.js";
import { describeValue } from "../options/describeValue.js";
import type { TextureLike } from "../options/noiseOptions.js";
import { checkOption } from "../options/optionSpec.js";

/** The most masks that one layer can have. */
export const MAX_MASKS = 8;

const SOFTNESS = "Width of the ragged transition";

const COMMON = {
    strength: { ...number(1, { range: [0, 100], slider: [0, 2] }), description: "How far the ramp is shifted" },
    invert: { ...flag(false), description: "Swaps inside and outside" },
    combine: { ...choice("intersect", "union", "add"), description: "How it joins the masks before it" },
} as const;

const BAND = {
    width: { ...number(0.05, { range: [0, 1e6], slider: [0, 0.5] }), description: "Units from the edge to the border" },
    softness: { ...number(1, { range: [0, 2] }), description: `${SOFTNESS}, as a share of width` },
    ...COMMON,
} as const;

const PAINTED = {
    channel: { ...choice("r", "g", "b", "a"), description: "The channel that is read" },
    softness: { ...number(1, { range: [0, 100], slider: [0, 1] }), description: `${SOFTNESS}, in the channel's values` },
    ...COMMON,
} as const;

/** Each mask's fields, with their defaults, ranges and meanings. */
export const NOISE_MASKS = {
    facing: {
        direction: { kind: "vector", default: [0, 1, 0], description: "The way that it faces in the world" },
        angle: { ...number(1, { range: [0, Math.PI] }), description: "Radians from the direction to the border" },
        softness: { ...number(1, { range: [0, 100], slider: [0, 3] }), description: `${SOFTNESS}, in radians` },
        ...COMMON,
    },
    height: {
        level: { ...number(0, { range: [-1e12, 1e12], slider: [-2, 2] }), description: "World y of the border" },
        softness: { ...number(1, { range: [0, 1e9], slider: [0, 4] }), description: `${SOFTNESS}, in world units` },
        ...COMMON,
    },
    edges: BAND,
    cavities: BAND,
    texture: { texture: { kind: "texture", description: "White is inside" }, ...PAINTED },
    vertexColor: PAINTED,
} as const satisfies Record<string, Declarations>;

/** What a mask goes by. */
export type MaskName = keyof typeof NOISE_MASKS;

/** The values of a mask's fields. */
export type MaskFields<Declared> = {
    -readonly [Name in keyof Declared]: Declared[Name] extends { choices: readonly (infer Choice)[] }
        ? Choice
        : Declared[Name] extends { kind: infer Kind extends "number" | "boolean" | "vector" | "texture" }
          ? { number: number; boolean: boolean; vector: readonly number[]; texture: TextureLike }[Kind]
          : never;
};

/** A mask with every default filled in. */
export type ResolvedMask = { [By in MaskName]: { by: By } & MaskFields<(typeof NOISE_MASKS)[By]> }[MaskName];

/**
 * Where a noise gathers. A name alone takes the defaults, which `NOISE_MASKS` has.
 * @example { by: "edges", width: 0.02 }
 */
export type NoiseMask =
    Exclude<MaskName, "texture"> | { [By in MaskName]: { by: By } & Partial<MaskFields<(typeof NOISE_MASKS)[By]>> }[MaskName];

const listNames = (table: object): string => Object.keys(table).join(", ");

function resolveMask(mask: unknown): ResolvedMask {
    const { by, ...given } = (typeof mask === "object" && mask ? mask : { by: mask }) as Record<string, unknown>;
    if (typeof by !== "string" || !Object.hasOwn(NOISE_MASKS, by)) {
        throw new RangeError(`Unknown mask ${describeValue(by ?? mask)}. A mask, or its "by", is one of: ${listNames(NOISE_MASKS)}.`);
    }
    const fields: Declarations = NOISE_MASKS[by as MaskName];
    for (const name of Object.keys(given)) {
        if (!Object.hasOwn(fields, name)) {
            throw new RangeError(`The mask "${by}" has no field "${name}". Its fields are: ${listNames(fields)}.`);
        }
    }
    const entries = Object.entries(fields).map(([name, field]) => [name, checkOption(`${by}.${name}`, field, given[name])]);
    const resolved = { by, ...Object.fromEntries(entries) } as ResolvedMask;
    if (resolved.by === "texture" && !resolved.texture) throw new RangeError('The mask "texture" needs one: { by: "texture", texture }.');
    if (resolved.by === "facing" && !resolved.direction.some(Boolean)) {
        throw new RangeError('Option "facing.direction" is [0,0,0]; it must point somewhere.');
    }
    return resolved;
}

/** Checks one mask or an array of them, and fills in the defaults. `undefined` and `null` are no masks. */
export function resolveMasks(mask: unknown): ResolvedMask[] {
    const masks: unknown[] = Array.isArray(mask) ? mask : mask == null ? [] : [mask];
    if (masks.length > MAX_MASKS) {
        throw new RangeError(`There are ${masks.length} masks; the limit is ${MAX_MASKS}. Paint some of them into one texture.`);
    }
    return Array.from(masks, resolveMask);
}
