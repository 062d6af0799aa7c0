// Rewrites the tables of the manual from the options' declarations.
import fs from "node:fs";
import path from "node:path";
import { importTypeScript } from "../bench/importTypeScript.js";
import { PAGES, readPage } from "./docs/codeBlocks.js";
import { withTables } from "./docs/optionTables.js";
import { ROOT } from "./lib/paths.js";

const MODULES = ["src/options/optionTable.ts", "src/masks/maskOptions.ts", "src/layers/layerOptions.ts", "src/layers/layerPresets.ts"];

const declarations = Object.assign({}, ...(await Promise.all(MODULES.map((file) => importTypeScript(file)))));
for (const page of PAGES) fs.writeFileSync(path.join(ROOT, page), withTables(readPage(page), declarations));
