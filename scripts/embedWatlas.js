// Follows buildModules.js: puts watlas's script into the built export entry, in a form that bundlers take. The binary stays the peer's.
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./lib/paths.js";
import watlasModule from "./lib/watlasLoader.cjs";

const importer = path.join(ROOT, "dist/tools/export/atlas/loadWatlas.js");
fs.writeFileSync(path.join(path.dirname(importer), "watlas.js"), watlasModule());
fs.writeFileSync(importer, fs.readFileSync(importer, "utf8").replace('"watlas")', '"./watlas.js")'));
