// Importing this opens the playground with layers on show.
import fs from "node:fs";
import { getSession, mean } from "../support/index.js";
import { click, layered, picture, setControl } from "./drive.js";
import { openPlayground } from "./openPlayground.js";

export const LINKS = JSON.parse(fs.readFileSync(new URL("links.v3.json", import.meta.url), "utf8"));
export const MARKUP = '<img src=x onerror="document.title=1">';
export const WHOLE = [0, 0, 1, 1];
export const [UPPER, LOWER] = [0.3, 0.58].map((top) => [0.44, top, 0.12, 0.12]);

/** Layers that differ only in their colours share one cheap shader. */
export const patches = (color, more) => ({
    octaves: 1,
    colors: [
        { at: 0.45, color: `${color}00` },
        { at: 0.55, color },
    ],
    ...more,
});
export const [WHITE, BLACK] = ["#ffffff", "#000000"];

export let page;
beforeAll(async () => {
    await getSession({ cpuCompositing: true });
    page = await openPlayground({ viewport: { width: 400, height: 700 }, fragment: layered("trapezoid", []), resolution: 0.5 });
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked]).toEqual([]));

export const titles = () => page.locator(".layer .title").allTextContents();
export const press = (index, name) => click(page, `.layer >> nth=${index} >> [aria-label="${name}"]`);
export const open = (index) => click(page, `.layer .choose >> nth=${index}`);
export const tune = (label, value) => setControl(page, label, value, "#layer-controls");
export const shown = (label) => page.locator(`#layer-controls [aria-label="${label}"]`).first().inputValue();
export const brightness = async (part) => mean(await picture(page, part));
/** How much brighter the top of the model is than its bottom. */
export const slope = async () => (await brightness(UPPER)) - (await brightness(LOWER));

export async function copy(what) {
    await page.locator(`#copy-${what}`).dispatchEvent("click");
    await page.locator("#message:not([hidden])", { hasText: "Copied" }).getByLabel("Dismiss").dispatchEvent("click");
    return page.locator("#copied").inputValue();
}
