import type { Material } from "@babylonjs/core/Materials/material.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { addNoiseLayer, getNoiseLayers } from "babylon-anisotropic-noise";
import { imagesOf, type Layer, layerOptions } from "./layer.js";

/** Keeps the layers on a model's own materials as the state has them. */
export class Coats {
    /** By their addresses. */
    private readonly textures = new Map<string, Texture>();
    private worn: readonly Layer[] = [];

    /** @param invertY Whether an image's top row lies at the model's V = 1. */
    constructor(
        private readonly materials: readonly Material[],
        private readonly scene: Scene,
        readonly invertY: boolean,
    ) {}

    /** After an error, call it again with the layers that were there. */
    async wear(layers: readonly Layer[]): Promise<void> {
        for (const address of layers.flatMap(imagesOf)) {
            if (!this.textures.has(address)) this.textures.set(address, await this.load(address));
        }
        const before = this.worn;
        this.worn = [];
        for (const material of this.materials) {
            const handles = getNoiseLayers(material);
            for (const handle of handles.splice(layers.length)) handle.dispose();
            layers.forEach((layer, i) => {
                if (layer === before[i]) return;
                const given = layerOptions(layer, (address) => this.textures.get(address));
                // The page has sized the model, so the library must not fit a preset to each material's part of it.
                const options = given.preset ? { scale: 1, ...given } : given;
                if (!handles[i]) addNoiseLayer(material, options);
                else
                    handles[i].set({ ...Object.fromEntries(Object.keys(handles[i].options).map((name) => [name, undefined])), ...options });
            });
        }
        this.worn = layers;
    }

    /** Frees the textures that no layer reads any more. */
    tidy(): void {
        const used = this.worn.flatMap(imagesOf);
        for (const [address, texture] of this.textures) {
            if (used.includes(address)) continue;
            texture.dispose();
            this.textures.delete(address);
        }
    }

    dispose(): void {
        this.worn = [];
        this.tidy();
    }

    private async load(address: string): Promise<Texture> {
        // Babylon would draw a chequerboard in place of a broken image.
        await Object.assign(new Image(), { src: address })
            .decode()
            .catch(() => Promise.reject(new Error("A layer holds an image that cannot be read.")));
        return new Texture(address, this.scene, { invertY: this.invertY, gammaSpace: false });
    }
}
