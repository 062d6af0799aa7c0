// Rewrites the tables of the manual from the options' declarations.
import fs from "node:fs";
import { importTypeScript } from "../bench/importTypeScript.js";
import { LAYERS_MANUAL, MANUAL, withLayerTables, withOptionTables } from "./docs/optionTables.js";

const { NOISE_OPTIONS } = await importTypeScript("src/options/optionTable.ts");
fs.writeFileSync(MANUAL, withOptionTables(fs.readFileSync(MANUAL, "utf8"), NOISE_OPTIONS));

const { NOISE_LAYER_OPTIONS } = await importTypeScript("src/layers/layerOptions.ts");
const { NOISE_LAYER_PRESETS } = await importTypeScript("src/layers/layerPresets.ts");
fs.writeFileSync(LAYERS_MANUAL, withLayerTables(fs.readFileSync(LAYERS_MANUAL, "utf8"), NOISE_LAYER_OPTIONS, NOISE_LAYER_PRESETS));
