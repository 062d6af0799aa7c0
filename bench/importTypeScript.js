import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import esbuild from "esbuild";
import { ROOT } from "../scripts/lib/paths.js";

/** Imports a TypeScript module of the checkout into Node, which cannot read it as it is. */
export async function importTypeScript(file) {
    const outfile = path.join(ROOT, ".cache", `${file.replace(/\W+/g, "-")}-${process.pid}.js`);
    await esbuild.build({ entryPoints: [file], absWorkingDir: ROOT, outfile, bundle: true, format: "esm", platform: "node" });
    return import(pathToFileURL(outfile).href).finally(() => fs.rmSync(outfile));
}
