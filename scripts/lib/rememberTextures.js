import fs from "node:fs/promises";
import path from "node:path";
import { ROOT } from "./paths.js";

/** The pure functions that make a texture's bytes, by their files. */
const MAKERS = new Map(
    [
        ["src/tiles/tiles.ts", "synthesizeSheet"],
        ["src/tiles/volume.ts", "synthesizeVolume"],
        ["src/colorLut/rampTable.ts", "createRampTable"],
    ].map(([file, name]) => [path.join(ROOT, file), name]),
);

/** Runs in the page. Each caller gets bytes of its own. */
function remember(make) {
    const made = new Map();
    return (...given) => {
        const key = JSON.stringify(given);
        if (!made.has(key)) made.set(key, make(...given));
        return made.get(key).slice();
    };
}

/**
 * An esbuild plugin with which a page computes each texture's bytes once. The package frees them with their last material,
 * so a file of tests would compute the same ones for every case.
 */
export const rememberTextures = {
    name: "remember textures",
    setup(build) {
        build.onLoad({ filter: /(tiles|volume|rampTable)\.ts$/ }, async ({ path: file, suffix }) => {
            const name = !suffix && MAKERS.get(file);
            if (name) return { contents: `${await fs.readFile(file, "utf8")}\n${name} = (${remember})(${name});`, loader: "ts" };
        });
    },
};
