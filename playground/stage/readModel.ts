import "@babylonjs/core/Animations/animatable.js";
import type { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { LoadAssetContainerAsync, type LoadAssetContainerOptions } from "@babylonjs/core/Loading/sceneLoader.js";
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
import { dropUnusableMaps, type Gltf } from "./gltfMaterials.js";
import { embedMaterials } from "./objMaterials.js";
import type { Parts } from "./shapes.js";
import { baseName, findSideFile } from "./sideFiles.js";

/** "glTF" */
const GLB_MAGIC = 0x676c5446;
/** A binary glTF's own header, and that of its first chunk, which is the JSON. */
const GLB_HEADERS_BYTES = 20;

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

const extensionOf = ({ name }: File): string => name.slice(name.lastIndexOf(".")).toLowerCase();

async function load(file: File, scene: Scene, pluginOptions: LoadAssetContainerOptions["pluginOptions"]): Promise<AssetContainer> {
    try {
        return await LoadAssetContainerAsync(file, scene, { pluginExtension: extensionOf(file), pluginOptions });
    } catch (error) {
        throw new Error(String((error as Error).message ?? error).replace(/^Unable to load from .*?: /, ""), { cause: error });
    }
}

async function readGltf(file: File, others: readonly File[], scene: Scene, broken = new Set<number>()): Promise<Parts> {
    const addresses: string[] = [];
    let leftOut: string[] = [];
    const gltf = {
        animationStartMode: 0,
        // The helper would draw the scene a second time, and outlive the model. Glass refracts the lighting instead.
        dontUseTransmissionHelper: true,
        onParsed: ({ json }: { json: Gltf }): void => void (leftOut = dropUnusableMaps(json, others, broken)),
        async preprocessUrlAsync(address: string): Promise<string> {
            const side = findSideFile(address, others);
            if (!side) throw new Error(`It needs the file ${baseName(address)}. Open the two together, or drop their folder.`);
            addresses.push(URL.createObjectURL(side));
            return addresses.at(-1)!;
        },
    };
    try {
        return { container: await load(file, scene, { gltf }), leftOut };
    } catch (error) {
        const texture = Number(/^\/textures\/(\d+)/.exec((error as Error).message)?.[1]);
        if (Number.isNaN(texture) || broken.has(texture)) throw error;
        return await readGltf(file, others, scene, broken.add(texture));
    } finally {
        for (const address of addresses) URL.revokeObjectURL(address);
    }
}

/** Whether a model has materials of its own. What is wrong with its files is left for `readModel` to say. */
export async function bringsMaterials({ main, others }: ModelFiles): Promise<boolean> {
    if (extensionOf(main) === ".obj") return others.some((file) => extensionOf(file) === ".mtl");
    if (extensionOf(main) === ".stl") return false;
    const json = extensionOf(main) === ".glb" ? jsonOfGlb(main) : main.arrayBuffer().then(decodeText);
    return json.then((text) => !!(JSON.parse(text) as Gltf).materials?.length).catch(() => false);
}

/** Reads a .glb, .gltf, .obj or .stl file. Nothing is added to the scene, and nothing is fetched from elsewhere. */
export async function readModel({ main, others }: ModelFiles, scene: Scene): Promise<Parts> {
    if (main.size === 0) throw new Error("It is empty.");
    if (extensionOf(main) === ".stl") return { container: await load(main, scene, {}) };
    if (extensionOf(main) === ".glb") {
        await loadDecoders(await jsonOfGlb(main));
        return readGltf(main, others, scene);
    }
    const source = decodeText(await main.arrayBuffer());
    if (extensionOf(main) === ".gltf") {
        await loadDecoders(source);
        return readGltf(new File([source], main.name), others, scene);
    }
    const { text, leftOut } = await embedMaterials(source, others);
    return { container: await load(new File([text], main.name), scene, {}), leftOut };
}
