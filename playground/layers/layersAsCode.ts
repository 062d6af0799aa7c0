import { describeLayer, type MaskName, NOISE_MASKS, NOISE_OPTIONS, type OptionSpec } from "babylon-anisotropic-noise";
import type { Values } from "../look/control.js";
import { importOf, literal, TEXTURE_IMPORT } from "../look/sourceText.js";
import type { Fit } from "../stage/normalize.js";
import { type Layer, layerOptions, masksOf } from "./layer.js";

/** What code has to know of the model's file. A built-in model has no `fit`. */
export interface Origin {
    fit?: Fit;
    invertY: boolean;
}

/** Source text, among values that are yet to become it. */
class Expression {
    constructor(readonly text: string) {}
}

const INDENT = "    ";
const LINE_WIDTH = 100;

const rounded = (value: number): number => Number(value.toPrecision(5));

/** The values, with `convert` applied to those that are named. */
function converted(values: Values, names: string[], convert: (value: number) => number): Values {
    const apply = (value: unknown): unknown => (Array.isArray(value) ? value.map(apply) : rounded(convert(value as number)));
    return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, names.includes(name) ? apply(value) : value]));
}

/** The page scales and centres a model. An app loads the file as it is, so there the same picture takes other lengths. */
function inFileUnits(options: Values, { scale, lift }: Fit): Values {
    const length = (value: number): number => value / scale;
    const masks = masksOf(options.mask).map((mask) => {
        if (mask.by !== "height") return converted(withDefaults(mask, "width"), ["width"], length);
        const whole = withDefaults(mask, "level", "softness");
        return converted(converted(whole, ["softness"], length), ["level"], (level) => length(level - lift));
    });
    const whole = {
        ...(options.preset ? { preset: options.preset, scale: 1 } : { frequency: NOISE_OPTIONS.frequency.default }),
        ...options,
    };
    const sized = { ...converted(whole, ["scale", "bump"], length), ...("mask" in options && { mask: masks }) };
    // These patterns are measured in the mesh's own units or UVs, which the page leaves alone.
    if (options.units === "object" || options.compensation === "none") {
        const { frequency = NOISE_OPTIONS.frequency.default } = describeLayer({ ...options, mask: undefined, flowMap: undefined });
        return { ...sized, frequency };
    }
    return converted(converted(sized, ["warp", "period", "drift"], length), ["frequency"], (value) => value * scale);
}

function withDefaults(mask: Values, ...names: string[]): Values {
    const fields: Record<string, OptionSpec> = NOISE_MASKS[mask.by as MaskName];
    return {
        ...mask,
        ...Object.fromEntries(names.filter((name) => name in fields).map((name) => [name, mask[name] ?? fields[name].default])),
    };
}

/** On one line if that is short, and else on one for each part. */
function write(value: unknown, indent: string): string {
    if (value instanceof Expression) return value.text;
    if (typeof value !== "object" || !value) return literal(value);
    const isList = Array.isArray(value);
    const keyOf = (name: string): string => (isList ? "" : `${/^[a-z]+$/i.test(name) ? name : `[${literal(name)}]`}: `);
    const parts = Object.entries(value).flatMap(([name, part]) => (part === undefined ? [] : keyOf(name) + write(part, indent + INDENT)));
    const line = isList ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
    if (indent.length + line.length <= LINE_WIDTH) return line;
    return `${line[0]}\n${parts.map((part) => `${indent}${INDENT}${part},\n`).join("")}${indent}${line.at(-1)}`;
}

/** A module's worth of code that lays these layers over the materials of `scene`. */
export function layersAsCode(layers: readonly Layer[], { fit, invertY }: Origin): string {
    const shown = layers.filter(({ hidden }) => !hidden);
    if (shown.length === 0) throw new Error("There is no layer to copy. Add one, or switch one on.");
    const textures: string[] = [];
    const textureAt = (address: string): Expression => {
        const name = `texture${textures.length + 1}`;
        textures.push(`const ${name} = new Texture(${literal(address)}, scene, { invertY: ${invertY}, gammaSpace: false });\n`);
        return new Expression(name);
    };
    const calls = shown.map((layer) => {
        const options = { ...layerOptions(layer, textureAt) };
        return `${INDENT}addNoiseLayer(material, ${write(fit ? inFileUnits(options, fit) : options, INDENT)});\n`;
    });
    return [
        textures.length > 0 ? TEXTURE_IMPORT : "",
        importOf("addNoiseLayer"),
        ...textures,
        `// Run this once the model has loaded. Lengths suit ${fit ? "its file's own units" : "one that is two units across"}.\n`,
        "for (const material of scene.materials.filter((each) => /PBR|Standard/.test(each.getClassName()))) {\n",
        ...calls,
        "}\n",
    ].join("");
}
