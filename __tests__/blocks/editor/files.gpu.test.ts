import { pictureDifference, requirePicture } from "../../support/index.js";
import { expectQuiet, openApp } from "./editorPage.js";

let app, editor, saved, pixels;

beforeAll(async () => {
    app = await openApp({ options: { seed: 3 } });
    editor = await app.edit();
    saved = await editor.download();
    pixels = requirePicture(await app.draw());
});
afterEach(() => expectQuiet(app.page));
afterAll(() => app.page.close());

/** The saved graph, with fields of some blocks, by name, replaced. */
function changed(changes) {
    const graph = JSON.parse(saved);
    for (const block of graph.blocks) Object.assign(block, changes[block.name]);
    return JSON.stringify(graph, null, 2);
}

test.each([
    ["is cut short", () => saved.slice(0, 500), /not valid JSON/],
    ["is other JSON", () => '{ "name": "package" }', /not a node material graph/],
    [
        "has unknown blocks",
        () => changed({ OctaveSum: { customType: "BABYLON.Foo" }, ColorLUT: { customType: "Bar" } }),
        /(?=.*BABYLON.Foo).*Bar/,
    ],
    ["is of a newer format", () => changed({ OctaveSum: { formatVersion: 99 } }), /OctaveSum.*version 99/],
    ["has a bad property", () => changed({ SubbandSample: { tiling: "hex" } }), /"tiling" is "hex"/],
])("a file that %s is refused by name, and the open graph stays", async (_, content, message) => {
    const state = () =>
        app.page.evaluate(() => [material.attachedBlocks.map((block) => block.uniqueId), material.getScene().materials.length]);
    const [before, drawn] = [await state(), requirePicture(await app.draw())];
    await editor.load(content(), { name: "mine.json" });
    const text = await editor.dismissMessage();
    expect(text).toMatch(/^mine\.json: /);
    expect(text).toMatch(message);
    expect(await state()).toEqual(before);
    expect(await app.draw()).toEqual(drawn);
});

test("a frame with an unknown block is refused too", async () => {
    await editor.load(changed({ OctaveSum: { customType: "BABYLON.Foo" } }), { label: "Load Frame" });
    expect(await editor.dismissMessage()).toMatch(/frame has unknown block types: BABYLON.Foo/);
});

test.each([
    ["a byte-order mark and CRLF", 4, (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", 5, (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("a file with %s opens", async (_, seed, encode) => {
    await editor.load(encode(changed({ SubbandSample: { seed, name: `größe ${seed}` } })));
    await editor.node(`größe ${seed}`).waitFor();
    expect(pictureDifference(await app.draw(), await app.drawOptions({ seed }))).toBeLessThan(0.002);
});

test("names from a file stay text in the page, in shaders and in generated code", async () => {
    const name = '<b>6" plank</b> \\ oak';
    const fields = { name: `${name}\n#rough`, comments: "<i>first</i>\nsecond line" };
    await editor.load(changed({ OctaveSum: fields, FragmentOutput: fields }));
    await editor.node(`${name} #rough`).first().waitFor();
    expect(await editor.view.locator("#graph-canvas :is(b, i)").count()).toBe(0);
    expect(await app.draw()).toEqual(pixels);

    const code = await editor.download("Generate code");
    const names = await app.page.evaluate((code) => {
        const made = new Function(`${code}; return nodeMaterial;`)();
        return [made, material].map((each) => each.attachedBlocks.find((block) => block.getClassName() === "OctaveSumBlock").name);
    }, code);
    expect(names).toEqual([`${name} #rough`, `${name} #rough`]);
});
