// Draws the reference pictures that are missing from __tests__/release, and describes the interface if that is missing.
// It never replaces a file: what a release drew stays the reference.
import fs from "node:fs";
import path from "node:path";
import { closeSession, openPage, ROOT, savePng } from "./lib/harness.js";

const FOLDER = path.join(ROOT, "__tests__/release");

try {
    const page = await openPage({ entry: "__tests__/release/page.js" });
    for (const name of await page.evaluate(() => Entry.PICTURE_NAMES)) {
        const file = path.join(FOLDER, "pictures", `${name}.png`);
        if (!fs.existsSync(file)) savePng(file, await page.evaluate((name) => Entry.drawPicture("webgl2", name), name));
    }
    const file = path.join(FOLDER, "interface.json");
    if (!fs.existsSync(file)) fs.writeFileSync(file, `${JSON.stringify(await page.evaluate(() => Entry.describeInterface()), null, 1)}\n`);
} finally {
    await closeSession();
}
