// The stored form of a material's layers: the options as they were given, with textures as Babylon saves them.
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { NoiseLayerOptions } from "../src/layers/layerOptions.js";

const VERSION = 1;

/** One layer of one material. Those that were added to a MultiMaterial as one have the same `group`. */
export interface LayerRecord {
    options: NoiseLayerOptions;
    group?: string;
}

export interface SavedLayers {
    formatVersion: number;
    layers: LayerRecord[];
}

/** Babylon clones a plugin by saving and parsing it. A copy made that way shares the textures, which may have no address. */
const originals = new WeakMap<object, BaseTexture>();

/** The options with each texture replaced. */
function mapTextures(options: NoiseLayerOptions, convert: (texture: object) => object): NoiseLayerOptions {
    const convertMask = (mask: unknown): unknown => {
        if (Array.isArray(mask)) return mask.map(convertMask);
        const texture = (mask as { texture?: object } | null)?.texture;
        return texture ? { ...(mask as object), texture: convert(texture) } : mask;
    };
    const { flowMap, mask } = options;
    return { ...options, ...(flowMap && { flowMap: convert(flowMap) }), ...(mask && { mask: convertMask(mask) }) } as NoiseLayerOptions;
}

function saveTexture(texture: BaseTexture): object {
    const saved = (texture.serialize() as object | null) ?? {};
    originals.set(saved, texture);
    return saved;
}

function loadTexture(saved: { name?: string }, scene: Scene, rootUrl: string): BaseTexture {
    const original = originals.get(saved);
    if (original?.getScene() === scene && original.getInternalTexture()) return original;
    const parsed = saved.name === undefined ? null : Texture.Parse(saved, scene, rootUrl);
    if (parsed) return parsed;
    Logger.Warn("Anisotropic noise: a layer's texture was saved without an address or pixels, and is black. Name it before saving.");
    return new Texture(null, scene);
}

export function saveLayers(records: readonly LayerRecord[]): SavedLayers {
    const layers = records.map(({ options, group }) => ({
        options: mapTextures(options, (texture) => saveTexture(texture as BaseTexture)),
        ...(group && { group }),
    }));
    return { formatVersion: VERSION, layers };
}

/** Throws if the layers are damaged, or from a newer release. */
export function loadLayers({ formatVersion, layers }: SavedLayers, scene: Scene, rootUrl: string): LayerRecord[] {
    if (formatVersion > VERSION) {
        throw new Error(`The saved layers have format version ${formatVersion}; this release reads up to ${VERSION}. Update the package.`);
    }
    if (!Array.isArray(layers) || !layers.every((layer) => layer?.options)) throw new Error("The saved layers are damaged.");
    return layers.map(({ options, group }) => ({ options: mapTextures(options, (saved) => loadTexture(saved, scene, rootUrl)), group }));
}
