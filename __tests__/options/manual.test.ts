import fs from "node:fs";
import { MANUAL, withOptionTables } from "../../scripts/docs/optionTables.js";
import { NOISE_OPTIONS } from "../../src/index.js";

test("the manual's tables are those of the declarations (node scripts/writeOptionTables.js rewrites them)", () => {
    const manual = fs.readFileSync(MANUAL, "utf8");
    expect(manual).toBe(withOptionTables(manual, NOISE_OPTIONS));
    for (const name of Object.keys(NOISE_OPTIONS)) expect(manual).toContain(`| \`${name}\` |`);
});
