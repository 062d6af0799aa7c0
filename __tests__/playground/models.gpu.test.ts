import fs from "node:fs";
import { PNG } from "pngjs";
import { channel, dataPath, describeWithData, deviation, mean, pictureDifference, waitUntil } from "../support/index.js";
import { choose, click, drag, drop, follow, linkTo, messageOf, picture, roughness, unlit } from "./drive.js";
import { openPlayground, settle } from "./openPlayground.js";

const WHOLE = [0.05, 0.25, 0.9, 0.55];
const QUAD = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, 1, 1, 0, -1, 1, 0].map((x) => 500 * x);
/** The same in an STL, whose Z is up. */
const UPRIGHT_QUAD = QUAD.map((_, i) => QUAD[i - (i % 3) + [0, 2, 1][i % 3]]);
/** Brighter than the background everywhere, so that a model's pixels can be told from it. */
const BRIGHT = {
    colors: [
        { at: 0, color: "#606060" },
        { at: 1, color: "#ffffff" },
    ],
    octaves: 1,
    frequency: 12,
};

const gltf = (uri, mode = 4) =>
    JSON.stringify({
        asset: { version: "2.0" },
        scenes: [{ nodes: [0] }],
        nodes: [{ mesh: 0 }],
        meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0, mode }] }],
        materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
        textures: [{ source: 0 }],
        images: [{ uri: "left-behind.png" }],
        accessors: [{ bufferView: 0, componentType: 5126, count: 6, type: "VEC3", min: [-500, -500, 0], max: [500, 500, 0] }],
        bufferViews: [{ buffer: 0, byteLength: 72 }],
        buffers: [{ uri, byteLength: 72 }],
    });

/** A binary STL of these corners. */
function stl(corners) {
    const bytes = Buffer.alloc(84 + (50 * corners.length) / 9);
    bytes.writeUInt32LE(corners.length / 9, 80);
    corners.forEach((x, i) => bytes.writeFloatLE(x, 96 + 50 * Math.floor(i / 9) + 4 * (i % 9)));
    return bytes;
}

function png(width, height, grey) {
    const image = new PNG({ width, height });
    for (let i = 0; i < width * height; i++) image.data.fill(grey(i % width, Math.floor(i / width)), 4 * i, 4 * i + 3)[4 * i + 3] = 255;
    return PNG.sync.write(image);
}

let page;
beforeAll(async () => {
    page = await openPlayground({ viewport: { width: 420, height: 600 }, fragment: unlit("trapezoid", BRIGHT), motion: true });
});
beforeEach(async () => {
    if (await page.locator("#easel").isVisible()) await click(page, "#paint");
    await follow(page, unlit("trapezoid", BRIGHT));
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked]).toEqual([]));

const modelName = () => page.locator("#model option:checked").textContent();

async function expectNoiseOn(name) {
    expect([await messageOf(page), await modelName()]).toEqual(["", name]);
    const pixels = await picture(page, WHOLE);
    const covered = pixels.filter((value) => value > 90);
    expect(covered.length / pixels.length).toBeGreaterThan(0.01);
    expect(covered.length / pixels.length).toBeLessThan(0.9);
    expect(deviation(covered)).toBeGreaterThan(10);
}

describe("files", () => {
    test("a .gltf finds its side file, and needs none of its images", async () => {
        await drop(
            page,
            ["QUAD.GLTF", `\ufeff${gltf("data/my%20quad.bin")}`],
            ["My Quad.bin", Buffer.from(Float32Array.from(QUAD).buffer)],
        );
        await expectNoiseOn("QUAD.GLTF");
    });

    test("the Open button reads an STL", async () => {
        const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.locator("#open").click()]);
        await chooser.setFiles({ name: "part.STL", mimeType: "model/stl", buffer: stl(UPRIGHT_QUAD) });
        await settle(page);
        await expectNoiseOn("part.STL");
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
        expect(await modelName()).toBe("part.STL");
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
        expect([await messageOf(page), await modelName()]).toEqual(["Cancelled.", "Trapezoid"]);
        await watchBar(false);
        const [worker] = await Promise.all([page.waitForEvent("worker"), drop(page, ["large.stl", large])]);
        expect(worker.url()).toContain("surfaceWorker");
        expect(await page.evaluate(() => window.steps.length)).toBeGreaterThan(2);
        await expectNoiseOn("large.stl");
        await page.evaluate(() => window.watcher.disconnect());
    });
});

/** Combs the middle of the view, and returns how much smoother it has become along the stroke than across it. */
async function comb(from, to, part = [0.45, 0.45, 0.1, 0.1]) {
    if (await page.locator("#easel").isHidden()) await click(page, "#paint");
    await drag(page, "#easel", from, to);
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.querySelector("#message .close").click());
    const pixels = await picture(page, part);
    const upright = roughness(pixels, 1, 0) / roughness(pixels, 0, 1);
    return from[0] === to[0] ? upright : 1 / upright;
}

describe("painting", () => {
    test("streaks follow the pointer on a model of two triangles without UVs", async () => {
        await drop(page, ["quad.gltf", gltf("quad.bin")], ["quad.bin", Buffer.from(Float32Array.from(QUAD).buffer)]);
        expect(await comb([0.3, 0.5], [0.7, 0.5])).toBeGreaterThan(2);
        expect(await comb([0.5, 0.25], [0.5, 0.7])).toBeGreaterThan(2);
    });

    test("and with UV mapping, until the paint is removed", async () => {
        await follow(page, unlit("trapezoid", { ...BRIGHT, mapping: "uv" }));
        const before = await picture(page);
        expect(await comb([0.5, 0.25], [0.5, 0.7])).toBeGreaterThan(2);
        await click(page, "#paint-clear");
        expect(pictureDifference(await picture(page), before)).toBeLessThan(1);
    });
});

describeWithData("real files", () => {
    test("every model is framed and covered", async () => {
        for (const name of fs.readdirSync(dataPath("models"))) {
            await drop(page, dataPath("models", name));
            await expectNoiseOn(name);
        }
    });

    test("other people's graphs open, with whichever of Babylon's blocks they use", async () => {
        await drop(page, dataPath("graphs", "planetShaderGreybox.json"));
        expect([await messageOf(page), await page.locator("#look-name").textContent()]).toEqual(["", "planetShaderGreybox"]);
        await click(page, "#gallery >> text=Plain noise");
    });

    test("an animation plays", async () => {
        await drop(page, dataPath("models", "RiggedFigure.glb"));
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

describe("WebGPU", () => {
    beforeAll(() => choose(page, "Engine", "WebGPU"));
    afterAll(() => choose(page, "Engine", "WebGL2"));
    afterEach(() => expect(page.warnings.filter((text) => /WebGPU|WGSL/.test(text))).toEqual([]));

    test("it draws what WebGL2 does: lit, and split", async () => {
        await follow(page, linkTo({ look: { source: "options", values: { octaves: 2 } }, model: "floor", split: "filter" }));
        await choose(page, "Engine", "WebGL2");
        const before = await picture(page, WHOLE);
        await choose(page, "Engine", "WebGPU");
        expect(await page.evaluate(() => !!document.querySelector("#view canvas").getContext("webgpu"))).toBe(true);
        expect(pictureDifference(await picture(page, WHOLE), before)).toBeLessThan(0.2 * deviation(before));
    });

    test("an animation waits for a GPU that has fallen behind, and for a bake", async () => {
        await follow(page, unlit("trapezoid", { clock: true, octaves: 1 }));
        const { behind, baking, after } = await page.evaluate(async () => {
            const { onSubmittedWorkDone } = GPUQueue.prototype;
            const ticks = async (count) => {
                while (count--) await new Promise(requestAnimationFrame);
            };
            const gpu = Promise.withResolvers();
            let frames = 0;
            GPUQueue.prototype.onSubmittedWorkDone = () => (frames++, gpu.promise);
            while (!frames) await ticks(1);
            await ticks(12);
            const behind = frames;

            const button = document.querySelector("#bake-tile");
            document.querySelector("#bake-size").value = "256";
            button.click();
            gpu.resolve();
            while (button.disabled) await new Promise((resolve) => setTimeout(resolve));
            const baking = frames - behind;
            await ticks(3);
            GPUQueue.prototype.onSubmittedWorkDone = onSubmittedWorkDone;
            return { behind, baking, after: frames - behind - baking };
        });
        expect(behind).toBeLessThanOrEqual(4);
        // One frame may come between the bake's end and the loop's next look.
        expect(baking).toBeLessThanOrEqual(1);
        expect(after).toBeGreaterThan(0);
        await page.getByLabel("Dismiss").dispatchEvent("click");
    });

    test("a triangle fan, which it lacks, is drawn and painted", async () => {
        const fan = [0, 1, 2, 5, 5, 5].flatMap((corner) => QUAD.slice(3 * corner, 3 * corner + 3));
        await drop(page, ["fan.gltf", gltf("fan.bin", 6)], ["fan.bin", Buffer.from(Float32Array.from(fan).buffer)]);
        await expectNoiseOn("fan.gltf");
        expect(await comb([0.3, 0.5], [0.7, 0.5])).toBeGreaterThan(2);
    });
});
