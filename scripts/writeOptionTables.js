// Rewrites the tables of docs/options.md from the options' declarations.
import fs from "node:fs";
import { importTypeScript } from "../bench/importTypeScript.js";
import { MANUAL, withOptionTables } from "./docs/optionTables.js";

const { NOISE_OPTIONS } = await importTypeScript("src/options/optionTable.ts");
fs.writeFileSync(MANUAL, withOptionTables(fs.readFileSync(MANUAL, "utf8"), NOISE_OPTIONS));
