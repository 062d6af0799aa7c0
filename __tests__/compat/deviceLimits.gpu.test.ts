// What compat/deviceLimits is there for, shown on a PBRMaterial. That it works is tested in __tests__/deviceLimits.
import { openPage } from "../support/index.js";

let page;
beforeEach(async () => (page = await openPage({ entry: "__tests__/deviceLimits/page.ts" })));
afterEach(() => page.close());

const draw = (look, shadows) => page.evaluate((scene) => Entry.draw("webgpu", scene), { look, shadows });

test("Babylon gives every varying a slot, and the patch leaves other materials so", async () => {
    await draw({ lit: false }, {});
    // The position and the normal; then the shadow's nine, although two of its four cascades are unused.
    expect(await draw("pbr", { cascaded: 1, cascades: 2 })).toMatchObject({ varyings: 2 + 9, packed: false });
});

test.each([
    ["varyings", { plain: 7 }, /output (variable|count)|fragment input/],
    ["textures", { plain: 8, soft: true }, /sampled textures/],
])("Babylon hands WebGPU a pipeline with too many %s", async (_, shadows, error) => {
    await expect(draw("pbr", shadows)).rejects.toThrow(error);
});
