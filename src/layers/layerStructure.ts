import type { OptionName, ResolvedNoiseOptions, TextureLike } from "../options/noiseOptions.js";
import { isInUse, NOISE_OPTIONS } from "../options/optionTable.js";
import type { ResolvedLayer } from "./layerOptions.js";

type DescribeTexture = (texture: TextureLike) => unknown;

function noiseStructure(options: ResolvedNoiseOptions, describeTexture: DescribeTexture): unknown[] {
    return (Object.keys(NOISE_OPTIONS) as OptionName[]).map((name) => {
        const [{ kind, propertyOf }, value] = [NOISE_OPTIONS[name], options[name]];
        if (name === "contrast") return undefined;
        if (kind === "texture") return value && describeTexture(value as TextureLike);
        if (kind === "stops") return Boolean(value);
        if (kind === "spectrum") return options.spectrum?.map((row) => (typeof row === "number" ? 0 : row.length));
        const isContinuous = (kind === "number" || kind === "vector") && !propertyOf;
        return isContinuous ? isInUse(name, options) : value;
    });
}

/** All of a layer that picks its code. Layers that are equal in this run the same programs, with other uniforms. */
export function layerStructure(layer: ResolvedLayer, describeTexture: DescribeTexture): string {
    const { noise, blend, roughness, metallic, emissive, cut } = layer;
    const masks = layer.masks.map((mask) => [
        Object.values(mask).filter((value) => typeof value === "string"),
        "texture" in mask && describeTexture(mask.texture),
    ]);
    const areSet = [roughness, metallic, emissive, cut].map((value) => value !== undefined);
    return JSON.stringify([noiseStructure(noise, describeTexture), blend, areSet, masks]);
}
