import { figure } from "../blocks/figure.js";
import { deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";
import { expectSmooth } from "./smooth.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/solid/closeUp.js" })));

test.each(ENGINES)("up close, smooth noise has no corners in its value, bump or warp, on %s", async (kind) => {
    expectSmooth(kind, await page.evaluate((kind) => Entry.measureCloseUps(kind), kind));
});

test.each(["uv", "solid"])("with %s, linear noise has corners, and smooth noise has its pattern and contrast", async (mapping) => {
    const { kurtosis } = await page.evaluate((mapping) => Entry.curvatureKurtosis("webgl2", { mapping }), mapping);
    expect(figure(`kurtosis of linear ${mapping}`, kurtosis)).toBeGreaterThan(15);

    // The first of three octaves is magnified, and in the second picture none is.
    const draw = (frequency, interpolation) =>
        page.evaluate((options) => Entry.drawFlat("webgl2", options, { pixels: 256 }), { mapping, frequency, octaves: 3, interpolation });
    const [linear, smooth] = [await draw(5, "linear"), await draw(5, "smooth")];
    expect(rmsDifference(linear.n, smooth.n)).toBeGreaterThan(0.005);
    expect(rmsDifference(linear.n, smooth.n)).toBeLessThan(0.08);
    expect(deviation(smooth.n) / deviation(linear.n)).toBeCloseTo(1, 1);
    expect(rmsDifference((await draw(16, "linear")).n, (await draw(16, "smooth")).n)).toBeLessThan(0.0001);
});
