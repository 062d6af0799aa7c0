import { chromium } from "playwright-core";
import { PAGE_SAVINGS } from "./pageSavings.js";
import { RUN_FOLDER } from "./paths.js";
import { findHeadlessChromium } from "./programs.js";

export const OFFLINE_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
const SOFTWARE_GPU_FLAGS = [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--enable-unsafe-webgpu",
    "--use-webgpu-adapter=swiftshader",
    ...(process.platform === "linux" ? ["--enable-features=Vulkan", "--use-vulkan=swiftshader"] : []),
];
/** For tests only: elsewhere a page may be timed. */
const SAVING_FLAGS = [
    // With these off, ANGLE compiles a program once, and SwiftShader finds its machine code again when an equal one is linked.
    "--disable-angle-features=warmUpPipelineCacheAtLink,supportsGraphicsPipelineLibrary,enablePipelineCacheDataCompression",
    // Likewise for a stage that two of Dawn's pipelines have in common.
    "--enable-dawn-features=vulkan_monolithic_pipeline_cache",
    // A page lives for seconds and no core is idle, so collecting garbage early and optimising eagerly do not pay.
    "--js-flags=--single-threaded-gc --min-semi-space-size=32 --initial-old-space-size=512 --no-memory-reducer --no-flush-bytecode --invocation-count-for-turbofan=30000",
];

function launchOptions({ cpuCompositing = false, forTests = Boolean(RUN_FOLDER) } = {}) {
    const executablePath = findHeadlessChromium();
    if (!executablePath) throw new Error("No Chromium or Chrome was found. Run `npm run test:setup`, or name one in CHROME_PATH.");
    const optional = [...(forTests ? SAVING_FLAGS : []), ...(cpuCompositing ? ["--disable-gpu-compositing"] : [])];
    return { executablePath, args: [...OFFLINE_FLAGS, ...SOFTWARE_GPU_FLAGS, ...optional] };
}

/** Launches a browser that openBrowser then joins, in this process and in those that it starts. Returns it, to be closed. */
export async function shareBrowser() {
    const server = await chromium.launchServer({ ...launchOptions({ forTests: true }), host: "127.0.0.1" });
    process.env.NOISE_SHARED_BROWSER = server.wsEndpoint();
    return server;
}

/**
 * A headless Chromium with WebGL2 and WebGPU on a software rasteriser: the shared one if there is one, which closing only leaves.
 * `cpuCompositing` makes pages full of controls several times faster, but leaves WebGPU canvases out of screenshots,
 * so it takes a browser of its own.
 */
export function openBrowser({ cpuCompositing = false } = {}) {
    const shared = process.env.NOISE_SHARED_BROWSER;
    return shared && !cpuCompositing ? chromium.connect(shared) : chromium.launch(launchOptions({ cpuCompositing }));
}

const isExternal = (url) => /^https?:$/.test(url.protocol) && url.hostname !== "127.0.0.1";

/**
 * Opens an empty page that can reach only 127.0.0.1. It gains three lists: `errors` (console errors and uncaught exceptions),
 * `warnings`, and `blocked` (the addresses of aborted requests). Pop-ups report to the same lists.
 */
export async function newOfflinePage(browser, viewport = { width: 640, height: 480 }) {
    const context = await browser.newContext({ viewport });
    const log = { errors: [], warnings: [], blocked: [] };
    await context.route(isExternal, (route) => {
        log.blocked.push(route.request().url());
        return route.abort();
    });
    // Outside tests a page may be timed.
    if (RUN_FOLDER) await context.addInitScript(PAGE_SAVINGS.map((script) => `(${script})();`).join("\n"));
    context.on("weberror", (event) => log.errors.push(event.error().stack ?? event.error().message));
    context.on("console", (message) => {
        const text = message.text();
        if (process.env.NOISE_PAGE_LOG) process.stderr.write(`[page] ${text}\n`);
        if (message.type() === "error") log.errors.push(text);
        // The driver remarks on every read-back, which is what tests are for.
        if (message.type() === "warning" && !text.includes("GPU stall due to ReadPixels")) log.warnings.push(text);
    });
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    page.once("close", () => context.close().catch(() => {}));
    return Object.assign(page, log);
}
