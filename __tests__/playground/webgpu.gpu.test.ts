import { deviation, pictureDifference } from "../support/index.js";
import { choose, click, drop, follow, layered, linkTo, screenshot, setControl, unlit } from "./drive.js";
import { openPlayground } from "./openPlayground.js";
import { BRIGHT, comb, expectNoiseOn, gltf, QUAD, WHOLE } from "./samples.js";

// Apart from the other files, as only the slower compositor shows a WebGPU canvas.
let page;
beforeAll(async () => {
    page = await openPlayground({ viewport: { width: 320, height: 460 }, fragment: unlit("trapezoid", BRIGHT) });
});
beforeEach(async () => {
    if (await page.locator("#easel").isVisible()) await click(page, "#paint-clear");
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked]).toEqual([]));
afterEach(() => expect(page.warnings.filter((text) => /WebGPU|WGSL/.test(text))).toEqual([]));

async function onWebGpu(fragment) {
    await follow(page, fragment);
    await choose(page, "Engine", "WebGPU");
}

test.each([
    ["a lit look, split", linkTo({ look: { source: "options", values: { octaves: 2 } }, model: "floor", split: "filter" })],
    ["layers", layered("trapezoid", [{ preset: "rust", octaves: 2, mask: [] }])],
])("it draws what WebGL2 does: %s", async (_, fragment) => {
    await choose(page, "Engine", "WebGL2");
    await follow(page, fragment);
    const before = await screenshot(page, WHOLE);
    await choose(page, "Engine", "WebGPU");
    expect(await page.evaluate(() => !!document.querySelector("#view canvas").getContext("webgpu"))).toBe(true);
    expect(pictureDifference(await screenshot(page, WHOLE), before)).toBeLessThan(0.2 * deviation(before));
});

test("an animation waits for a GPU that has fallen behind, and for a bake", async () => {
    await onWebGpu(unlit("trapezoid", { clock: true, octaves: 1 }));
    const { behind, baking, after } = await page.evaluate(async () => {
        const { onSubmittedWorkDone } = GPUQueue.prototype;
        const ticks = async (count) => {
            while (count--) await new Promise(requestAnimationFrame);
        };
        const gpu = Promise.withResolvers();
        let frames = 0;
        GPUQueue.prototype.onSubmittedWorkDone = () => (frames++, gpu.promise);
        while (!frames) await ticks(1);
        await ticks(12);
        const behind = frames;

        const button = document.querySelector("#bake-tile");
        document.querySelector("#bake-size").value = "256";
        button.click();
        gpu.resolve();
        while (button.disabled) await new Promise((resolve) => setTimeout(resolve));
        const baking = frames - behind;
        await ticks(3);
        GPUQueue.prototype.onSubmittedWorkDone = onSubmittedWorkDone;
        return { behind, baking, after: frames - behind - baking };
    });
    expect(behind).toBeLessThanOrEqual(4);
    // One frame may come between the bake's end and the loop's next look.
    expect(baking).toBeLessThanOrEqual(1);
    expect(after).toBeGreaterThan(0);
    await page.getByLabel("Dismiss").dispatchEvent("click");
    await setControl(page, "clock", false);
});

test("a triangle fan, which it lacks, is drawn and painted", async () => {
    await onWebGpu(unlit("trapezoid", BRIGHT));
    const fan = [0, 1, 2, 5, 5, 5].flatMap((corner) => QUAD.slice(3 * corner, 3 * corner + 3));
    await drop(page, ["fan.gltf", gltf("fan.bin", 6)], ["fan.bin", Buffer.from(Float32Array.from(fan).buffer)]);
    await expectNoiseOn(page, "fan.gltf");
    expect(await comb(page, [0.3, 0.5], [0.7, 0.5])).toBeGreaterThan(2);
});
