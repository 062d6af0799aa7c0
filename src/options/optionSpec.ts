import { type ColorStop, parseStops } from "./stops.js";
import { describeValue } from "./describeValue.js";

/** The most octaves that one noise can have. */
export const MAX_OCTAVES = 16;
/** Octaves that are summed apart number their scales this far from each other, so that no two share a shift. */
export const SEPARATE_STRIDE = MAX_OCTAVES + 1;
/** The stretch where a direction is given and no stretch: streaks that plainly show. */
export const DIRECTED_STRETCH = 6;

/** An amplitude per octave, or per octave and orientation. */
export type Spectrum = readonly number[] | readonly (readonly number[])[];

/** What values an option takes. `slider` is the part of a number's range that is worth a slider. */
export type OptionSpec = { readonly description: string } & (
    | { kind: "number"; default?: number; min: number; max: number; slider: readonly [number, number]; integer?: boolean }
    | { kind: "choice"; default: string | number; choices: readonly (string | number)[] }
    | { kind: "boolean"; default: boolean }
    | { kind: "vector"; default: readonly number[]; longest?: number }
    | { kind: "stops"; default?: readonly ColorStop[] }
    | { kind: "spectrum"; default?: undefined }
    | { kind: "texture"; default?: undefined }
);

const isAmplitude = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 1e6;

function isSpectrum(value: unknown): boolean {
    if (!Array.isArray(value) || value.length > MAX_OCTAVES) return false;
    const rows: unknown[] = Array.from(value);
    const width = Array.isArray(rows[0]) ? rows[0].length : 0;
    const isRow = (row: unknown): boolean => Array.isArray(row) && row.length === width && Array.from(row).every(isAmplitude);
    const wellFormed = width === 4 || width === 8 ? rows.every(isRow) : rows.every(isAmplitude);
    return wellFormed && rows.flat().some((amplitude) => Number(amplitude) > 0);
}

/** Says what is allowed if `value` is not, and nothing if it is. */
function findFault(spec: OptionSpec, value: unknown): string | false {
    switch (spec.kind) {
        case "number":
            return (
                !(typeof value === "number" && value >= spec.min && value <= spec.max && !(spec.integer && value % 1)) &&
                `a ${spec.integer ? "whole " : ""}number from ${spec.min} to ${spec.max}`
            );
        case "choice":
            return !spec.choices.some((choice) => choice === value) && `one of ${spec.choices.map(describeValue).join(", ")}`;
        case "boolean":
            return typeof value !== "boolean" && "true or false";
        case "vector": {
            const lengths = [...new Set([spec.default.length, spec.longest ?? spec.default.length])];
            const isVector = Array.isArray(value) && lengths.includes(value.length) && Array.from(value).every(Number.isFinite);
            return !isVector && `an array of ${lengths[0]} finite numbers${lengths[1] ? `, or of ${lengths[1]}` : ""}`;
        }
        case "spectrum":
            return !isSpectrum(value) && `1 to ${MAX_OCTAVES} amplitudes, or rows of 4 or 8 amplitudes: none negative, not all 0`;
        case "texture":
            return !(typeof value === "object" && value && "getInternalTexture" in value) && "a Babylon texture";
        case "stops":
            return false;
    }
}

/** Checks one option and returns its value in stored form, sharing no array with the caller. */
export function checkOption(name: string, spec: OptionSpec, value: unknown): unknown {
    if (value === undefined) return spec.default;
    const allowed = findFault(spec, value);
    if (allowed) throw new RangeError(`Option "${name}" is ${describeValue(value)}; it must be ${allowed}.`);
    if (spec.kind === "stops") return parseStops(value, name);
    return Array.isArray(value) ? value.map((item: unknown) => (Array.isArray(item) ? [...item] : item)) : value;
}
