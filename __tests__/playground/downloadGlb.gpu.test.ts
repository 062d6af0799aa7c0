import validator from "gltf-validator";
import { PNG } from "pngjs";
import { channel, dataPath, describeWithData, deviation, pictureDifference } from "../support/index.js";
import { choose, click, download, drop, follow, layered, messageOf, picture, unlit } from "./drive.js";
import { settle } from "./openPlayground.js";
import { HALVES, pngAddress, texturedQuad } from "./samples.js";
import { BLACK, WHITE, WHOLE, page, patches } from "./layersPage.js";

describe("Download GLB", () => {
    const jsonOf = (glb) => JSON.parse(glb.subarray(20, 20 + glb.readUInt32LE(12)).toString());

    async function save() {
        await click(page, "[aria-controls=export-tab]");
        await page.getByLabel("Size of the GLB's maps").selectOption("128");
        const [file] = Object.entries(await download(page, "#save-glb"));
        const { issues } = await validator.validateBytes(new Uint8Array(file[1]));
        expect(issues.messages.filter(({ severity }) => severity === 0)).toEqual([]);
        return file;
    }

    /** Saves the model, and opens the file in its place without layers. Returns the file, and the pictures before and after. */
    async function roundTrip() {
        const [live, file] = [await picture(page, WHOLE), await save()];
        expect(pictureDifference(await picture(page, WHOLE), live)).toBe(0);
        await follow(page, layered("trapezoid", []));
        await drop(page, file);
        return { file, live, loaded: await picture(page, WHOLE) };
    }

    test("gives a valid file with baked noise for every built-in model", async () => {
        await follow(page, unlit("trapezoid", { octaves: 1, frequency: 2 }));
        await choose(page, "Mapping", "Solid mapping");
        const models = await page.locator("#model option:not([value=own])").allTextContents();
        expect(models.length).toBeGreaterThan(8);
        for (const model of models) {
            await choose(page, "Model", model);
            const [name, glb] = await save();
            expect(name).toBe(`${model.toLowerCase().replaceAll(" ", "-")}-plain-noise.glb`);
            const { images, bufferViews } = jsonOf(glb);
            const { byteOffset, byteLength } = bufferViews[images[0].bufferView];
            const map = PNG.sync.read(glb.subarray(28 + glb.readUInt32LE(12) + byteOffset).subarray(0, byteLength));
            expect([model, deviation(channel(map)) > 15]).toEqual([model, true]);
        }
        expect(page.warnings.filter((text) => /glTF/.test(text))).toEqual([]);
    });

    test("a dropped model comes back with its texture and its layers, at its own size", async () => {
        await follow(page, layered("trapezoid", [patches(BLACK, { frequency: 1.5 })]));
        await drop(page, ["quad.gltf", texturedQuad(pngAddress(HALVES), { scale: 200 })]);
        const { file, live, loaded } = await roundTrip();
        expect(pictureDifference(loaded, live)).toBeLessThan(0.15 * deviation(live));
        expect(jsonOf(file[1]).nodes.reduce((size, { scale = [1] }) => size * Math.abs(scale[0]), 1)).toBeCloseTo(200);
    });

    test("shows progress, and can be cancelled", async () => {
        await follow(page, layered("trapezoid", [patches(WHITE)]));
        const before = await picture(page);
        const progress = await page.evaluate(() => {
            document.querySelector("#glb-size").value = "1024";
            document.querySelector("#save-glb").click();
            return new Promise((resolve) => {
                const watcher = new MutationObserver(([{ target }]) => {
                    if (!(target.value > 0)) return;
                    watcher.disconnect();
                    document.querySelector(".job button").click();
                    resolve(target.value);
                });
                watcher.observe(document.querySelector("#notices"), { subtree: true, attributeFilter: ["value"] });
            });
        });
        await page.waitForSelector("#save-glb:enabled", { state: "attached" });
        await settle(page);
        expect([progress < 1, await messageOf(page)]).toEqual([true, "Cancelled."]);
        expect(pictureDifference(await picture(page), before)).toBe(0);
    });

    test("says what failed, and works at the next attempt", async () => {
        await follow(page, unlit("cut", { octaves: 1 }));
        await click(page, "[aria-controls=export-tab]");
        await page.context().route("**/unwrapWorker.js", (route) => route.fulfill({ status: 404 }), { times: 1 });
        await click(page, "#save-glb");
        expect(await messageOf(page)).toMatch(/^Cut block cannot be exported\. The unwrapping worker failed/);
        page.errors.length = 0;
        await save();
    });

    describeWithData("of a real model", () => {
        test("looks as it did on the page", async () => {
            await follow(page, layered("trapezoid", [{ preset: "snow", octaves: 2 }]));
            await drop(page, dataPath("textured", "Avocado.glb"));
            const { live, loaded } = await roundTrip();
            expect(pictureDifference(loaded, live)).toBeLessThan(0.25 * deviation(live));
        });
    });
});
