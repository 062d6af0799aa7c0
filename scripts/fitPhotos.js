// Fits noise to PNG or JPEG photos and draws each photo beside its fit, into .cache/fits/:
//     node scripts/fitPhotos.js bark.jpg gravel.png
import fs from "node:fs";
import path from "node:path";
import jpeg from "jpeg-js";
import { PNG } from "pngjs";
import { bundle } from "./lib/bundle.js";
import { ROOT } from "./lib/paths.js";

const SIDE = 512;
const OUTPUT = path.join(ROOT, ".cache/fits");

const { createNoiseSampler, fitNoise, rampColor, resolveNoiseOptions } = new Function(
    `${await bundle("src/index.ts", "core")}; return core;`,
)();

function readPhoto(file) {
    const bytes = fs.readFileSync(file);
    if (bytes[0] === 0xff && bytes[1] === 0xd8) return jpeg.decode(bytes);
    if (bytes.toString("latin1", 1, 4) === "PNG") return PNG.sync.read(bytes);
    throw new Error("The file is neither a PNG nor a JPEG.");
}

/** Both painters take a point of the unit square, which covers the largest square in the photo's top left corner. */
function painters(photo) {
    const side = Math.min(photo.width, photo.height);
    const options = fitNoise(photo, { width: photo.width / side });
    const sampler = createNoiseSampler(options);
    const original = (u, v) => {
        const at = 4 * (Math.floor((1 - v) * side) * photo.width + Math.floor(u * side));
        return photo.data.subarray(at, at + 3);
    };
    const { colors } = resolveNoiseOptions(options);
    const fit = (u, v) => {
        const { r, g, b } = rampColor(colors, 0.5 + sampler.value(u, v) / 6);
        return [r, g, b].map((level) => Math.round(255 * level));
    };
    return { options, original, fit };
}

function saveSheet(name, panels, columns) {
    const png = new PNG({ width: columns * SIDE, height: Math.ceil(panels.length / columns) * SIDE });
    png.data.fill(255);
    panels.forEach((paint, panel) => {
        const corner = Math.floor(panel / columns) * SIDE * png.width + (panel % columns) * SIDE;
        for (let y = 0; y < SIDE; y++) {
            for (let x = 0; x < SIDE; x++) png.data.set(paint((x + 0.5) / SIDE, 1 - (y + 0.5) / SIDE), 4 * (corner + y * png.width + x));
        }
    });
    fs.writeFileSync(path.join(OUTPUT, name), PNG.sync.write(png));
    console.log(`Wrote ${path.join(OUTPUT, name)}`);
}

const files = process.argv.slice(2);
const fits = files.flatMap((file) => {
    try {
        const fitted = painters(readPhoto(file));
        fs.mkdirSync(OUTPUT, { recursive: true });
        fs.writeFileSync(path.join(OUTPUT, `${path.basename(file)}.json`), `${JSON.stringify(fitted.options)}\n`);
        return [fitted];
    } catch (error) {
        console.error(`${file}: ${error.message}`);
        return [];
    }
});
if (fits.length) {
    const pairs = fits.flatMap(({ original, fit }) => [original, fit]);
    saveSheet("side-by-side.png", pairs, Math.min(4, pairs.length));
}
if (!files.length) console.error("Usage: node scripts/fitPhotos.js <photo.png or .jpg>...");
process.exitCode = files.length && fits.length === files.length ? 0 : 1;
