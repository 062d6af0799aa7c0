import fs from "node:fs";
import { PNG } from "pngjs";
import { channel, dataPath, describeWithData, deviation, getSession, mean, pictureDifference, waitUntil } from "../support/index.js";
import { click, drop, follow, messageOf, picture, roughness, setControl, unlit } from "./drive.js";
import { openPlayground, settle } from "./openPlayground.js";
import { BRIGHT, comb, expectNoiseOn, gltf, modelName, png, QUAD, stl, UPRIGHT_QUAD, WHOLE } from "./samples.js";

let page;
beforeAll(async () => {
    await getSession({ cpuCompositing: true });
    page = await openPlayground({ viewport: { width: 420, height: 600 }, fragment: unlit("trapezoid", BRIGHT) });
});
beforeEach(async () => {
    if (await page.locator("#easel").isVisible()) await click(page, "#paint-clear");
    await follow(page, unlit("trapezoid", BRIGHT));
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked]).toEqual([]));

describe("files", () => {
    test("a .gltf finds its side file", async () => {
        await drop(
            page,
            ["QUAD.GLTF", `\ufeff${gltf("data/my%20quad.bin")}`],
            ["My Quad.bin", Buffer.from(Float32Array.from(QUAD).buffer)],
        );
        await expectNoiseOn(page, "QUAD.GLTF");
    });

    test("the Open button reads an STL", async () => {
        const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.locator("#open").click()]);
        await chooser.setFiles({ name: "part.STL", mimeType: "model/stl", buffer: stl(UPRIGHT_QUAD) });
        await settle(page);
        await expectNoiseOn(page, "part.STL");
    });

    test.each([
        ["junk.glb", "not a model at all, whatever its name", /junk\.glb cannot be opened\. It is not a binary glTF/],
        ["short.glb", "glTF\x02\0\0\0\0\x01\0\0", /cut short: it has 12 of its 256 bytes/],
        ["empty.obj", "", /empty\.obj cannot be opened\. It is empty/],
        ["words.obj", "# nothing here\n", /holds no mesh/],
        ["bare.gltf", '{"asset":{"version":"2.0"},"scenes":[{"nodes":[0]}],"nodes":[{}]}', /holds no mesh/],
        ["alone.gltf", gltf("quad.bin"), /needs the file quad\.bin/],
        ["<b>notes.txt", "text", /<b>notes\.txt is not a model/],
        ["blank.png", png(64, 64, () => 128), /blank\.png cannot be fitted.*blank/],
        ["tiny.png", png(4, 4, (x) => 60 * x), /too small/],
        ["fake.jpg", "text", /not an image/],
    ])("%s gets a message, and the scene stays", async (name, content, message) => {
        await drop(page, ["part.STL", stl(UPRIGHT_QUAD)]);
        const before = await picture(page, [0.4, 0.6, 0.2, 0.15]);
        await drop(page, [name, content]);
        expect(await messageOf(page)).toMatch(message);
        await page.getByLabel("Dismiss").click();
        expect(await modelName(page)).toBe("part.STL");
        expect(pictureDifference(await picture(page, [0.4, 0.6, 0.2, 0.15]), before)).toBe(0);
    });

    test("a large model is prepared in a worker, with progress, and can be cancelled", async () => {
        const cell = (i) => QUAD.map((x, k) => x / 1000 + [i % 70, Math.floor(i / 70), 20 * Math.sin(i)][k % 3]);
        const large = stl(Array.from({ length: 4900 }, (_, i) => cell(i)).flat());
        const watchBar = (cancel) =>
            page.evaluate((cancel) => {
                window.steps = [];
                window.watcher?.disconnect();
                window.watcher = new MutationObserver(([{ target }]) => {
                    window.steps.push(target.value);
                    if (cancel) document.querySelector(".job button")?.click();
                });
                window.watcher.observe(document.querySelector("#notices"), { subtree: true, attributeFilter: ["value"] });
            }, cancel);

        await watchBar(true);
        await drop(page, ["large.stl", large]);
        expect([await messageOf(page), await modelName(page)]).toEqual(["Cancelled.", "Trapezoid"]);
        await watchBar(false);
        const [worker] = await Promise.all([page.waitForEvent("worker"), drop(page, ["large.stl", large])]);
        expect(worker.url()).toContain("surfaceWorker");
        expect(await page.evaluate(() => window.steps.length)).toBeGreaterThan(2);
        await expectNoiseOn(page, "large.stl");
        await page.evaluate(() => window.watcher.disconnect());
    });
});

describe("painting", () => {
    test("streaks follow the pointer on a model of two triangles without UVs", async () => {
        await drop(page, ["quad.gltf", gltf("quad.bin")], ["quad.bin", Buffer.from(Float32Array.from(QUAD).buffer)]);
        expect(await comb(page, [0.3, 0.5], [0.7, 0.5])).toBeGreaterThan(2);
        expect(await comb(page, [0.5, 0.25], [0.5, 0.7])).toBeGreaterThan(2);
    });

    test.each(["uv", "projected"])(
        "a look keeps its own streaks where nothing is painted, and its controls, under %s mapping",
        async (mapping) => {
            const [aside, middle] = [
                [0.39, 0.55, 0.06, 0.15],
                [0.54, 0.55, 0.07, 0.12],
            ];
            await follow(page, unlit("trapezoid", { ...BRIGHT, mapping, stretch: 8, angle: 0.1 }));
            const [before, inputs] = [await picture(page, aside), await page.locator("#controls input").count()];
            expect(roughness(before, 0, 1)).toBeGreaterThan(2 * roughness(before, 1, 0));
            expect(await comb(page, [0.57, 0.45], [0.57, 0.75], middle)).toBeGreaterThan(2);
            expect(pictureDifference(await picture(page, aside), before)).toBeLessThan(1);
            expect(await page.locator("#controls input").count()).toBe(inputs);
            const painted = await picture(page, middle);
            await setControl(page, "frequency", 6);
            expect(pictureDifference(await picture(page, aside), before)).toBeGreaterThan(10);
            expect(pictureDifference(await picture(page, middle), painted)).toBeGreaterThan(10);
        },
    );

    test("with UV mapping too, until the paint is removed", async () => {
        await follow(page, unlit("trapezoid", { ...BRIGHT, mapping: "uv" }));
        const before = await picture(page);
        expect(await comb(page, [0.5, 0.25], [0.5, 0.7])).toBeGreaterThan(2);
        await click(page, "#paint-clear");
        expect(pictureDifference(await picture(page), before)).toBeLessThan(1);
    });
});

describeWithData("real files", () => {
    test("every model is framed and covered", async () => {
        for (const name of fs.readdirSync(dataPath("models"))) {
            await drop(page, dataPath("models", name));
            await expectNoiseOn(page, name);
        }
    });

    test("other people's graphs open, with whichever of Babylon's blocks they use", async () => {
        await drop(page, dataPath("graphs", "planetShaderGreybox.json"));
        expect([await messageOf(page), await page.locator("#look-name").textContent()]).toEqual(["", "planetShaderGreybox"]);
        await click(page, "#gallery >> text=Plain noise");
    });

    test("an animation plays", async () => {
        await page.emulateMedia({ reducedMotion: "no-preference" });
        await drop(page, dataPath("models", "RiggedFigure.glb"));
        await page.emulateMedia({ reducedMotion: "reduce" });
        const before = await picture(page, WHOLE);
        await waitUntil("the figure moved", async () => pictureDifference(await picture(page, WHOLE), before) > 3);
        expect(await messageOf(page)).toBe("");
    });

    test("a photo is shown beside its fit, which the model wears", async () => {
        await drop(page, dataPath("photos", "wood.jpg"));
        const pictures = await page.locator("#fit canvas:visible").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
        const [photo, fit] = pictures.map((address) => channel(PNG.sync.read(Buffer.from(address.split(",")[1], "base64"))));
        expect(Math.abs(mean(fit) - mean(photo))).toBeLessThan(10);
        expect(deviation(fit) / deviation(photo)).toBeCloseTo(1, 0);
        expect(await page.locator('#controls [aria-label="tiling"]').inputValue()).toBe("stochastic");
    });
});
