// Draws every Playground snippet into docs/images/snippets.jpg, in alphabetical order: `node scripts/snippetPictures.js`.
import fs from "node:fs";
import path from "node:path";
import { closeSession, openPage, ROOT } from "./lib/harness.js";

const files = fs.readdirSync(path.join(ROOT, "playground/snippets")).sort();
try {
    const page = await openPage();
    const picture = await page.evaluate(async (files) => {
        const [columns, width, height] = [4, 360, 225];
        const sheet = Object.assign(document.createElement("canvas"), {
            width: columns * width,
            height: Math.ceil(files.length / columns) * height,
        });
        // Twice the size, to smooth the outlines.
        const engine = await Harness.createEngine("webgl2", { width: 2 * width, height: 2 * height });
        const canvas = engine.getRenderingCanvas();
        Object.assign(window, { engine, canvas });
        for (const [i, file] of files.entries()) {
            const scene = await (await import(`/playground/snippets/${file}`)).createScene();
            await Harness.whenReady(scene);
            scene.render();
            sheet.getContext("2d").drawImage(canvas, (i % columns) * width, Math.floor(i / columns) * height, width, height);
            scene.dispose();
        }
        return sheet.toDataURL("image/jpeg", 0.85).split(",")[1];
    }, files);
    fs.writeFileSync(path.join(ROOT, "docs/images/snippets.jpg"), picture, "base64");
} finally {
    await closeSession();
}
