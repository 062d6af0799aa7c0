// Importing this opens the page that the tests of outputs, streaks, animation and repeats draw in.
import { openPage } from "../support/index.js";

export let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

export const BOTH = [
    ["uv", "webgl2"],
    ["projected", "webgpu"],
];
export const draw = async (kind, options, view) =>
    (await page.evaluate(([kind, options, view]) => Entry.drawFlat(kind, options, view), [kind, options, view])).n;
export const measure = (kind, options, size, pixels) =>
    page.evaluate(
        async ([kind, options, size, pixels]) =>
            Entry.statistics(await Entry.drawFlat(kind, { ...Entry.ONE_OCTAVE, ...options }, { size, pixels }), size),
        [kind, options, size, pixels],
    );
export const degreesApart = (a, b) => (Math.abs(Math.atan(Math.tan(a - b))) * 180) / Math.PI;
