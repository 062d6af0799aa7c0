import fs from "node:fs";
import path from "node:path";
import { newOfflinePage } from "../../scripts/lib/browser.js";
import { serveScripts } from "../../scripts/lib/harness.js";
import { getSession, ROOT } from "../support/index.js";

/** Opens a page of the site, its own HTML and entry, without waiting for webpack. */
export async function openSitePage(folder, viewport) {
    const { browser, server } = await getSession();
    server.files.set("/page.html", fs.readFileSync(path.join(ROOT, folder, "index.html")));
    const page = await newOfflinePage(browser, viewport);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`${server.url}/page.html`);
    for (const url of await serveScripts(server, { entry: `${folder}/main.ts` })) await page.addScriptTag({ url });
    return page;
}

/** The input of a Tweakpane row. */
export const control = (page, label) => page.locator(".tp-lblv", { hasText: label }).locator("select, input").first();

/** Waits until the page has finished its work, and returns what it says. */
export async function outcome(page) {
    const status = page.locator("#status.done, #status.failed");
    return { state: await status.getAttribute("class"), text: await status.textContent() };
}
