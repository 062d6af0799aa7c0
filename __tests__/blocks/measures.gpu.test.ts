import { openPage, pictureDifference } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

const SIDE = 16;
const image = (valueAt, isDrawn = true) => ({
    n: Float32Array.from({ length: SIDE * SIDE }, (_, i) => valueAt(i)),
    covered: new Uint8Array(SIDE * SIDE).fill(Number(isDrawn)),
    width: SIDE,
    height: SIDE,
});
const WAVES = image((i) => Math.sin((i % SIDE) / 4) + Math.cos(Math.floor(i / SIDE) / 4));

/** The measures that give a number for a picture, rather than an error or NaN. */
const acceptedBy = (picture) =>
    page.evaluate(
        ([picture, other]) => {
            const measures = {
                worstKink: () => Entry.worstKink(picture),
                statistics: () => Entry.statistics(picture, 1).contrast,
                rms: () => Entry.rms(other.n, picture.n),
                compareFloor: () => Entry.compareFloor(picture.n, other.n).error,
            };
            return Object.keys(measures).filter((name) => {
                try {
                    return !Number.isNaN(measures[name]());
                } catch {
                    return false;
                }
            });
        },
        [picture, WAVES],
    );

test("every measure takes a picture", async () => {
    expect(await acceptedBy(WAVES)).toEqual(["worstKink", "statistics", "rms", "compareFloor"]);
    expect(pictureDifference(WAVES.n, WAVES.n)).toBe(0);
});

test.each([
    ["black", image(() => -3)],
    ["evenly grey", image(() => 0)],
    ["undrawn", image(() => -3, false)],
    ["NaN at one pixel", image((i) => (i === 40 ? NaN : WAVES.n[i]))],
])("no measure takes a picture that is %s", async (_, picture) => {
    expect(await acceptedBy(picture)).toEqual([]);
    expect(() => pictureDifference(picture.n, picture.n)).toThrow(/The picture/);
});

test("a black mesh on a clear background is no picture", () => {
    const rgba = Float32Array.of(0, 0, 0, 0, 0, 0, 0, 1);
    expect(() => pictureDifference(rgba, rgba)).toThrow(/blank/);
});

test("a picture that is mostly black has no kink to find", async () => {
    expect(await acceptedBy(image((i) => (i < 3 * SIDE ? WAVES.n[i] : -3)))).not.toContain("worstKink");
});
