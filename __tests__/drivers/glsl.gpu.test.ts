import { spawnSync } from "node:child_process";
import { findGlslang } from "../../scripts/lib/programs.js";
import { PICTURE_NAMES } from "../release/references.js";
import { openPage } from "../support/index.js";
import { describeOn } from "./describeOn.js";
import { fetchesIn, lacksHighp, structsIn } from "./glslHazards.js";

const STOCK_EXPORT = "the stock export of fabric";
const NAMES = [...PICTURE_NAMES, STOCK_EXPORT];

let page, babylonStructs;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/drivers/glsl.page.js" });
    babylonStructs = structsIn(await page.evaluate(() => Entry.babylonGlsl())).map(({ name }) => name);
});

const captured = {};
const shadersOf = (name) =>
    (captured[name] ??=
        name === STOCK_EXPORT
            ? page.evaluate(() => Entry.shadersOfStockExport("fabric"))
            : page.evaluate((name) => Entry.shadersOfPicture(name), name));

describe.each(NAMES)("in the GLSL of %s", (name) => {
    test("every number in a struct of ours is highp", async () => {
        const ours = (await shadersOf(name))
            .flatMap(({ source }) => structsIn(source))
            .filter((struct) => !babylonStructs.includes(struct.name));
        expect(ours).not.toEqual([]);
        expect(ours.flatMap((struct) => struct.members.filter(lacksHighp).map((member) => `${struct.name}: ${member}`))).toEqual([]);
    });

    test("no fetch of ours takes derivatives", async () => {
        const ours = (await shadersOf(name))
            .flatMap(({ source }) => fetchesIn(source))
            .filter(({ within, sampler }) => /noise/i.test(within + sampler));
        // The other bases have no texture under a straight ramp.
        if (!/perlin|cell-/.test(name)) expect(ours).not.toEqual([]);
        expect(ours.filter((fetch) => fetch.isImplicit)).toEqual([]);
    });
});

describeOn("glslang", () => {
    /** What the validator has against a shader; nothing if it accepts it. */
    function objectionsTo({ source, stage }) {
        const { status, stdout } = spawnSync(findGlslang(), ["--stdin", "-S", stage], { input: source, encoding: "utf8" });
        return status === 0 ? [] : [`${stage}: ${stdout}`];
    }

    test.each(NAMES)("accepts %s", async (name) => {
        expect(new Set((await shadersOf(name)).map(({ stage }) => stage))).toEqual(new Set(["vert", "frag"]));
        expect((await shadersOf(name)).flatMap(objectionsTo)).toEqual([]);
    });

    test("refuses the same shader with a fault in it", async () => {
        const { source, stage } = (await shadersOf("marble")).at(-1);
        expect(objectionsTo({ source: `${source}\nfloat wrong() { return 1; }`, stage })).toEqual([expect.stringContaining("ERROR")]);
    });
});
