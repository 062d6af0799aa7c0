import fs from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";

/** Saves float RGBA pixels (0 to 1, bottom row first) as an upright PNG, opaque unless `alpha` is set. */
export function savePng(file, { data, width, height }, { alpha = false } = {}) {
    const png = new PNG({ width, height });
    const bytes = Uint8ClampedArray.from(data, (value, i) => (i % 4 === 3 && !alpha ? 255 : value * 255));
    const row = width * 4;
    for (let y = 0; y < height; y++) png.data.set(bytes.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, PNG.sync.write(png));
}
