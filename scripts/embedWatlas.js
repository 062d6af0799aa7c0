// Follows buildModules.js: puts watlas's script into the built export entry, in a form that bundlers take. The binary stays the peer's.
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./lib/paths.js";
import watlasModule from "./lib/watlasLoader.cjs";

const inAtlas = (name) => path.join(ROOT, "dist/tools/export/atlas", name);
const read = (name) => fs.readFileSync(inAtlas(name), "utf8");
const write = (name, text) => fs.writeFileSync(inAtlas(name), text);

const loader = read("loadWatlas.js").replace('"watlas")', '"./watlas.js")');
write("watlas.js", watlasModule());
write("loadWatlas.js", loader);

// Vite's development server leaves a dynamic import's attribute for the browser to refuse. The condition "development" of
// package.json's "imports" therefore gets a static import, which cannot be caught if the peer is missing.
const [binaryImport, specifier] = loader.match(/("watlas\/[^"]+"),\s*\{\s*with: [^}]*\},?\s*\}/);
write("watlasBinary.development.js", `export { default } from ${specifier} with { type: "bytes" };\n`);
write("loadWatlas.development.js", loader.replace(binaryImport, '"./watlasBinary.development.js"').replace(/\/\/# sourceMappingURL.*/, ""));
write("unwrap.js", read("unwrap.js").replace('"./loadWatlas.js"', '"#loadWatlas"'));
