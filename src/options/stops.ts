import { describeValue } from "./describeValue.js";

/** The most stops that a ramp can have. */
export const MAX_STOPS = 256;

/** A colour with channels from 0 to 1. */
export interface Rgba {
    readonly r: number;
    readonly g: number;
    readonly b: number;
    readonly a: number;
}

/** A stop of a ramp as users give it: hex text ("#rgb", "#rrggbb", "#rrggbbaa"), or a Color3 or Color4. */
export interface ColorStopInput {
    readonly at: number;
    readonly color: string | (Omit<Rgba, "a"> & { readonly a?: number });
}

/** A stop of a ramp as it is stored. */
export interface ColorStop {
    readonly at: number;
    readonly color: Rgba;
}

const isFraction = (value: unknown): value is number => typeof value === "number" && value >= 0 && value <= 1;

/** Nothing if it is not a colour. */
export function parseColor(color: unknown): Rgba | undefined {
    if (typeof color === "string") {
        const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(color.trim())?.[1];
        const pairs = digits && (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).match(/../g);
        if (!pairs) return undefined;
        const [r, g, b, a = 1] = pairs.map((pair) => parseInt(pair, 16) / 255);
        return { r, g, b, a };
    }
    const { r, g, b, a = 1 } = (color ?? {}) as Record<string, unknown>;
    return isFraction(r) && isFraction(g) && isFraction(b) && isFraction(a) ? { r, g, b, a } : undefined;
}

/** Reads and sorts a ramp's stops. Stops at one position keep their order, and make a hard edge. */
export function parseStops(stops: unknown, name = "colors"): ColorStop[] {
    const refuse = (what: string, value: unknown, allowed: string): RangeError =>
        new RangeError(`Option "${name}"${what} is ${describeValue(value)}; it must be ${allowed}.`);
    if (!Array.isArray(stops) || !stops.length || stops.length > MAX_STOPS) {
        throw refuse("", stops, `a ramp of 1 to ${MAX_STOPS} stops { at, color }, never empty`);
    }
    return Array.from(stops, (stop: Record<string, unknown> | undefined, index): ColorStop => {
        // Text and arrays have an `at` of their own, the method.
        if (typeof stop !== "object" || !stop || Array.isArray(stop)) throw refuse(`: stop ${index}`, stop, "an object { at, color }");
        const color = parseColor(stop.color);
        if (!isFraction(stop.at)) throw refuse(`: "at" of stop ${index}`, stop.at, "a number from 0 to 1");
        if (!color) throw refuse(`: the colour of stop ${index}`, stop.color, `hex such as "#rrggbb", or a Color3 or Color4 within 0 to 1`);
        return { at: stop.at, color };
    }).sort((a, b) => a.at - b.at);
}

/** The ramp's colour at `t`. A repeating ramp blends from its last stop round to its first. */
export function rampColor(stops: readonly ColorStop[], t: number, repeat = false): Rgba {
    const position = repeat ? t - Math.floor(t) : t;
    const first = stops[0];
    const last = stops[stops.length - 1];
    const next = stops.findIndex((stop) => stop.at > position);
    if (next <= 0 && !repeat) return next ? last.color : first.color;
    const [from, to] = next > 0 ? [stops[next - 1], stops[next]] : [last, first];
    const start = next === 0 ? from.at - 1 : from.at;
    const end = next < 0 ? to.at + 1 : to.at;
    const share = (position - start) / (end - start);
    const mix = (channel: keyof Rgba): number => from.color[channel] + (to.color[channel] - from.color[channel]) * share;
    return { r: mix("r"), g: mix("g"), b: mix("b"), a: mix("a") };
}
