import { openBrowser, newOfflinePage } from "./browser.js";
import { bundle } from "./bundle.js";
import { oncePerRun } from "./oncePerRun.js";
import { ROOT, TEST_DATA } from "./paths.js";
import { startServer } from "./server.js";

export { ROOT, TEST_DATA } from "./paths.js";
export { savePng } from "./png.js";

let session;

async function startSession(options) {
    const browser = await openBrowser(options);
    const server = await startServer({ "/": ROOT, "/data/": TEST_DATA });
    server.files.set("/blank.html", '<!doctype html><meta charset="utf-8"><body style="margin: 0">');
    return { browser, server };
}

/**
 * The process's one browser and server. The first call starts them, with its options for openBrowser.
 * The server has the checkout at / and the test data at /data/.
 */
export function getSession(options) {
    return (session ??= startSession(options));
}

/** Closes the browser and the server. */
export async function closeSession() {
    const closing = await session?.catch(() => undefined);
    session = undefined;
    await Promise.all([closing?.browser.close(), closing?.server.close()]);
}

/**
 * Has the server serve the scripts of a page with the globals BABYLON, AnisotropicNoise and Harness (see page/index.ts).
 * Returns their addresses, in the order to load them.
 * @param {object} [options]
 * @param {string} [options.entry] A further module, relative to the checkout; its exports become the global Entry.
 * @param {boolean} [options.loaders] Adds Babylon's file loaders, with local Draco and meshopt decoders.
 * @param {boolean} [options.editor] Adds the Node Material Editor, as the global NODEEDITOR.
 * @param {boolean} [options.noise] False leaves this package out.
 * @param {boolean} [options.oldestBabylon] Takes the oldest Babylon that the package supports, not the newest.
 */
export async function serveScripts(server, { entry, loaders = false, editor = false, noise = true, oldestBabylon = false } = {}) {
    const bundled = async (file, globalName) => {
        const url = `/bundles/${file.replace(/\W+/g, "-")}.js`;
        if (!server.files.has(url)) server.files.set(url, await oncePerRun(url, () => bundle(file, globalName)));
        return url;
    };
    const scripts = await Promise.all([
        oldestBabylon ? bundled("node_modules/babylon-core-oldest/index.js", "BABYLON") : "/node_modules/babylonjs/babylon.js",
        loaders && bundled("scripts/lib/page/loaders.ts", "Loaders"),
        editor && "/node_modules/@babylonjs/node-editor/dist/babylon.nodeEditor.js",
        noise && bundled("index.ts", "AnisotropicNoise"),
        bundled("scripts/lib/page/index.ts", "Harness"),
        entry && bundled(entry, "Entry"),
    ]);
    return scripts.filter(Boolean);
}

/** Opens an offline page (see newOfflinePage) of a `viewport`, in the session's browser or another. Other options go to serveScripts. */
export async function openPage({ viewport, browser, ...scriptOptions } = {}) {
    const session = await getSession({ cpuCompositing: scriptOptions.editor });
    const scripts = await serveScripts(session.server, scriptOptions);
    const page = await newOfflinePage(browser ?? session.browser, viewport);
    await page.goto(`${session.server.url}/blank.html`);
    for (const url of scripts) await page.addScriptTag({ url });
    if (page.errors.length > 0) throw new Error(`The page did not load:\n${page.errors.join("\n")}`);
    return page;
}
