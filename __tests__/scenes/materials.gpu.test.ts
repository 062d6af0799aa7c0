import fs from "node:fs";
import path from "node:path";
import { NOISE_PRESETS } from "../../tools/presets/createPresetMaterial.js";
import { ENGINES, openPage, ROOT } from "../support/index.js";
import { changedPixels, difference, expectMatch, TOLERANCE } from "./compare.js";

const PRESETS = NOISE_PRESETS.map(({ name }) => name);
const VERTEX_COLORS = [
    "vertex colours",
    "vertex alpha",
    "morphed vertex colours",
    "instance colours over vertex colours",
    "thin instance colours",
];

// Users have files like this one, so neither it nor its pixels may ever be made again.
const fixture = (name) => JSON.parse(fs.readFileSync(path.join(ROOT, "__tests__/scenes/fixtures", name), "utf8"));

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/scenes/materialsPage.js" })));

const run = (name, ...given) => page.evaluate(([name, given]) => Entry[name](...given), [name, given]);

// Their shaders are slow to compile, and they share the code under test, so each takes one back end.
test.each(PRESETS.map((name, i) => [name, ENGINES[i % 2]]))("%s is clipped and fades, on %s", async (name, kind) => {
    const { whole, faded, behind, messages } = await run("drawPreset", kind, name);
    const mixed = whole.map((value, i) => Math.round(0.3 * value + 0.7 * behind[i]));
    expectMatch(`${kind} ${name}`, faded, mixed, whole);
    expect(changedPixels(whole, behind).filter((at) => (at / 4) % 64 >= 32)).toEqual([]);
    expect(messages).toEqual([]);
});

describe.each(ENGINES)("on %s", (kind) => {
    test("each kind of copy draws as its original", async () => {
        const { original, copies, oneSided, messages } = await run("drawCopies", kind);
        expect(Object.keys(copies)).toEqual(["SceneSerializer", "clone", "Material.Parse", "generateCode"]);
        for (const [name, copy] of Object.entries(copies)) expectMatch(`${kind} ${name}`, copy, original, oneSided, 1);
        expect(messages).toEqual([]);
    });

    test("a graph with both blocks of format version 1 draws what it drew when it was saved", async () => {
        const { picture } = await run("drawSaved", kind, fixture("version1.json"));
        const saved = Buffer.from(fixture("version1.pixels.json"), "base64");
        expect(new Set(saved).size).toBeGreaterThan(50);
        expect(difference(picture, saved)).toBeLessThan(TOLERANCE / 2);
    });

    test.each(VERTEX_COLORS)("vertexColors: %s are as on a PBRMaterial", async (row) => {
        const [pbr, on, off] = [
            await run("drawVertexColors", kind, row, "pbr"),
            await run("drawVertexColors", kind, row, true),
            await run("drawVertexColors", kind, row, false),
        ];
        expect(difference(on.plain, pbr.plain)).toBeLessThanOrEqual(TOLERANCE);
        expectMatch(`${kind} ${row}`, on.colored, pbr.colored, off.colored);
    });

    test("a ClipPlanesBlock of the user's own still works", async () => {
        const { whole, clipped, byBlock } = await run("drawWithOwnClipBlock", kind);
        expectMatch(`${kind} own ClipPlanesBlock`, byBlock, clipped, whole);
    });
});

test.each(["SceneSettingsBlock", "VertexColorsBlock"])("a %s of a later format is refused", async (name) => {
    const graph = fixture("version1.json");
    graph.blocks.find((block) => block.customType === `BABYLON.${name}`).formatVersion = 2;
    await expect(run("drawSaved", "webgl2", graph)).rejects.toThrow(new RegExp(`${name} .* has format version 2`));
});

test("vertex colours are baked, and exported in stock blocks", async () => {
    const { plain, live, stock, plainBake, baked, graph } = await run("exportVertexColors");
    expectMatch("stock vertex colours", stock, live, plain);
    expectMatch(
        "baked vertex colours",
        baked,
        plainBake.map((value, i) => value * [1, 0.5, 0, 1][i % 4]),
        plainBake,
    );

    const ours = await page.evaluate(() => Object.keys(AnisotropicNoise).map((name) => `BABYLON.${name}`));
    expect(graph.blocks.filter((block) => ours.includes(block.customType))).toEqual([]);
    // The editor cannot show a branch that leads nowhere.
    const used = [...graph.outputNodes, ...graph.blocks.flatMap((block) => block.inputs.map((input) => input.targetBlockId))];
    expect(graph.blocks.filter((block) => !used.includes(block.id)).map((block) => block.name)).not.toContain("world normal");
});

test.each([
    ["snapshotRenderingMode", "webgpu"],
    ["decalMap", "webgl2"],
    ["multiview", "webgl2"],
])("%s gets one message, and the scene still draws", async (setting, kind) => {
    const { empty, before, after, messages } = await run("drawUnfollowed", kind, setting);
    expect(messages).toEqual([expect.stringContaining(setting)]);
    expectMatch(setting, after, before, empty);
    expect(fs.readFileSync(path.join(ROOT, "docs/scenes.md"), "utf8")).toContain(setting);
});
