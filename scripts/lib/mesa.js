import { chromium } from "playwright-core";
import { OFFLINE_FLAGS } from "./browser.js";
import { startDisplay } from "./display.js";
import { findChromium } from "./programs.js";

const NATIVE_GLES_FLAGS = ["--use-gl=angle", "--use-angle=gles-egl", "--ignore-gpu-blocklist"];

/** A Chromium whose WebGL2 is Mesa's OpenGL ES, and what closes it. */
export async function launchOnMesa() {
    const display = await startDisplay();
    try {
        const args = [...OFFLINE_FLAGS, ...NATIVE_GLES_FLAGS];
        const browser = await chromium.launch({ executablePath: findChromium(), headless: false, env: display.env, args });
        return { browser, close: () => browser.close().finally(display.close) };
    } catch (error) {
        await display.close();
        throw error;
    }
}
