import fs from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { findCode, findRecipe } from "../../scripts/docs/codeBlocks.js";
import { finishDrawing, runExample } from "../../scripts/docs/runExample.js";
import { newOfflinePage } from "../../scripts/lib/browser.js";
import { serveScripts } from "../../scripts/lib/harness.js";
import { node } from "../distribution/commands.js";
import { getSession, requirePicture, ROOT } from "../support/index.js";

type Page = Awaited<ReturnType<typeof newOfflinePage>>;

const viewport = { width: 160, height: 120 };

/** The share of a picture's pixels that are lighter than both of their neighbours, or darker. Shading and outlines make almost none. */
function grainOf(frame: string): number {
    const { data, width, height } = PNG.sync.read(Buffer.from(frame.split(",")[1], "base64"));
    requirePicture(data);
    let count = 0;
    for (let i = 4; i < data.length - 4; i += 4) {
        const [fromLeft, fromRight] = [data[i] - data[i - 4], data[i] - data[i + 4]];
        if (Math.min(fromLeft, fromRight) > 2 || Math.max(fromLeft, fromRight) < -2) count++;
    }
    return count / (width * height);
}

const LEAST_GRAIN = 0.01;

async function expectNoise({ page, frame }: { page: Page; frame: string }): Promise<void> {
    await page.close();
    expect([...page.errors, ...page.warnings, ...page.blocked]).toEqual([]);
    expect(grainOf(frame)).toBeGreaterThan(LEAST_GRAIN);
}

describe("the README's", () => {
    const example = findCode("README.md", "js");

    test("example draws noise", async () => expectNoise(await runExample(example, { viewport })));

    test("example would not pass for noise in one colour, without bump", async () => {
        const plain = example.replace(/bump: .*/, "").replaceAll(/#\w{6}/g, "#2aa5a0");
        const { page, frame } = await runExample(plain, { viewport });
        await page.close();
        expect(grainOf(frame)).toBeLessThan(LEAST_GRAIN / 2);
    });

    test("page with script tags draws noise", async () => {
        const { browser, server } = await getSession();
        const [, noise, harness] = await serveScripts(server);
        const page = await newOfflinePage(browser, viewport);
        server.files.set("/readme.html", findCode("README.md", "html"));
        // The distribution tests draw with the built file.
        server.files.set("/node_modules/babylon-anisotropic-noise/dist/babylon-anisotropic-noise.umd.js", server.files.get(noise));
        await page.goto(`${server.url}/readme.html`);
        await page.addScriptTag({ url: harness });
        await expectNoise({ page, frame: await finishDrawing(page) });
    });
});

/** A GLB file of one plain triangle, which faces the recipes' camera. */
function createModel(): Buffer {
    const positions = Buffer.from(Float32Array.of(4, -2, 0, -4, -2, 0, 0, 5, 0).buffer);
    const json = JSON.stringify({
        asset: { version: "2.0" },
        scene: 0,
        scenes: [{ nodes: [0] }],
        nodes: [{ mesh: 0 }],
        meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
        materials: [{ pbrMetallicRoughness: { metallicFactor: 0 }, doubleSided: true }],
        accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3", min: [-4, -2, 0], max: [4, 5, 0] }],
        bufferViews: [{ buffer: 0, byteLength: positions.length }],
        buffers: [{ byteLength: positions.length }],
    });
    const word = (value: number): Buffer => Buffer.from(Uint32Array.of(value).buffer);
    const chunk = (type: string, bytes: Buffer): Buffer => Buffer.concat([word(bytes.length), Buffer.from(type), bytes]);
    const body = Buffer.concat([chunk("JSON", Buffer.from(json.padEnd(4 * Math.ceil(json.length / 4)))), chunk("BIN\0", positions)]);
    return Buffer.concat([Buffer.from("glTF"), word(2), word(12 + body.length), body]);
}

// The recipe for export is only type-checked here. It makes the call that the tests of export/ make.
test.each([
    ["Weather a model", { "model.glb": createModel() }],
    ["Terrain that a character stands on", {}],
    ["A kit that joins", {}],
    ["A look from a photo", { "photo.jpg": fs.readFileSync(path.join(ROOT, "playground/thumbnails/granite.jpg")) }],
])("the recipe %j draws noise", async (heading, files) => expectNoise(await runExample(findRecipe(heading), { viewport, files })));

test("every example of the manual type-checks, with its own imports", async () => {
    expect(await node(ROOT, "scripts/checkExamples.js")).toMatch(/^[1-9]\d+ examples, 0 faults/);
});
