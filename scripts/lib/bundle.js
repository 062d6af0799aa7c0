import fs from "node:fs/promises";
import path from "node:path";
import esbuild from "esbuild";
import { ROOT, RUN_FOLDER } from "./paths.js";
import { rememberTextures } from "./rememberTextures.js";
import shaderModule from "./shaderLoader.cjs";
import watlasModule from "./watlasLoader.cjs";

const shaders = {
    name: "shaders",
    setup(build) {
        build.onLoad({ filter: /\.(glsl|wgsl)$/ }, async (file) => ({ contents: shaderModule(await fs.readFile(file.path, "utf8")) }));
    },
};

export const watlas = {
    name: "watlas",
    setup(build) {
        build.onLoad({ filter: /[\\/]watlas\.js$/ }, () => ({ contents: watlasModule() }));
    },
};

/** Webpack's `?url` and `?raw` imports, so that the site's pages bundle here too. */
const assets = {
    name: "assets",
    setup(build) {
        build.onLoad({ filter: /./ }, async ({ path: file, suffix }) => {
            const loader = { "?url": "dataurl", "?raw": "text" }[suffix];
            return loader && { contents: await fs.readFile(file), loader };
        });
    },
};

const fromGlobal = (name, filter, exports = `globalThis.${name}`) => ({
    name,
    setup(build) {
        build.onResolve({ filter }, () => ({ path: name, namespace: name }));
        build.onLoad({ filter: /./, namespace: name }, () => ({ contents: `module.exports = ${exports};` }));
    },
});

/**
 * Bundles a module into the text of a script that defines `globalName`. Imports of Babylon read the global BABYLON.
 * Imports of the package by name read the global AnisotropicNoise, so that a page holds one copy of it.
 */
export async function bundle(entry, globalName) {
    const { outputFiles } = await esbuild.build({
        entryPoints: [path.resolve(ROOT, entry)],
        absWorkingDir: ROOT,
        bundle: true,
        write: false,
        format: "iife",
        target: "es2022",
        globalName,
        logLevel: "silent",
        plugins: [
            shaders,
            watlas,
            assets,
            // Outside tests a bundle may be timed.
            ...(RUN_FOLDER ? [rememberTextures] : []),
            // Each import copies a module's own members, of which Babylon has thousands, but shares those that it inherits.
            fromGlobal("BABYLON", /^@babylonjs\/core($|\/[^?]*$)/, "Object.create(globalThis.BABYLON)"),
            fromGlobal("AnisotropicNoise", /^babylon-anisotropic-noise(\/core)?$/),
        ],
    });
    return outputFiles[0].text;
}
