declare module "watlas/dist/watlas.wasm?*" {
    const binary: Uint8Array | string;
    export default binary;
}
