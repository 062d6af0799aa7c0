// Saved layers name their preset, so a released recipe stays as it is. A new look is a new preset.
import { describeValue } from "../options/describeValue.js";
import type { ColorStopInput } from "../options/stops.js";
import type { LayerPresetName, NoiseLayerOptions } from "./layerOptions.js";

interface Recipe {
    description: string;
    /** Lengths are at scale 1. Only numbers may depend on the amount, so that it changes without a recompile. */
    create(amount: number, scale: number): NoiseLayerOptions;
}

/** Stops by their position in hundredths. */
function ramp(stops: Record<number, string>): ColorStopInput[] {
    return Object.entries(stops).map(([at, color]) => ({ at: Number(at) / 100, color }));
}

const between = (none: number, full: number, amount: number): number => none + (full - none) * amount;

/** A noise has no least value, so the last traces of a layer are faded out. */
const fadeIn = (amount: number): number => Math.min(amount / 0.1, 1);

/** From nearly no cover to full cover, with the ramp's border at one half. It is slowest in the middle, where most of the noise lies. */
function spread(amount: number): Pick<NoiseLayerOptions, "shift" | "opacity"> {
    const offset = 2 * amount - 1;
    return { shift: 0.22 * offset + 0.48 * offset ** 5, opacity: fadeIn(amount) };
}

const RECIPES: Record<LayerPresetName, Recipe> = {
    rust: {
        description: "Stains, then crusts, that start at edges and in cavities",
        create: (amount, scale) => ({
            ...spread(amount),
            frequency: 1.6 / scale,
            octaves: 8,
            persistence: 0.82,
            colors: ramp({
                36: "#8a5a2400",
                46: "#8a561e50",
                50: "#8c4e1ca8",
                51: "#3e281c",
                53: "#4c2e1e",
                57: "#744024",
                61: "#5a3420",
                66: "#94582c",
                71: "#6a3c24",
                78: "#a86c38",
                92: "#4a3024",
            }),
            roughness: 0.85,
            metallic: 0,
            emissive: "#000",
            bump: 0.0012 * scale,
            mask: [
                { by: "edges", width: 0.04 * scale, softness: 2, strength: 0.07 },
                { by: "cavities", width: 0.08 * scale, softness: 2, strength: 0.07, combine: "union" },
            ],
        }),
    },
    dirt: {
        description: "Grime that gathers in cavities and on undersides",
        create: (amount, scale) => ({
            ...spread(amount),
            frequency: 2 / scale,
            octaves: 8,
            persistence: 0.8,
            colors: ramp({ 22: "#6a584000", 45: "#5e4c3648", 58: "#4c3d2cb0", 80: "#342a20f4" }),
            roughness: 0.95,
            metallic: 0,
            emissive: "#000",
            bump: 0.0008 * scale,
            mask: [
                { by: "cavities", width: 0.08 * scale, softness: 2, strength: 0.14 },
                { by: "facing", direction: [0, -1, 0], angle: 1.5, softness: 2.5, strength: 0.07, combine: "add" },
            ],
        }),
    },
    dust: {
        description: "A pale, matt film on what faces up",
        create: (amount, scale) => ({
            shift: between(-0.25, 0.35, amount),
            opacity: fadeIn(amount),
            frequency: 2 / scale,
            octaves: 8,
            persistence: 1.05,
            contrast: 0.45,
            colors: ramp({ 15: "#a89c8800", 55: "#a89c8840", 100: "#b8ad9be8" }),
            roughness: 1,
            metallic: 0,
            mask: { by: "facing", angle: 1.2, softness: 2, strength: 0.3 },
        }),
    },
    snow: {
        description: "Lies on what faces up, and climbs steeper slopes as it deepens",
        create: (amount, scale) => ({
            shift: between(-0.75, 0, Math.min(amount / 0.45, 1) ** 0.5),
            opacity: fadeIn(amount),
            frequency: 3 / scale,
            octaves: 7,
            persistence: 0.62,
            colors: ramp({ 44: "#dde6f200", 49: "#dde6f260", 52: "#e6edf6", 70: "#f6f8fc" }),
            roughness: 0.7,
            metallic: 0,
            emissive: "#000",
            bump: 0.004 * scale,
            mask: { by: "facing", angle: between(0.55, 1.45, amount), softness: 1, strength: 0.6 },
        }),
    },
    moss: {
        description: "Cushions on top and in cavities",
        create: (amount, scale) => ({
            ...spread(amount),
            frequency: 1.8 / scale,
            octaves: 8,
            persistence: 0.84,
            colors: ramp({ 42: "#3a3c1c00", 49: "#2c301c88", 52: "#283418", 60: "#38491c", 70: "#4e6024", 82: "#6c7c30", 95: "#8c9048" }),
            roughness: 1,
            metallic: 0,
            emissive: "#000",
            bump: 0.003 * scale,
            mask: [
                { by: "facing", angle: 1.2, softness: 2, strength: 0.14 },
                { by: "cavities", width: 0.08 * scale, softness: 2, strength: 0.14, combine: "union" },
            ],
        }),
    },
    "worn-edges": {
        description: "Paint chipped to bare metal along edges",
        create: (amount, scale) => ({
            shift: between(-0.42, -0.1, amount),
            opacity: fadeIn(amount),
            frequency: 7 / scale,
            octaves: 6,
            persistence: 0.8,
            colors: ramp({ 46: "#38343000", 49: "#38343090", 51: "#9a9a98", 80: "#cfd0d2" }),
            roughness: 0.38,
            metallic: 1,
            bump: 0.0002 * scale,
            mask: { by: "edges", width: between(0.01, 0.06, amount) * scale, softness: 2, strength: 0.6 },
        }),
    },
    wet: {
        description: "Dark, glossy patches, most on what faces up",
        create: (amount, scale) => ({
            ...spread(amount),
            frequency: 1.8 / scale,
            octaves: 6,
            persistence: 0.7,
            blend: "multiply",
            colors: ramp({ 32: "#c4c4c400", 48: "#c0c0c070", 54: "#b0b1b3" }),
            roughness: 0.08,
            mask: { by: "facing", angle: 1.4, softness: 2.5, strength: 0.1 },
        }),
    },
    detail: {
        description: "Fine grain for close-ups of a blurry texture",
        create: (amount, scale) => ({
            opacity: amount,
            frequency: 40 / scale,
            octaves: 5,
            persistence: 0.85,
            blend: "overlay",
            colors: ramp({ 0: "#303030", 100: "#cfcfcf" }),
            bump: 0.00006 * scale,
        }),
    },
    dissolve: {
        description: "Burns the surface away, shadow included",
        create: (amount, scale) => ({
            ...spread(amount),
            // At full, nothing may be left.
            ...(amount === 1 && { shift: 100 }),
            frequency: 2 / scale,
            octaves: 5,
            persistence: 0.55,
            colors: ramp({ 41: "#00000000", 45.5: "#0a0402", 47.5: "#8a1c04", 49: "#ff6a10", 50: "#ffd070" }),
            cut: 0.5,
            roughness: 1,
            metallic: 0,
            emissive: 2.5,
        }),
    },
};

/** The presets that a layer can start from. */
export const NOISE_LAYER_PRESETS: readonly { readonly name: LayerPresetName; readonly description: string }[] =
    /* @__PURE__ */ Object.entries(RECIPES).map(([name, { description }]) => ({ name: name as LayerPresetName, description }));

/** The options that a preset stands for. */
export function presetOptions(name: LayerPresetName, amount: number, scale: number): NoiseLayerOptions {
    if (typeof name !== "string" || !Object.hasOwn(RECIPES, name)) {
        const names = Object.keys(RECIPES).join(", ");
        throw new RangeError(`Unknown preset ${describeValue(name)}. The layer presets are: ${names}. createPresetMaterial has others.`);
    }
    // Seeds of their own keep the patches of stacked presets apart.
    return { seed: 1 + Object.keys(RECIPES).indexOf(name), ...RECIPES[name].create(amount, scale) };
}
