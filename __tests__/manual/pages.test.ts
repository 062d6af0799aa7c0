import fs from "node:fs";
import { LAYERS_MANUAL, MANUAL, withLayerTables, withOptionTables } from "../../scripts/docs/optionTables.js";
import { NOISE_OPTIONS } from "../../src/index.js";
import { NOISE_LAYER_OPTIONS } from "../../src/layers/layerOptions.js";
import { NOISE_LAYER_PRESETS } from "../../src/layers/layerPresets.js";

test("the manual's tables are those of the declarations (node scripts/writeOptionTables.js rewrites them)", () => {
    const manual = fs.readFileSync(MANUAL, "utf8");
    expect(manual).toBe(withOptionTables(manual, NOISE_OPTIONS));
    for (const name of Object.keys(NOISE_OPTIONS)) expect(manual).toContain(`| \`${name}\` |`);
});

test("so are those of layers", () => {
    const manual = fs.readFileSync(LAYERS_MANUAL, "utf8");
    expect(manual).toBe(withLayerTables(manual, NOISE_LAYER_OPTIONS, NOISE_LAYER_PRESETS));
    for (const name of Object.keys(NOISE_LAYER_OPTIONS)) expect(manual).toContain(`| \`${name}\` |`);
});
