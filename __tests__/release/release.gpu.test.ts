import fs from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { deviation, ENGINES, openPage, rmsDifference, ROOT } from "../support/index.js";

const FOLDER = path.join(ROOT, "__tests__/release");
const NAMES = fs.readdirSync(path.join(FOLDER, "pictures")).map((file) => path.basename(file, ".png"));
const RELEASED = JSON.parse(fs.readFileSync(path.join(FOLDER, "interface.json"), "utf8"));
/** Of white, RMS. */
const TOLERANCE = 0.01;

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/release/page.js" })));

const withoutAlpha = (data) => data.filter((_, i) => i % 4 < 3);

/** Bottom row first, as pixels are read back. */
function readReference(name) {
    const { data, width, height } = PNG.sync.read(fs.readFileSync(path.join(FOLDER, "pictures", `${name}.png`)));
    const row = 4 * width;
    return withoutAlpha(Float32Array.from(data, (_, i) => data[(height - 1 - Math.floor(i / row)) * row + (i % row)] / 255));
}

test("every picture has a reference", async () => {
    expect((await page.evaluate(() => Entry.PICTURE_NAMES)).sort()).toEqual([...NAMES].sort());
});

describe.each(ENGINES)("on %s, the released picture is drawn", (kind) => {
    test.each(NAMES)("%s", async (name) => {
        const reference = readReference(name);
        const { data } = await page.evaluate(([kind, name]) => Entry.drawPicture(kind, name), [kind, name]);
        const drawn = withoutAlpha(data).map((value) => Math.min(Math.max(value, 0), 1));
        const difference = rmsDifference(drawn, reference);
        if (process.env.NOISE_FIGURES) process.stdout.write(`${kind} ${name}: ${(100 * difference).toFixed(2)}% of white\n`);
        expect(deviation(reference)).toBeGreaterThan(3 * TOLERANCE);
        expect(difference).toBeLessThanOrEqual(TOLERANCE);
    });
});

describe("the released interface", () => {
    let current;
    beforeAll(async () => (current = await page.evaluate(() => Entry.describeInterface())));

    test("keeps its exports", () => {
        expect(current.exports).toEqual(expect.arrayContaining(RELEASED.exports));
    });

    test.each(Object.keys(RELEASED.blocks))("keeps the ports of %s in their places, and its defaults", (name) => {
        const [block, released] = [current.blocks[name], RELEASED.blocks[name]];
        for (const side of ["inputs", "outputs"]) {
            // A port may come to accept more types.
            released[side].forEach((port, i) => expect(`${block[side][i]} `.slice(0, port.length + 1)).toBe(`${port} `));
        }
        const { formatVersion: _version, ...saved } = released.saved;
        expect(block.saved).toMatchObject(saved);
    });

    test("keeps each option's default, and all the values that it took", () => {
        for (const [name, { choices, ...released }] of Object.entries(RELEASED.options)) {
            expect({ [name]: current.options[name] }).toMatchObject({
                [name]: { ...released, ...(choices && { choices: expect.arrayContaining(choices) }) },
            });
        }
    });
});
