const fs = require("node:fs");
const path = require("node:path");

/**
 * Gives watlas's script, changed so that `Initialize` takes the binary. As published it imports Node's "module", which stops esbuild
 * and webpack, and can only fetch its binary, from an address that bundling changes. Script and binary must be of one version, so
 * the peer's is exact. The package's build, webpack and esbuild all use this one function.
 * @returns {string}
 */
module.exports = function watlasModule() {
    const script = require.resolve("watlas");
    const edits = [
        [/if\(ENVIRONMENT_IS_NODE\)\{const\{createRequire\}=await import\("module"\);.*?\}/, ""],
        [/if\(ENVIRONMENT_IS_NODE\)\{const isNode=.*?throw new Error\("environment detection error"\)\}/, ""],
        [/var _scriptName=import\.meta\.url;/, ""],
        [/new URL\("watlas\.wasm",import\.meta\.url\)\.href/, '"watlas.wasm"'],
        [/async function\(moduleArg = \{\}\)/, "async function(wasmBinary, moduleArg = {})"],
        [/var wasmBinary;/, ""],
        [/function getBinarySync\(file\)\{/, "$&return wasmBinary;"],
        [/function Initialize\(\)/, "function Initialize(binary)"],
        [/_modulePromise = Module\(\)/, "_modulePromise = Module(binary)"],
    ];
    const code = edits.reduce(
        (text, [search, replacement]) => {
            if (!search.test(text)) throw new Error(`This version of watlas has no ${search}. Bring ${__filename} up to it.`);
            return text.replace(search, replacement);
        },
        fs.readFileSync(script, "utf8"),
    );
    return `/*! watlas's script, changed to be given its binary.\n${fs.readFileSync(path.join(script, "../../LICENSE"), "utf8")}*/\n${code}`;
};
