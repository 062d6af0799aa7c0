import type { Material } from "@babylonjs/core/Materials/material.js";
import { isHeadless } from "../compat/headless.js";
import { MAX_LAYERS } from "../src/layers/layerOptions.js";
import type { StackProgram } from "./stackProgram.js";

/** Textures that Babylon binds unasked: a table of the BRDF and the environment, and for OpenPBR a noise too. */
const HIDDEN_TEXTURES = { standard: 0, pbr: 2, openpbr: 3 };
/** Varyings of a lit material with a normal map, in a scene without shadows. */
const OWN_VARYINGS = 7;

const refuse = (material: Material, need: string, wayOut: string): RangeError =>
    new RangeError(`The material ${JSON.stringify(material.name)} cannot take this layer: ${need}. ${wayOut}`);

export function checkLayerCount(material: Material, count: number): void {
    if (count > MAX_LAYERS)
        throw refuse(material, `it would have ${count}, and the limit is ${MAX_LAYERS}`, "Dispose one, or bake some with exportGlb.");
}

/**
 * Throws if a stack cannot fit beside what the material has itself. Lights and shadows differ from mesh to mesh, and are weighed
 * when its shader is made.
 * @param ownTextures How many maps the material has without layers.
 */
export function checkDeviceLimits(material: Material, ownTextures: number, { linked }: StackProgram): void {
    const engine = material.getScene().getEngine();
    if (isHeadless(engine)) return;
    if ("webGLVersion" in engine && engine.webGLVersion === 1)
        throw refuse(material, "the engine is WebGL1", "Layers need WebGL2 or WebGPU.");

    const { maxTexturesImageUnits, maxVaryingVectors } = engine.getCaps();
    const textures = ownTextures + HIDDEN_TEXTURES[linked.kind] + linked.fragment.textures.length;
    if (textures > maxTexturesImageUnits) {
        const wayOut = "Give its layers fewer textures or the same mapping, or dispose one.";
        throw refuse(material, `it would read ${textures} textures, and the device's limit is ${maxTexturesImageUnits}`, wayOut);
    }
    // Ours are vec3s, which are packed four to three slots where room is short.
    const varyings = OWN_VARYINGS + Math.ceil(0.75 * linked.varyings.length) + Number(linked.readsColors);
    if (varyings > maxVaryingVectors) {
        const wayOut = 'Give its layers the same mapping, best "solid", or dispose one.';
        throw refuse(material, `it would need ${varyings} varyings, and the device's limit is ${maxVaryingVectors}`, wayOut);
    }
}
