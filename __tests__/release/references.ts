// The reference pictures, which the release drew on SwiftShader.
import fs from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { deviation, pictureDifference, ROOT } from "../support/index.js";

const FOLDER = path.join(ROOT, "__tests__/release/pictures");

export const PICTURE_NAMES = fs.readdirSync(FOLDER).map((file) => path.basename(file, ".png"));

const withoutAlpha = (data) => data.filter((_, i) => i % 4 < 3);

/** Bottom row first, as pixels are read back. */
function readReference(name) {
    const { data, width, height } = PNG.sync.read(fs.readFileSync(path.join(FOLDER, `${name}.png`)));
    const row = 4 * width;
    return withoutAlpha(Float32Array.from(data, (_, i) => data[(height - 1 - Math.floor(i / row)) * row + (i % row)]));
}

/** Holds float RGBA pixels to their reference. `tolerance` is an RMS difference, in levels of 255. */
export function expectReference(name, { data }, tolerance) {
    const reference = readReference(name);
    const drawn = withoutAlpha(data).map((value) => 255 * Math.min(Math.max(value, 0), 1));
    const difference = pictureDifference(drawn, reference);
    if (process.env.NOISE_FIGURES) process.stdout.write(`${expect.getState().currentTestName}: ${difference.toFixed(2)} levels\n`);
    expect(deviation(reference)).toBeGreaterThan(3 * tolerance);
    expect(difference).toBeLessThanOrEqual(tolerance);
}
