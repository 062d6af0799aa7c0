// What a layer takes beside the noise's options.
import type { MaskFields, NoiseMask, ResolvedMask } from "../masks/maskOptions.js";
import { choice, type Declarations, number, optionalNumber } from "../options/declaration.js";
import type { NoiseOptions, ResolvedNoiseOptions } from "../options/noiseOptions.js";
import type { ColorStopInput, Rgba } from "../options/stops.js";

/** The most layers that one material can have. */
export const MAX_LAYERS = 8;

/** Each layer option's default, range and meaning. `emissive`, `mask` and `preset` take several kinds of value, and are not here. */
export const NOISE_LAYER_OPTIONS = {
    /** How much of a preset there is, from none to full. */
    amount: { ...number(0.5, { range: [0, 1] }), description: "How much of the preset there is", needs: ["preset"] },
    /** Size of a preset's features. At 1 they suit an object one or two units across. On a smaller model the default is its size. */
    scale: { ...number(1, { range: [1e-4, 1e4], slider: [0.1, 10] }), description: "Size of the preset's features", needs: ["preset"] },
    /** The ramp's colour replaces the material's; multiplies it; or lightens and darkens it, with mid-grey as no change. */
    blend: { ...choice("mix", "multiply", "overlay"), description: "How the colour joins the material's" },
    /** Scales all that the layer does. At 0 the picture is the material's own. */
    opacity: { ...number(1, { range: [0, 1] }), description: "Scales all that the layer does" },
    /** Moves the noise up the ramp, as a mask does. 0.5 takes nearly all of it past the middle. */
    shift: { ...number(0, { range: [-100, 100], slider: [-0.6, 0.6] }), description: "Moves the noise up the ramp" },
    /** Roughness where the layer covers. Unset, the material keeps its own. */
    roughness: { ...optionalNumber([0, 1]), description: "Roughness where it covers" },
    /** 1 makes metal where the layer covers. Unset, the material keeps its own. */
    metallic: { ...optionalNumber([0, 1]), description: "1 is metal where it covers" },
    /** Past this position on the ramp the surface is cut away, and casts no shadow. */
    cut: { ...optionalNumber([0, 1]), description: "Ramp position past which the surface is gone" },
} as const satisfies Declarations;

/** The noise options that shape a whole material, and what a user can do in their place. */
export const NOT_FOR_LAYERS = {
    lit: "The material's own lighting applies",
    displacement: 'Use "bump", or createNoiseMaterial',
    spacing: 'It belongs to "displacement"',
} as const;

export type LayerPresetName = "rust" | "dirt" | "dust" | "snow" | "moss" | "worn-edges" | "wet" | "detail" | "dissolve";

type OwnOptions = MaskFields<typeof NOISE_LAYER_OPTIONS>;
type Optional = "roughness" | "metallic" | "cut";

/** A noise's options, with `mapping: "solid"` as the default, and a layer's own. The alpha of `colors` is how much the layer covers. */
export interface NoiseLayerOptions extends Omit<NoiseOptions, keyof typeof NOT_FOR_LAYERS | keyof OwnOptions>, Partial<OwnOptions> {
    /** One of `NOISE_LAYER_PRESETS`. Other options override it, and `opacity` scales it. */
    preset?: LayerPresetName;
    /** The light given off where the layer covers: a colour, or a number that multiplies the ramp's. Unset, the material keeps its own. */
    emissive?: number | ColorStopInput["color"];
    /** Where the layer gathers. Unset, everywhere. */
    mask?: NoiseMask | readonly NoiseMask[];
}

/** A layer with its preset spelt out and every default filled in. */
export interface ResolvedLayer extends Omit<OwnOptions, Optional | "amount" | "scale">, Partial<Pick<OwnOptions, Optional>> {
    noise: ResolvedNoiseOptions;
    emissive?: number | Rgba;
    masks: ResolvedMask[];
}
