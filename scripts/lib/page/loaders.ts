import { DracoDecoder, MeshoptCompression } from "@babylonjs/core";
import "@babylonjs/loaders/glTF/index.js";
import "@babylonjs/loaders/OBJ/index.js";
import "@babylonjs/loaders/STL/index.js";

const assets = `${location.origin}/node_modules/@babylonjs/core/assets`;

DracoDecoder.DefaultConfiguration = {
    wasmUrl: `${assets}/Draco/draco_wasm_wrapper_gltf.js`,
    wasmBinaryUrl: `${assets}/Draco/draco_decoder_gltf.wasm`,
    fallbackUrl: `${assets}/Draco/draco_decoder_gltf.js`,
};
MeshoptCompression.Configuration = { decoder: { url: `${assets}/meshopt/meshopt_decoder.js` } };
