// As much of glTF's JSON as the export reads or writes.

export interface TextureInfo {
    index: number;
    texCoord?: number;
    extensions?: { KHR_texture_transform?: { texCoord?: number; scale?: number[] } };
}

export interface GltfMaterial {
    name?: string;
    pbrMetallicRoughness?: {
        baseColorFactor?: number[];
        baseColorTexture?: TextureInfo;
        metallicFactor?: number;
        roughnessFactor?: number;
        metallicRoughnessTexture?: TextureInfo;
    };
    normalTexture?: TextureInfo;
    occlusionTexture?: TextureInfo;
    emissiveTexture?: TextureInfo;
    emissiveFactor?: number[];
    alphaMode?: string;
    alphaCutoff?: number;
    doubleSided?: boolean;
    extensions?: Record<string, object>;
}

export interface Primitive {
    attributes: Record<string, number>;
    indices: number;
    mode: number;
    material?: number;
    targets?: Record<string, number>[];
}

export interface GltfNode {
    name?: string;
    children?: number[];
    mesh?: number;
    skin?: number;
    camera?: number;
    translation?: number[];
    rotation?: number[];
    scale?: number[];
    extensions?: Record<string, object>;
}

export interface GltfAnimation {
    name?: string;
    channels: { sampler: number; target: { node?: number; path: string } }[];
    samplers: { input: number; output: number }[];
}

/** The lists, whose entries refer to each other by index. */
export interface GltfLists {
    accessors: object;
    animations: GltfAnimation;
    bufferViews: object;
    cameras: { perspective?: { znear: number; zfar?: number } };
    images: object;
    materials: GltfMaterial;
    meshes: { name: string; primitives: Primitive[]; weights?: number[]; extras?: object };
    nodes: GltfNode;
    samplers: object;
    scenes: { nodes: number[] };
    skins: { joints: number[]; inverseBindMatrices?: number };
    textures: object;
}

export type Gltf = { [List in keyof GltfLists]?: GltfLists[List][] } & {
    buffers?: { byteLength: number }[];
    extensions?: object;
    extensionsUsed?: string[];
    extensionsRequired?: string[];
};

/** Calls `visit` with each key, at any depth, and its value. What users keep under "extras" is not glTF's. */
export function walk(json: object, visit: (key: string, value: object) => void): void {
    for (const [key, value] of Object.entries(json) as [string, unknown][]) {
        if (typeof value !== "object" || !value || key === "extras") continue;
        visit(key, value);
        walk(value, visit);
    }
}

/** A material's references to textures, its extensions' included. */
export function texturesOf(material: GltfMaterial): TextureInfo[] {
    const textures: TextureInfo[] = [];
    walk(material, (key, value) => key.endsWith("Texture") && textures.push(value as TextureInfo));
    return textures;
}

export const uvSetOf = (texture: TextureInfo): number => texture.extensions?.KHR_texture_transform?.texCoord ?? texture.texCoord ?? 0;
