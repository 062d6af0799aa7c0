// Writes playground/stage/lighting.env from a CC0 panorama of @pmndrs/assets. Prefiltering it here saves every visitor the wait.
import fs from "node:fs";
import path from "node:path";
import { closeSession, getSession, openPage, ROOT } from "./lib/harness.js";
import { readEnvironment } from "./presets/environment.js";

const PANORAMA = process.argv[2] ?? "warehouse";

(await getSession()).server.files.set("/panorama.hdr", await readEnvironment(PANORAMA));
const page = await openPage({ noise: false });
const bytes = await page.evaluate(async () => {
    const scene = new BABYLON.Scene(await Harness.createEngine("webgl2", { width: 8, height: 8 }));
    const texture = await new Promise((resolve, reject) => {
        const made = new BABYLON.HDRCubeTexture("/panorama.hdr", scene, 128, false, true, false, true, () => resolve(made), reject);
    });
    return Array.from(new Uint8Array(await BABYLON.CreateEnvTextureAsync(texture)));
});
fs.writeFileSync(path.join(ROOT, "playground/stage/lighting.env"), Uint8Array.from(bytes));
await closeSession();
