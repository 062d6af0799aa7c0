import { ENGINES, openPage } from "../support/index.js";
import { difference, expectMatch, TOLERANCE } from "./compare.js";
import { SETTINGS } from "./settings.js";

/** Each of page.js's materials, the one that it must match, and the rows that apply to it. */
const SUBJECTS = [
    ["lit", "pbr", Object.keys(SETTINGS)],
    ["layered", "pbr", Object.keys(SETTINGS)],
    ["unlit", "unlit pbr", Object.keys(SETTINGS).filter((row) => SETTINGS[row].unlit)],
];

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/scenes/page.js" })));

describe.each(ENGINES)("on %s", (kind) => {
    const draw = (row, material) => page.evaluate((given) => Entry.drawSetting(...given), [kind, row, material]);
    const references = {};
    const drawReference = (row, model) => (references[`${model}: ${row}`] ??= draw(row, model));

    describe.each(SUBJECTS)("an even grey %s material draws as %s does", (subject, model, rows) => {
        test.each(rows)("%s", async (row) => {
            const [pbr, ours] = [await drawReference(row, model), await draw(row, subject)];
            expect(difference(ours.before, pbr.before)).toBeLessThanOrEqual(TOLERANCE);
            expectMatch(`${kind} ${subject} ${row}`, ours.after, pbr.after, pbr.before);
            expect(ours.messages).toEqual(pbr.messages);
        });
    });
});
