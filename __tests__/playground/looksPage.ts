// Importing this opens the playground at its first look.
import fs from "node:fs";
import { getSession } from "../support/index.js";
import { click, follow, screenshot, unlit } from "./drive.js";
import { openPlayground, setResolution } from "./openPlayground.js";

export const LINKS = JSON.parse(fs.readFileSync(new URL("links.v1.json", import.meta.url), "utf8"));
export const MARKUP = '<img src=x onerror="document.title=1">';

export const VIEWPORT = { width: 800, height: 520 };
/** For the presets, whose pixels are costly. */
export const COARSE = 0.4;

export let page, opening;
beforeAll(async () => {
    await getSession({ cpuCompositing: true });
    page = await openPlayground({ viewport: VIEWPORT, resolution: COARSE });
    opening = {
        preset: await page.locator("#gallery [aria-pressed=true]").textContent(),
        pixels: await screenshot(page),
        code: await page
            .locator("#copy-code")
            .dispatchEvent("click")
            .then(() => page.locator("#copied:not([hidden])").inputValue()),
        mapping: await page.locator("#mapping").textContent(),
    };
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
});
beforeEach(async () => {
    if ((await page.evaluate(() => devicePixelRatio)) === 1) return;
    // A cheap look first, or the preset would be drawn again in full.
    await follow(page, unlit("trapezoid"));
    await setResolution(page, 1);
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked]).toEqual([]));

export const showTab = (name) => click(page, `[aria-controls=${name}-tab]`);
export const shown = (label) => page.locator(`#controls [aria-label="${label}"]`).first().inputValue();

export async function copy(what) {
    await showTab("export");
    await click(page, `#copy-${what}`);
    const text = await page.locator("#copied:visible").inputValue();
    await page.locator("#message", { hasText: "Copied" }).getByLabel("Dismiss").dispatchEvent("click");
    expect((await page.evaluate(() => navigator.clipboard.readText())).replaceAll("\r\n", "\n")).toBe(text);
    await showTab("look");
    return text;
}
