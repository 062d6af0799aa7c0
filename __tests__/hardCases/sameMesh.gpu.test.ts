import { deviation, ENGINES, openPage, pictureDifference } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/hardCases/sameMesh.page.ts" })));
afterAll(() => page.close());
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

/** Within a hundredth of the first picture's contrast. */
function expectSame(picture, other) {
    expect(pictureDifference(picture, other)).toBeLessThan(0.01 * deviation(picture));
}

describe.each(ENGINES)("on %s the picture is the same with", (kind) => {
    test.each([
        "an asset container's clones",
        "an asset container's instances",
        "an asset container with cloned materials",
        "clones with a geometry of their own",
        "merged halves",
        "freezeActiveMeshes",
    ])("%s", async (name) => {
        expectSame(...(await page.evaluate(([kind, name]) => Entry.drawChanged(kind, name), [kind, name])));
    });

    test.each(["pixel", "vertex"])("hardware scaling, filtered per %s", async (stage) => {
        expectSame(...(await page.evaluate(([kind, stage]) => Entry.drawScaled(kind, stage), [kind, stage])));
    });
});

test("a standard snapshot on WebGPU replays the picture, and follows the camera and an input", async () => {
    const { live, replayed, liveLater, replayedLater } = await page.evaluate(() => Entry.drawSnapshot());
    expectSame(live, replayed);
    expectSame(liveLater, replayedLater);
    expect(pictureDifference(live, liveLater)).toBeGreaterThan(20);
});
