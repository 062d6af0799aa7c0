// Writes the playground's thumbnails, the gallery of the docs and the README's picture. Name "gallery" or "hero" for one of them.
import fs from "node:fs";
import path from "node:path";
import { closeSession, openPage, ROOT } from "./lib/harness.js";

const JOBS = { gallery: "drawGallery", hero: "drawHero" };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
for (const name of names) if (!Object.hasOwn(JOBS, name)) throw new Error(`Unknown picture "${name}". Choose gallery or hero.`);

try {
    const page = await openPage({ entry: "scripts/presets/pictures.js" });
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
