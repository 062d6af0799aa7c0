import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_texture_avif.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_texture_webp.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_anisotropy.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_clearcoat.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_diffuse_transmission.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_dispersion.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_emissive_strength.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_ior.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_iridescence.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_pbrSpecularGlossiness.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_sheen.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_specular.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_transmission.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_unlit.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_materials_volume.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_texture_transform.js";
import { baseName, findSideFile } from "./sideFiles.js";

interface Source {
    source?: number;
}

/** The parts of a glTF file's JSON that concern its materials. */
export interface Gltf {
    extensionsRequired?: string[];
    materials?: object[];
    textures?: (Source & { extensions?: Record<string, Source> })[];
    images?: { uri?: string; name?: string; mimeType?: string }[];
}

/** Babylon would fetch a decoder for these from another host. */
const GPU_FORMAT = /(^data:image\/|^image\/|\.)(ktx2?|basis|vnd-ms\.dds|dds)\b/i;

function dropReferences(owner: object, isDropped: (texture: number) => boolean): void {
    for (const [name, value] of Object.entries(owner)) {
        if (typeof value !== "object" || !value) continue;
        if (name.endsWith("Texture") && isDropped(value.index)) Reflect.deleteProperty(owner, name);
        else dropReferences(value, isDropped);
    }
}

/**
 * Takes the maps that cannot be had out of a file's materials, so that the rest of the model opens. Returns their images' names.
 * @param broken Textures that have failed to decode.
 */
export function dropUnusableMaps(json: Gltf, files: readonly File[], broken: ReadonlySet<number>): string[] {
    const leftOut = new Set<string>();
    dropReferences(json.materials ?? [], (index) => {
        const { source, extensions = {} } = json.textures?.[index] ?? {};
        const at = (extensions.EXT_texture_webp ?? extensions.EXT_texture_avif)?.source ?? source ?? extensions.KHR_texture_basisu?.source;
        const image = json.images?.[at ?? -1];
        const file = typeof image?.uri === "string" && !image.uri.startsWith("data:") ? image.uri : undefined;
        const isCompressed = [image?.mimeType, image?.uri].some((text) => GPU_FORMAT.test(text ?? ""));
        if (image && !isCompressed && !broken.has(index) && (!file || findSideFile(file, files))) return false;
        leftOut.add(file ? baseName(file) : (image?.name ?? `texture ${index}`));
        return true;
    });
    // Without these a model only looks plainer.
    json.extensionsRequired = json.extensionsRequired?.filter((name) => !/material|texture|light|animation_pointer/.test(name));
    return [...leftOut];
}
