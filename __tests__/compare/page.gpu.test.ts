import { PNG } from "pngjs";
import { channel, deviation, pictureDifference, waitUntil } from "../support/index.js";
import { control, openSitePage, outcome } from "./openSitePage.js";

let page, opening;

const figuresOf = async (side) => {
    const read = async (name) => parseFloat(await page.locator(`.card.${side} .${name}`).textContent());
    return { time: await read("time"), error: await read("error"), band: await read("band") };
};

beforeAll(async () => {
    // This makes the view's height even, so that both engines pair the same rows for their derivatives.
    page = await openSitePage("playground/compare", { width: 384, height: 800 });
    opening = { ...(await outcome(page)), left: await figuresOf("left"), right: await figuresOf("right") };
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked]).toEqual([]));

/** The grey levels of a strip of the view, at a share of its width. */
async function strip(share) {
    await page.locator("#view").scrollIntoViewIfNeeded();
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const { x, y, width, height } = await page.locator("#view").boundingBox();
    const clip = { x: x + share * width, y: y + 0.2 * height, width: 30, height: 0.4 * height };
    return channel(PNG.sync.read(await page.screenshot({ clip })));
}

test("it opens on this noise beside Perlin's, with each side's figures", async () => {
    expect(opening.state).toBe("done");
    expect(opening.left.time).toBeGreaterThan(0);
    expect(opening.left.error).toBeLessThan(0.7 * opening.right.error);
    expect(opening.left.band).toBeGreaterThan(95);
    expect(opening.right.band).toBeLessThan(90);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(384);
});

test("dragging the line changes the pixels that it passes, and no others", async () => {
    const before = [await strip(0.05), await strip(0.3)];
    const { x, y, width, height } = await page.locator("#view").boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 5, y + height / 2);
    await page.mouse.up();
    expect(deviation(before[0])).toBeGreaterThan(10);
    expect(pictureDifference(await strip(0.05), before[0])).toBe(0);
    expect(pictureDifference(await strip(0.3), before[1])).toBeGreaterThan(10);
    await page.locator("#divider").press("ArrowRight");
    expect(await page.locator("#divider").getAttribute("aria-valuenow")).toBe("22");
});

test("quick changes end on the last choices, and WebGPU draws what WebGL2 did", async () => {
    const before = await strip(0.05);
    await page.getByLabel("Noise on the right").selectOption("wavelet");
    await control(page, "engine").selectOption("WebGPU");
    await page.getByLabel("Noise on the right").selectOption("simplex");
    expect((await outcome(page)).state).toBe("done");
    expect(await page.locator(".name.right").textContent()).toBe("Babylon simplex");
    expect((await figuresOf("right")).error).toBeGreaterThan(0.6);
    expect(pictureDifference(await strip(0.05), before)).toBeLessThan(2);
});

test("the camera moves, and stops", async () => {
    const before = await strip(0.05);
    await page.locator(".tp-ckbv_w").click();
    await waitUntil("the picture changed", async () => pictureDifference(await strip(0.05), before) > 2);
    await page.locator(".tp-ckbv_w").click();
    const stopped = await strip(0.05);
    expect(pictureDifference(await strip(0.05), stopped)).toBe(0);
});
