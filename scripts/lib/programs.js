// Finds the programs that the tests need. Each function returns a path, or undefined if the machine lacks the program.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import which from "which";

const CHROMIUMS = [
    ...["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];
const HEADLESS_SHELLS = ["chromium-headless-shell", "chrome-headless-shell"];

const firstOf = (...names) => names.map((name) => which.sync(name, { nothrow: true })).find(Boolean);

function namedBy(variable) {
    const name = process.env[variable];
    if (name && !firstOf(name)) throw new Error(`${variable} is "${name}", which is not a program.`);
    return name ? firstOf(name) : undefined;
}

/** A Chromium or Chrome that can open a window: CHROME_PATH, else the system's, else Playwright's download. */
export const findChromium = () => namedBy("CHROME_PATH") ?? firstOf(...CHROMIUMS, chromium.executablePath());

/** Prefers the headless shell, which opens a page in half the time. */
export const findHeadlessChromium = () => namedBy("CHROME_PATH") ?? firstOf(...HEADLESS_SHELLS) ?? findChromium();

/** The manifest of the Vulkan driver that comes with Chromium. Debian keeps it apart from the command. */
export function findSwiftShaderVulkan() {
    const browser = findChromium();
    const folders = [...(browser ? [path.dirname(fs.realpathSync(browser))] : []), "/usr/lib/chromium"];
    return folders.map((folder) => path.join(folder, "vk_swiftshader_icd.json")).find((file) => fs.existsSync(file));
}

export const findFirefox = () => namedBy("FIREFOX_PATH") ?? firstOf("firefox-esr", "firefox");

export const findGlslang = () => firstOf("glslangValidator");

export const findXvfb = () => firstOf("Xvfb");

/** Whether Linux's loader knows all of these shared libraries. */
export function hasLibraries(...names) {
    const ldconfig = firstOf("ldconfig", "/sbin/ldconfig");
    const known = (ldconfig && spawnSync(ldconfig, ["-p"], { encoding: "utf8" }).stdout) ?? "";
    return names.every((name) => known.includes(`\t${name} `));
}
