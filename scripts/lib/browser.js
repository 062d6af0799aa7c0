import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "playwright-core";
import { ROOT } from "./paths.js";

const OFFLINE_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
const SOFTWARE_GPU_FLAGS = [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--enable-unsafe-webgpu",
    "--use-webgpu-adapter=swiftshader",
    ...(process.platform === "linux" ? ["--enable-features=Vulkan", "--use-vulkan=swiftshader"] : []),
];

/** Unpacks the Chromium that @sparticuz/chromium carries. The folder appears in one rename, so parallel callers are safe. */
function unpackChromium() {
    const folder = path.join(ROOT, "node_modules/.cache/chromium");
    if (fs.existsSync(folder)) return folder;
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    const staging = fs.mkdtempSync(`${folder}-`);
    const inflate = (name) => brotliDecompressSync(fs.readFileSync(path.join(ROOT, "node_modules/@sparticuz/chromium/bin", name)));
    fs.writeFileSync(path.join(staging, "chromium"), inflate("chromium.br"), { mode: 0o755 });
    for (const archive of ["swiftshader", "al2023", "fonts"]) {
        execFileSync("tar", ["-x", "--no-same-owner", "-C", staging], { input: inflate(`${archive}.tar.br`) });
    }
    const fonts = `<dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/font-cache</cachedir>`;
    fs.writeFileSync(path.join(staging, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`);
    try {
        fs.renameSync(staging, folder);
    } catch (error) {
        fs.rmSync(staging, { recursive: true });
        if (!fs.existsSync(folder)) throw error;
    }
    return folder;
}

function findBrowser() {
    if (process.env.CHROME_PATH) return { executablePath: process.env.CHROME_PATH };
    if (process.platform !== "linux") return { channel: "chrome" };
    if (process.arch !== "x64")
        throw new Error(`No Chromium is bundled for Linux on ${process.arch}: set CHROME_PATH to an installed one.`);
    const folder = unpackChromium();
    const executablePath = path.join(folder, "chromium");
    const env = { ...process.env };
    // A bare machine has neither NSS nor fonts; the package carries both.
    if (spawnSync(executablePath, ["--version"]).status !== 0) env.LD_LIBRARY_PATH = path.join(folder, "lib");
    if (!fs.existsSync("/etc/fonts/fonts.conf")) env.FONTCONFIG_PATH = folder;
    return { executablePath, env };
}

/**
 * Launches a headless Chromium with WebGL2 and WebGPU on a software rasteriser. CHROME_PATH chooses the executable.
 * `cpuCompositing` makes pages full of controls several times faster, but leaves WebGPU canvases out of screenshots.
 */
export function launchBrowser({ cpuCompositing = false } = {}) {
    const args = [...OFFLINE_FLAGS, ...SOFTWARE_GPU_FLAGS, ...(cpuCompositing ? ["--disable-gpu-compositing"] : [])];
    return chromium.launch({ ...findBrowser(), args });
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
