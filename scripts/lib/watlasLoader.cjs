const fs = require("node:fs");
const path = require("node:path");

/**
 * Gives watlas as one module that holds its WebAssembly. As published it imports Node's "module", which stops esbuild and webpack,
 * and fetches its binary from an address that bundling changes. The package's build, webpack and esbuild all use this one function.
 * @returns {string}
 */
module.exports = function watlasModule() {
    const script = require.resolve("watlas");
    const binary = fs.readFileSync(path.join(path.dirname(script), "watlas.wasm")).toString("base64");
    const edits = [
        [/if\(ENVIRONMENT_IS_NODE\)\{const\{createRequire\}=await import\("module"\);.*?\}/, ""],
        [/if\(ENVIRONMENT_IS_NODE\)\{const isNode=.*?throw new Error\("environment detection error"\)\}/, ""],
        [/var _scriptName=import\.meta\.url;/, ""],
        [/new URL\("watlas\.wasm",import\.meta\.url\)\.href/, '"watlas.wasm"'],
        [/var wasmBinary;/, `var wasmBinary=Uint8Array.from(atob("${binary}"),(letter)=>letter.charCodeAt(0));`],
        [/function getBinarySync\(file\)\{/, "$&return wasmBinary;"],
    ];
    const code = edits.reduce(
        (text, [search, replacement]) => {
            if (!search.test(text)) throw new Error(`This version of watlas has no ${search}. Bring ${__filename} up to it.`);
            return text.replace(search, replacement);
        },
        fs.readFileSync(script, "utf8"),
    );
    return `/*! watlas and xatlas, changed to hold the binary.\n${fs.readFileSync(path.join(script, "../../LICENSE"), "utf8")}*/\n${code}`;
};
