import { cutOff, follow, unlit } from "./drive.js";
import { settle } from "./openPlayground.js";
import { VIEWPORT, page, showTab } from "./looksPage.js";

test("a finger slides a slider sideways, and scrolls past it without setting it", async () => {
    await follow(page, unlit("trapezoid", { octaves: 1, frequency: 4 }));
    await page.setViewportSize({ width: 400, height: 640 });
    const device = await page.context().newCDPSession(page);
    const row = page.locator("#controls .tp-lblv", { has: page.getByLabel("frequency", { exact: true }) }).first();
    const swipe = async (dx, dy) => {
        await row.evaluate((element) => element.scrollIntoView({ block: "end" }));
        const { x, y, width, height } = await row.locator(".tp-sldv_t").boundingBox();
        const before = await page.evaluate(() => scrollY);
        for (const [type, share] of [
            ["touchStart", 0],
            ["touchMove", 0.5],
            ["touchMove", 1],
        ]) {
            const touchPoints = [{ x: x + width / 2 + share * dx, y: y + height / 2 + share * dy }];
            await device.send("Input.dispatchTouchEvent", { type, touchPoints });
            await settle(page);
        }
        await device.send("Input.dispatchTouchEvent", { type: "touchCancel", touchPoints: [] });
        await settle(page);
        return { scrolled: (await page.evaluate(() => scrollY)) - before, value: Number(await row.locator("input").inputValue()) };
    };
    const [upward, sideways] = [await swipe(0, -100), await swipe(40, 0)];
    await page.setViewportSize(VIEWPORT);
    await settle(page);
    expect([upward.value, sideways.scrolled]).toEqual([4, 0]);
    expect(upward.scrolled).toBeGreaterThan(30);
    expect(sideways.value).toBeGreaterThan(4);
});

test.each([360, 400])("%i pixels wide, nothing is cut off, and the picture and the tabs stay in sight of the controls", async (width) => {
    await follow(page, unlit("trapezoid", { octaves: 1 }));
    await page.setViewportSize({ width, height: 640 });
    for (const tab of ["spectrum", "layers", "export", "look"]) {
        await showTab(tab);
        expect(await cutOff(page)).toEqual([]);
    }
    await page.locator("#controls .tp-fldv_b").last().scrollIntoViewIfNeeded();
    const [view, tabs] = await Promise.all(["#view", "[role=tablist]"].map((selector) => page.locator(selector).boundingBox()));
    expect([view.y, Math.round(tabs.y - view.height)]).toEqual([0, 0]);
    await page.setViewportSize(VIEWPORT);
    await settle(page);
});
