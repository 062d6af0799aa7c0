// Writes the playground's thumbnails, the pictures of presets, layers and bases, and that of the README. Name some of JOBS for only those.
import fs from "node:fs";
import path from "node:path";
import { closeSession, openPage, ROOT, TEST_DATA } from "./lib/harness.js";

const JOBS = { gallery: "drawGallery", solid: "drawSolids", layers: "drawLayers", bases: "drawBases", hero: "drawHero" };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
for (const name of names)
    if (!Object.hasOwn(JOBS, name)) throw new Error(`Unknown picture "${name}". Choose among ${Object.keys(JOBS).join(", ")}.`);
if (names.some((name) => ["solid", "layers"].includes(name)) && !TEST_DATA)
    throw new Error('"solid" and "layers" need NOISE_TEST_DATA. Set it, or name others.');

try {
    const page = await openPage({ entry: "scripts/presets/pictures.js", loaders: true });
    for (const name of names) {
        for (const [file, url] of Object.entries(await page.evaluate((job) => Entry[job](), JOBS[name]))) {
            const bytes = Buffer.from(url.split(",")[1], "base64");
            fs.mkdirSync(path.dirname(path.join(ROOT, file)), { recursive: true });
            fs.writeFileSync(path.join(ROOT, file), bytes);
            console.log(`${file}: ${Math.round(bytes.length / 1024)} KB`);
        }
    }
} finally {
    await closeSession();
}
