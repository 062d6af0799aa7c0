import { DracoDecoder } from "@babylonjs/core/Meshes/Compression/dracoDecoder.js";
import { MeshoptCompression } from "@babylonjs/core/Meshes/Compression/meshoptCompression.js";
import dracoBinary from "@babylonjs/core/assets/Draco/draco_decoder_gltf.wasm?url";
import dracoScript from "@babylonjs/core/assets/Draco/draco_wasm_wrapper_gltf.js?url";
import meshoptScript from "@babylonjs/core/assets/meshopt/meshopt_decoder.js?url";

async function download(address: string): Promise<ArrayBuffer> {
    const response = await fetch(address).catch(() => undefined);
    if (!response?.ok) throw new Error(`${address} failed to load (${response ? `status ${response.status}` : "no answer"}).`);
    return response.arrayBuffer();
}

const addressOf = (...script: BlobPart[]): string => URL.createObjectURL(new Blob(script, { type: "text/javascript" }));

/** Downloads a script, sees it run in a worker, and returns the address of a copy that needs no network. */
async function workerScript(address: string): Promise<string> {
    const script = await download(address);
    const trial = addressOf(script, "\n;postMessage(true);");
    const worker = new Worker(trial);
    try {
        await new Promise((resolve, reject) => {
            worker.onmessage = resolve;
            worker.onerror = (event): void => {
                event.preventDefault();
                reject(new Error(`${address} failed to run in a worker (${event.message ?? "the page may not start one"}).`));
            };
        });
    } finally {
        worker.terminate();
        URL.revokeObjectURL(trial);
    }
    return addressOf(script);
}

async function loadDraco(): Promise<void> {
    const wasmBinary = await download(dracoBinary);
    if (!WebAssembly.validate(wasmBinary)) throw new Error(`${dracoBinary} is not WebAssembly.`);
    DracoDecoder.DefaultConfiguration = { wasmUrl: await workerScript(dracoScript), wasmBinaryUrl: dracoBinary, wasmBinary, numWorkers: 1 };
}

async function loadMeshopt(): Promise<void> {
    MeshoptCompression.Configuration = { decoder: { url: await workerScript(meshoptScript) } };
}

const DECODERS = [
    { name: "Draco", extension: "KHR_draco_mesh_compression", load: loadDraco, isLoaded: false },
    { name: "meshopt", extension: "EXT_meshopt_compression", load: loadMeshopt, isLoaded: false },
];

/**
 * Loads our copies of the decoders that a glTF file's JSON mentions. Left to itself Babylon waits for ever on a worker that fails
 * to start, and never tries a failed download again.
 */
export async function loadDecoders(gltfText: string): Promise<void> {
    for (const decoder of DECODERS) {
        if (decoder.isLoaded || !gltfText.includes(decoder.extension)) continue;
        try {
            await decoder.load();
            decoder.isLoaded = true;
        } catch (error) {
            throw new Error(`It needs the ${decoder.name} decoder, but ${(error as Error).message}`, { cause: error });
        }
    }
}
