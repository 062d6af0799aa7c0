import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { shareBrowser } from "../../scripts/lib/browser.js";

/** Starts what the files of a run share: one browser, and a folder for what is built only once. */
export default async function startRun() {
    const browser = await shareBrowser();
    const folder = (process.env.NOISE_RUN_FOLDER = fs.mkdtempSync(path.join(os.tmpdir(), "noise-tests-")));
    globalThis.endRun = async () => {
        await browser.close();
        fs.rmSync(folder, { recursive: true, force: true });
    };
}
