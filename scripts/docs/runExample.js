// Runs a script of the manual in a page, as its reader would.
import fs from "node:fs";
import path from "node:path";
import { bundle } from "../lib/bundle.js";
import { openPage, ROOT } from "../lib/harness.js";
import { findRecipe } from "./codeBlocks.js";

async function bundleScript(code) {
    // Inside the checkout, where imports find node_modules.
    fs.mkdirSync(path.join(ROOT, ".cache"), { recursive: true });
    const folder = fs.mkdtempSync(path.join(ROOT, ".cache/example-"));
    try {
        fs.writeFileSync(path.join(folder, "scene.js"), findRecipe("Recipes"));
        fs.writeFileSync(path.join(folder, "main.js"), code);
        return await bundle(path.join(folder, "main.js"), "Example");
    } finally {
        fs.rmSync(folder, { recursive: true });
    }
}

/** Waits until the page's scene has a material on a mesh, and has drawn it. Then stops the render loop. */
export async function finishDrawing(page) {
    const hasMaterial = () => BABYLON.EngineStore.LastCreatedScene?.meshes.some((mesh) => mesh.material);
    while (!(await page.evaluate(hasMaterial))) {
        if (page.errors.length > 0) throw new Error(page.errors.join("\n"));
        await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    return page.evaluate(async () => {
        const scene = BABYLON.EngineStore.LastCreatedScene;
        await Harness.whenReady(scene, 600_000);
        const frame = await new Promise((resolve) =>
            scene.onAfterRenderObservable.addOnce(() => resolve(scene.getEngine().getRenderingCanvas().toDataURL())),
        );
        scene.getEngine().stopRenderLoop();
        return frame;
    });
}

/**
 * Runs a main script, which may import the recipes' scene.js.
 * @param {string} code
 * @param {{ viewport: { width: number, height: number }, files?: Record<string, Buffer> }} setting `files` lie beside the page.
 * @returns The `page`, and the `frame` that its own render loop drew, as a PNG data URL.
 */
export async function runExample(code, { viewport, files = {} }) {
    const [page, content] = await Promise.all([openPage({ viewport }), bundleScript(code)]);
    for (const [name, body] of Object.entries(files)) await page.route(`**/${name}`, (route) => route.fulfill({ body }));
    await page.addScriptTag({ content });
    return { page, frame: await finishDrawing(page) };
}
