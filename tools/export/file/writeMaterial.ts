import type { Material } from "@babylonjs/core/Materials/material.js";
import type { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { LinesMesh } from "@babylonjs/core/Meshes/linesMesh.js";
import type { BakedLook } from "../maps/bakePart.js";
import { fromSrgb } from "../maps/srgb.js";
import type { Channel, Surface } from "../maps/surface.js";
import type { GlbFile } from "./glbFile.js";
import { type GltfMaterial, type TextureInfo, texturesOf, uvSetOf } from "./gltf.js";

const CLAMP_TO_EDGE = 33071;
const ATLAS_SAMPLER = { magFilter: 9729, minFilter: 9987, wrapS: CLAMP_TO_EDGE, wrapT: CLAMP_TO_EDGE };
const samplers = new WeakMap<GlbFile, number>();

/** What a map holds that changes nothing. */
const NEUTRAL: Record<Channel, number[]> = {
    color: [1, 1, 1, 1],
    finish: [1, 1, 0],
    normal: [0.5, 0.5, 1],
    emission: [0, 0, 0],
    sheen: [0, 0, 0],
};

export const isStandard = (material: Material | null): material is StandardMaterial => material !== null && "specularPower" in material;

function addTexture(file: GlbFile, name: string, png: Uint8Array): TextureInfo {
    if (!samplers.has(file)) samplers.set(file, file.add("samplers", ATLAS_SAMPLER));
    const source = file.add("images", { name, mimeType: "image/png", bufferView: file.addBytes(png) });
    return { index: file.add("textures", { sampler: samplers.get(file), source }) };
}

/**
 * Adds a baked material. A map of one colour becomes a factor.
 * @param kept The extensions of the material itself, such as a clear coat. Their textures move up one UV set, behind the atlas.
 */
export function writeBakedMaterial(file: GlbFile, surface: Surface, look: BakedLook, kept: GltfMaterial["extensions"]): number {
    const { name, backFaceCulling } = surface.material;
    const extensions = structuredClone(kept ?? {});
    for (const texture of texturesOf({ extensions })) {
        texture.texCoord = uvSetOf(texture) + 1;
        delete texture.extensions?.KHR_texture_transform?.texCoord;
    }
    const read = (channel: Channel): { texture?: TextureInfo; factor: number[] } => {
        const map = look.maps[channel];
        if (map?.png) return { texture: addTexture(file, `${name} ${channel}`, map.png), factor: [1, 1, 1, 1] };
        return { factor: map ? map.most.map((value) => value / 255) : NEUTRAL[channel] };
    };
    const linear = (factor: number[]): number[] => factor.slice(0, 3).map((value) => Math.min(fromSrgb(value), 1));
    const [color, finish, normal, emission, sheen] = (["color", "finish", "normal", "emission", "sheen"] as const).map(read);

    delete extensions.KHR_materials_emissive_strength;
    if (look.emissiveStrength > 1) extensions.KHR_materials_emissive_strength = { emissiveStrength: look.emissiveStrength };
    if (surface.isUnlit) extensions.KHR_materials_unlit = {};
    if (look.maps.sheen) {
        const sheenRoughnessFactor = Math.min(Math.max(surface.sheenRoughness ?? 0, 0), 1);
        extensions.KHR_materials_sheen = { sheenColorFactor: linear(sheen.factor), sheenColorTexture: sheen.texture, sheenRoughnessFactor };
    }
    return file.add("materials", {
        name,
        pbrMetallicRoughness: {
            baseColorFactor: [...linear(color.factor), color.factor[3]],
            baseColorTexture: color.texture,
            roughnessFactor: finish.factor[1],
            metallicFactor: finish.factor[2],
            metallicRoughnessTexture: finish.texture,
        },
        occlusionTexture: (look.maps.finish?.least[0] ?? 255) < 255 ? finish.texture : undefined,
        normalTexture: normal.texture,
        emissiveFactor: linear(emission.factor),
        emissiveTexture: emission.texture,
        alphaMode: look.alphaMode,
        alphaCutoff: look.alphaMode === "MASK" ? look.alphaCutoff : undefined,
        doubleSided: !backFaceCulling,
        extensions: Object.keys(extensions).length ? extensions : undefined,
    });
}

/** Mends what Babylon's exporter wrote of a material that needs no baking. */
export function mendMaterial(json: GltfMaterial, material: Material): void {
    const pbr = (json.pbrMetallicRoughness ??= {});
    // It halves a StandardMaterial's colour, which would then be darker than the same material with a layer.
    if (isStandard(material) && !material.disableLighting)
        pbr.baseColorFactor = [...material.diffuseColor.asArray().map(fromSrgb), material.alpha];
    const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);
    pbr.baseColorFactor &&= pbr.baseColorFactor.map(clamp);
    pbr.metallicFactor &&= clamp(pbr.metallicFactor);
    pbr.roughnessFactor &&= clamp(pbr.roughnessFactor);
    json.emissiveFactor &&= json.emissiveFactor.map(clamp);
}

/** Adds a material for a mesh that has none that glTF can hold. glTF's own default is a metal, and Babylon's is not. */
export function writePlainMaterial(file: GlbFile, lines?: LinesMesh): number {
    const baseColorFactor = lines && [...lines.color.asArray().map(fromSrgb), lines.alpha].map((value) => Math.min(value, 1));
    const extensions = lines && { KHR_materials_unlit: {} };
    return file.add("materials", {
        name: lines?.name ?? "default",
        pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0 },
        extensions,
    });
}
