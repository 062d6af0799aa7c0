import fs from "node:fs";
import { ENGINES, openPage } from "../support/index.js";
import { expectReference, PICTURE_NAMES } from "./references.js";

const RELEASED = JSON.parse(fs.readFileSync(new URL("interface.json", import.meta.url), "utf8"));
/** 1% of white, in levels of 255. */
const TOLERANCE = 2.55;

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/release/page.js" })));

test("every picture has a reference", async () => {
    expect((await page.evaluate(() => Entry.PICTURE_NAMES)).sort()).toEqual([...PICTURE_NAMES].sort());
});

describe.each(ENGINES)("on %s, the released picture is drawn", (kind) => {
    test.each(PICTURE_NAMES)("%s", async (name) => {
        expectReference(name, await page.evaluate(([kind, name]) => Entry.drawPicture(kind, name), [kind, name]), TOLERANCE);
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
