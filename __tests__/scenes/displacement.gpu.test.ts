import { ENGINES, openPage } from "../support/index.js";
import { changedPixels } from "./compare.js";
import { PASSES } from "./passes.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/scenes/displacedPage.js" })));

describe.each(ENGINES)("on %s", (kind) => {
    test.each(Object.keys(PASSES))("%s: as if the CPU had moved the vertices", async (row) => {
        const draw = (shape) => page.evaluate((given) => Entry.drawPass(...given), [kind, row, shape]);
        const [moved, round, noise] = [await draw("moved"), await draw("round"), await draw("noise")];
        expect(noise.messages).toEqual([]);
        // The two noises differ in the last digits, so now and then a pixel falls on the other side of an edge.
        const wrong = changedPixels(noise.picture, moved.picture).length;
        const displaced = changedPixels(round.picture, moved.picture).length;
        if (process.env.NOISE_FIGURES) process.stdout.write(`${kind} ${row}: ${wrong} pixels wrong, of ${displaced} displaced\n`);
        expect(displaced).toBeGreaterThan(60);
        expect(wrong).toBeLessThan(0.05 * displaced);
    });

    test("hollows are not blotched by the shadow of the undisplaced shape", async () => {
        const { unshadowed, shadowed, byRoundBall } = await page.evaluate((kind) => Entry.drawSelfShadow(kind), kind);
        const blotches = changedPixels(byRoundBall, unshadowed).length;
        expect(blotches).toBeGreaterThan(100);
        expect(changedPixels(shadowed, unshadowed).length).toBeLessThan(0.1 * blotches);
    });

    test("a disposed material leaves nothing behind", async () => {
        const { rounds } = await page.evaluate((kind) => Entry.countRounds(kind), kind);
        expect(rounds[0]).toMatchObject({ observers: 0, radius: 0, wrapper: null });
        expect(rounds.at(-1)).toEqual(rounds[0]);
    });
});

test.each(["mesh", "instance", "thin instance", "part of a MultiMaterial"])("displaced into view, it is drawn: %s", async (form) => {
    const { flat, raised, moved, swapped } = await page.evaluate((form) => Entry.cull(form), form);
    expect([flat, raised, moved, swapped].map((step) => step.active)).toEqual([false, true, true, false]);
    expect(changedPixels(raised.picture, flat.picture).length).toBeGreaterThan(50);
    expect(changedPixels(swapped.picture, flat.picture)).toEqual([]);
    // In world units, whatever the mesh's scale; the local bounds stay.
    expect([raised.top, moved.top, swapped.top, raised.localTop].map((value) => Math.round(Math.abs(100 * value)))).toEqual([
        1800, 1800, 0, 0,
    ]);
});
