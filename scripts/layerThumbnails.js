// Draws the playground's thumbnail of each layer preset: `node scripts/layerThumbnails.js [preset...]`.
import fs from "node:fs";
import path from "node:path";
import { follow, layered, setControl } from "../__tests__/playground/drive.js";
import { openPlayground, settle } from "../__tests__/playground/openPlayground.js";
import { closeSession, getSession, ROOT } from "./lib/harness.js";

const FOLDER = path.join(ROOT, "playground/thumbnails/layers");
const SIZE = 192;
/** Those that are too slight to see in a small picture as they come. */
const STRONGER = { detail: { amount: 1, scale: 5 }, "worn-edges": { amount: 0.55 }, dirt: { amount: 0.6 } };

try {
    await getSession({ cpuCompositing: true });
    const page = await openPlayground({ viewport: { width: 2 * SIZE, height: 600 }, fragment: layered("gear", []) });
    const buttons = page.locator("#palette button");
    const names = (await buttons.allTextContents()).map((title) => title.toLowerCase().replaceAll(" ", "-"));
    const wanted = process.argv.length > 2 ? process.argv.slice(2) : names;
    await page.addStyleTag({ content: `#view { height: ${2 * SIZE}px !important } #view::after { display: none }` });
    fs.mkdirSync(FOLDER, { recursive: true });
    for (const preset of wanted) {
        await follow(page, layered("gear", []));
        await buttons.nth(names.indexOf(preset)).dispatchEvent("click");
        await settle(page);
        for (const [name, value] of Object.entries(STRONGER[preset] ?? {})) await setControl(page, name, value, "#layer-controls");
        const { y } = await page.locator("#view").boundingBox();
        const clip = { x: 0.4 * SIZE, y: y + 0.18 * SIZE, width: SIZE, height: SIZE };
        await page.screenshot({ path: path.join(FOLDER, `${preset}.jpg`), clip, quality: 85 });
    }
} finally {
    await closeSession();
}
