import {
    describeLayer,
    type LayerPresetName,
    NOISE_LAYER_PRESETS,
    NOISE_OPTIONS,
    type NoiseLayerOptions,
    resolveMasks,
    resolveNoiseOptions,
    type TextureLike,
} from "babylon-anisotropic-noise";
import { isRecord, titleCase, type Values } from "../look/control.js";
import { changePlacement, DEFAULT_PLACING, isPlacementOption, type Placement, refusalOf, usableOptions } from "../look/placement.js";

/** A layer as plain data. */
export interface Layer {
    /** Stays the same while the layer is changed and moved. */
    readonly id: number;
    /** Options of `addNoiseLayer`, as JSON. A texture is a data: address. */
    readonly values: Values;
    readonly hidden: boolean;
}

/** Where a layer without a preset starts: patches of one colour. */
export const PLAIN: Values = {
    frequency: 2,
    octaves: 6,
    colors: [
        { at: 0.52, color: "#e8c15a00" },
        { at: 0.55, color: "#e8c15a" },
    ],
};

/** Other kinds of image would make Babylon fetch a decoder. */
const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|webp|avif|gif|bmp);base64,[\w+/=]*$/;

const NO_TEXTURE: TextureLike = { getInternalTexture: () => null };

let lastId = 0;

export const createLayer = (values: Values, hidden = false): Layer => ({ id: ++lastId, values, hidden });

/** A layer to put over these. A second one of a kind gets another seed, or it would only cover the first. */
export function nextLayer(layers: readonly Layer[], preset: LayerPresetName | undefined, placement: Placement): Layer {
    const seeds = layers.filter(({ values }) => values.preset === preset).map((layer) => spellOut(layer).seed ?? 1);
    const seed = seeds.length > 0 && { seed: (Math.max(...seeds) + NOISE_LAYER_PRESETS.length) >>> 0 };
    return createLayer({ ...(preset ? { preset } : PLAIN), ...seed, ...placement });
}

export const titleOfLayer = ({ values }: Pick<Layer, "values">): string => titleCase(String(values.preset ?? "plain noise"));

/** A layer after a change. `undefined` takes a value back to its preset's, or to its default. */
export function changeLayer(layer: Layer, change: Values): Layer {
    return { ...layer, values: changePlacement(layer.values, change) };
}

/** The option `mask` in its longest form. */
export function masksOf(mask: unknown): Values[] {
    return [mask ?? []].flat().map((one) => (isRecord(one) ? one : { by: one }));
}

/** How a layer lies on the model. */
export function placementOf(values: Values): Placement {
    return { mapping: "solid", ...Object.fromEntries(Object.entries(values).filter(([name]) => isPlacementOption(name))) };
}

/**
 * What `addNoiseLayer` is given. Values that the mapping refuses are set aside, and so is a mask that still waits for its image.
 * @param textureAt Makes what stands for an embedded image.
 */
export function layerOptions({ values }: Layer, textureAt: (address: string) => unknown): NoiseLayerOptions {
    const withTexture = (owner: Values, name: string): Values => {
        const address = owner[name];
        if (address === undefined) return owner;
        if (typeof address !== "string" || !EMBEDDED_IMAGE.test(address)) {
            throw new Error(`A layer's ${name} is not an embedded PNG, JPEG, WebP, AVIF, GIF or BMP image.`);
        }
        return { ...owner, [name]: textureAt(address) };
    };
    const unplaced = Object.entries(values).filter(([name]) => !isPlacementOption(name));
    const { mapping, ...usable } = usableOptions(Object.fromEntries(unplaced), placementOf(values));
    const masks = masksOf(values.mask).filter(({ by, texture }) => by !== "texture" || texture !== undefined);
    return {
        ...(values.preset !== undefined && { preset: values.preset }),
        ...withTexture(usable, "flowMap"),
        ...("mapping" in values && { mapping: mapping ?? values.mapping }),
        ...("mask" in values && { mask: masks.map((mask) => withTexture(mask, "texture")) }),
    } as NoiseLayerOptions;
}

/** A layer's options with its preset spelt out. Throws if they are not allowed. Its textures are not real. */
export function spellOut(layer: Layer): NoiseLayerOptions {
    return describeLayer(layerOptions(layer, () => NO_TEXTURE));
}

/** Whether a layer gathers on edges or in cavities, which have to be found first. */
export function needsCreases(layer: Layer): boolean {
    return resolveMasks(spellOut(layer).mask).some(({ by }) => by === "edges" || by === "cavities");
}

/** The addresses of a layer's images. */
export function imagesOf(layer: Layer): string[] {
    const addresses: string[] = [];
    layerOptions(layer, (address) => addresses.push(address));
    return addresses;
}

/** Throws unless all of a layer is allowed. Values that are set aside count too, as they have controls and may come back. */
export function checkLayer(layer: Layer): Layer {
    spellOut(layer);
    resolveMasks(masksOf(layer.values.mask).map((mask) => (mask.by === "texture" ? { ...mask, texture: NO_TEXTURE } : mask)));
    for (const [name, value] of Object.entries(layer.values)) {
        if (!Object.hasOwn(NOISE_OPTIONS, name) || name === "flowMap") continue;
        const needsFlat = refusalOf(name, { ...DEFAULT_PLACING, mapping: "solid" }) || name === "spectrum";
        const isAside = isPlacementOption(name) || usableOptions({ [name]: value }, placementOf(layer.values))[name] !== value;
        if (isAside) resolveNoiseOptions({ mapping: needsFlat ? "projected" : "solid", [name]: value });
    }
    return layer;
}
