import "@babylonjs/core/Animations/animatable.js";
import type { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_mesh_gpu_instancing.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_meshopt_compression.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_draco_mesh_compression.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_mesh_quantization.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import "@babylonjs/loaders/glTF/glTFFileLoader.js";
import "@babylonjs/loaders/OBJ/objFileLoader.js";
import "@babylonjs/loaders/STL/stlFileLoader.js";
import { decodeText } from "babylon-anisotropic-noise";
import type { ModelFiles } from "../state/state.js";
import { loadDecoders } from "./decoders.js";

interface Gltf {
    extensionsRequired?: string[];
    meshes?: { primitives?: { material?: number }[] }[];
}

/** "glTF" */
const GLB_MAGIC = 0x676c5446;
/** A binary glTF's own header, and that of its first chunk, which is the JSON. */
const GLB_HEADERS_BYTES = 20;

/** The noise replaces a model's materials, so their images, and the decoders for those, are never needed. */
function dropMaterials({ json }: { json: Gltf }): void {
    for (const { primitives = [] } of json.meshes ?? []) for (const primitive of primitives) delete primitive.material;
    json.extensionsRequired = json.extensionsRequired?.filter((name) => !/material|texture|light|animation_pointer/.test(name));
}

function findSideFile(address: string, files: readonly File[]): File {
    const name = decodeURIComponent(address).split(/[/\\]/).pop()!;
    const file = files.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
    if (!file) throw new Error(`It needs the file ${name}. Open the two together, or drop their folder.`);
    return file;
}

/** Checks the header too: Babylon reports a short or foreign file by the array that it failed to make. */
async function jsonOfGlb(file: File): Promise<string> {
    const header = new DataView(await file.slice(0, GLB_HEADERS_BYTES).arrayBuffer());
    if (header.byteLength < 12 || header.getUint32(0) !== GLB_MAGIC) throw new Error("It is not a binary glTF file.");
    const length = header.getUint32(8, true);
    if (length > file.size) throw new Error(`It is cut short: it has ${file.size} of its ${length} bytes.`);
    if (header.byteLength < GLB_HEADERS_BYTES) throw new Error("It holds only a header.");
    const jsonLength = header.getUint32(12, true);
    return file.slice(GLB_HEADERS_BYTES, GLB_HEADERS_BYTES + jsonLength).text();
}

/** Reads a .glb, .gltf, .obj or .stl file. Nothing is added to the scene, and nothing is fetched from elsewhere. */
export async function readModel({ main, others }: ModelFiles, scene: Scene): Promise<AssetContainer> {
    if (main.size === 0) throw new Error("It is empty.");
    const pluginExtension = main.name.slice(main.name.lastIndexOf(".")).toLowerCase();
    const isText = pluginExtension === ".gltf" || pluginExtension === ".obj";
    const file = isText ? new File([decodeText(await main.arrayBuffer())], main.name) : main;
    if (pluginExtension === ".glb") await loadDecoders(await jsonOfGlb(file));
    if (pluginExtension === ".gltf") await loadDecoders(await file.text());
    const addresses: string[] = [];
    const preprocessUrlAsync = async (address: string): Promise<string> => {
        addresses.push(URL.createObjectURL(findSideFile(address, others)));
        return addresses.at(-1)!;
    };
    try {
        const gltf = { onParsed: dropMaterials, preprocessUrlAsync, animationStartMode: 0 };
        return await LoadAssetContainerAsync(file, scene, { pluginExtension, pluginOptions: { gltf, obj: { skipMaterials: true } } });
    } catch (error) {
        throw new Error(String((error as Error).message ?? error).replace(/^Unable to load from .*?: /, ""), { cause: error });
    } finally {
        for (const address of addresses) URL.revokeObjectURL(address);
    }
}
