import { deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/hardCases/inputs.page.ts" })));
afterAll(() => page.close());
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

const drawFed = (kind, feed) => page.evaluate(([kind, feed]) => Entry.drawFed(kind, feed), [kind, feed]);

test.each(["constants", "expressions of the vertex shader", "expressions of the fragment shader"])(
    "ports fed by %s compile on WebGPU, and match WebGL2",
    async (feed) => {
        const [webgl, webgpu] = [await drawFed("webgl2", feed), await drawFed("webgpu", feed)];
        expect(webgl.ports).toBeGreaterThanOrEqual(16);
        expect(deviation(webgl.n)).toBeGreaterThan(0.2);
        expect(rmsDifference(webgl.n, webgpu.n)).toBeLessThan(0.02);
    },
);

describe.each(ENGINES)("on %s", (kind) => {
    test.each([
        ["octaves", [0, -1, 39, 476, NaN]],
        ["frequency", [0, -1, NaN, Infinity]],
    ])("an input %s that is set out of range gives no NaN pixels, and recovers", async (name, bad) => {
        const values = [4, ...bad, 4];
        const pictures = await page.evaluate((given) => Entry.drawWithValues(...given), [kind, name, values]);
        const isSound = ({ n, covered }) => covered.every(Boolean) && n.every(Number.isFinite);
        expect(values.filter((_, i) => !isSound(pictures[i]))).toEqual([]);
        expect(deviation(pictures[0].n)).toBeGreaterThan(0.5);
        expect(rmsDifference(pictures[0].n, pictures.at(-1).n)).toBeLessThan(1e-3);
    });
});
