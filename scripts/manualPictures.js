// Draws the pictures of the README, concepts, recipes and photo fits: `npm run pictures:manual -- [name...]`.
// Those of the recipes are drawn by the recipes' own code.
import fs from "node:fs";
import path from "node:path";
import { findRecipe } from "./docs/codeBlocks.js";
import { runExample } from "./docs/runExample.js";
import { closeSession, openPage, ROOT, TEST_DATA } from "./lib/harness.js";

/** Of a whole row of panels, in pixels. */
const WIDTH = 876;

function readTestData(file) {
    if (!TEST_DATA) throw new Error(`This picture needs ${file}. Set NOISE_TEST_DATA, or name other pictures.`);
    return fs.readFileSync(path.join(TEST_DATA, file));
}

/** Runs a recipe, and photographs its scene from a view of the camera. */
async function photograph(code, { viewport, files, ...view }) {
    const { page } = await runExample(code, { viewport, files });
    const url = await page.evaluate(({ target, ...orbit }) => {
        const scene = BABYLON.EngineStore.LastCreatedScene;
        for (const group of scene.animationGroups) group.reset().stop();
        scene.activeCamera.target.fromArray(target);
        Object.assign(scene.activeCamera, orbit);
        // The colour of the sheet.
        scene.clearColor = BABYLON.Color4.FromHexString("#181b23");
        scene.render();
        return scene.getEngine().getRenderingCanvas().toDataURL();
    }, view);
    if (page.errors.length > 0) throw new Error(page.errors.join("\n"));
    await page.close();
    return url;
}

/** Each gives a row of panels. */
const RECIPES = {
    async "recipe-weather"() {
        const code = findRecipe("Weather a model");
        const files = { "model.glb": readTestData("models/RobotExpressive.glb") };
        const view = { viewport: { width: 657, height: 600 }, files, target: [0, 2.3, 0], alpha: 2, beta: 1.2, radius: 12.5, fov: 0.42 };
        const turned = `${code}\nscene.getLightByName("sun").direction.set(0.9, -0.8, -0.5);`;
        return [
            [await photograph(turned.replaceAll(/addNoiseLayer\(.*/g, ""), view), "As loaded"],
            [await photograph(turned, view), "With three layers"],
        ];
    },
    async "recipe-terrain"() {
        const view = { viewport: { width: 1314, height: 560 }, target: [-0.6, 0.3, -1], alpha: -1.75, beta: 1.17, radius: 11.6, fov: 0.4 };
        return [[await photograph(findRecipe("Terrain that a character stands on"), view)]];
    },
    async "recipe-kit"() {
        const code = findRecipe("A kit that joins");
        const view = { viewport: { width: 657, height: 450 }, target: [0, 0.7, 0], alpha: -1.25, beta: 1.25, radius: 10.5, fov: 0.4 };
        return [
            [await photograph(code.replace('anchor: "world"', 'anchor: "mesh"'), view), 'anchor: "mesh", the default'],
            [await photograph(code, view), 'anchor: "world"'],
        ];
    },
};

try {
    const page = await openPage({ entry: "figures/manual.ts" });
    const names = [...(await page.evaluate(() => Entry.NAMES)), ...Object.keys(RECIPES)];
    for (const name of process.argv.length > 2 ? process.argv.slice(2) : names) {
        if (!names.includes(name)) throw new Error(`There is no "${name}". The pictures are: ${names.join(", ")}.`);
        if (name === "fits") readTestData("photos/wood.jpg");
        const row = await RECIPES[name]?.();
        const url = row
            ? await page.evaluate(([row, width]) => Entry.layOut([row], width), [row, WIDTH / row.length])
            : await page.evaluate((name) => Entry.drawPicture(name), name);
        if (page.errors.length > 0) throw new Error(`The page reported, in ${name}:\n${page.errors[0]}`);
        fs.writeFileSync(path.join(ROOT, `docs/images/${name}.jpg`), url.split(",")[1], "base64");
        console.log(`docs/images/${name}.jpg`);
    }
} finally {
    await closeSession();
}
