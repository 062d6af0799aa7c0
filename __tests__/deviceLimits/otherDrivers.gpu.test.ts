import { openPage, pictureDifference } from "../support/index.js";
import { describeOn, DRIVER_TOLERANCE } from "../drivers/describeOn.js";
import { openInFirefox } from "../drivers/firefox.js";

const ENTRY = "__tests__/deviceLimits/page.ts";
const SCENE = { look: { bump: 0.02 }, shadows: { cascaded: 1, plain: 1 }, extras: ["fog"] };

/** Holds the picture of a packed shader to that of WebGL2 with room for every varying. */
async function expectPacked(draw, device) {
    const [picture, reference] = [await draw(device), await draw("webgl2")];
    expect([picture.packed, reference.packed]).toEqual([true, false]);
    expect(255 * pictureDifference(picture.data, reference.data)).toBeLessThan(DRIVER_TOLERANCE);
}

describe("the oldest Babylon", () => {
    let page;
    beforeAll(async () => (page = await openPage({ entry: ENTRY, oldestBabylon: true })));
    afterAll(() => page.close());
    const draw = (device, scene = SCENE) => page.evaluate((given) => Entry.draw(...given), [device, scene]);

    test.each(["webgpu", "phone"])("draws packed varyings on %s", (device) => expectPacked(draw, device));

    test("skips a mesh with too many textures, with one message", async () => {
        await draw("webgpu", { look: {}, shadows: { plain: 8, soft: true } });
        expect(page.errors.splice(0)).toEqual([expect.stringContaining("maxSampledTexturesPerShaderStage")]);
    });
});

describeOn("firefox", () => {
    let page;
    beforeAll(async () => (page = await openInFirefox(ENTRY)));
    afterAll(() => page?.close());
    const draw = (device) => page.call("draw", device, SCENE);

    test.each(["webgpu", "phone"])("draws packed varyings on %s", (device) => expectPacked(draw, device));
});
