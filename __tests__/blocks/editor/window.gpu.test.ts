import { channel, deviation, ENGINES, requirePicture } from "../../support/index.js";
import { expectQuiet, openApp } from "./editorPage.js";

const RED_RAMP = [
    { at: 0, color: "#000000" },
    { at: 1, color: "#ff0000" },
];

/** Only the mesh has no blue. */
function expectNoiseOnMesh(pixels) {
    const blue = channel(pixels, 2);
    const onMesh = channel(pixels).filter((_, i) => blue[i] < 0.001);
    expect(onMesh.length).toBeGreaterThan(500);
    expect(deviation(onMesh)).toBeGreaterThan(0.08);
}

test.each(ENGINES)("the preview shows the noise on each of its shapes, offline, on %s", async (kind) => {
    const app = await openApp({ kind, options: { frequency: 2, colors: RED_RAMP } });
    const editor = await app.edit();
    const shapes = new Set();
    for (const label of ["Cube", "Cylinder", "Plane", "Shader ball", "Sphere"]) {
        await editor.view.locator(".nme-preview-part select").selectOption({ label });
        const pixels = await editor.drawPreview();
        expectNoiseOnMesh(pixels);
        shapes.add(channel(pixels, 2).join());
    }
    expect(shapes.size).toBe(5);
    await editor.view.locator(".waitPanel.hidden").waitFor({ state: "attached" });
    expectQuiet(app.page);
    await app.page.close();
});

test("the preview gives a metal something to reflect", async () => {
    const app = await openApp({ options: { lit: true, metallic: 1, roughness: 0.1, frequency: 2, colors: RED_RAMP } });
    const editor = await app.edit();
    await editor.view.getByTitle("Turn on/off hemispheric light").click();
    await editor.drawPreview();
    expect(deviation(channel(await editor.drawPreview()))).toBeGreaterThan(0.03);
    await editor.view.getByTitle("Turn on/off environment").click();
    const { data } = await editor.drawPreview();
    expect(data[0]).toBeCloseTo(data[2], 2);
    expectQuiet(app.page);
    await app.page.close();
});

describe("the editor's window", () => {
    let app;
    const footprint = () =>
        app.page.evaluate(() => ({
            engines: BABYLON.EngineStore.Instances.length,
            frames: document.querySelectorAll("iframe").length,
            observers: material.onBuildErrorObservable.observers.filter((observer) => !observer._willBeUnregistered).length,
            loader: String(BABYLON.SceneLoader.AppendAsync),
        }));

    beforeEach(async () => {
        app = await openApp({ options: { frequency: 2, colors: RED_RAMP } });
        await app.page.evaluate(() => {
            window.closes = 0;
            window.onClose = () => window.closes++;
        });
    });
    afterEach(() => app.page.close());

    test("leaves nothing behind, whether closed by a call, by another editor or with its material", async () => {
        const before = await footprint();
        const pixels = requirePicture(await app.draw());
        await app.edit();
        await app.edit();
        expect(await footprint()).toMatchObject({ engines: 2, frames: 1 });
        await app.page.evaluate(() => [editor.close(), editor.close()]);
        expect(await footprint()).toEqual(before);
        await app.page.keyboard.press("Delete");
        expect(await app.draw()).toEqual(pixels);

        await app.edit();
        await app.page.evaluate(() => material.dispose());
        expect(await footprint()).toMatchObject({ engines: 1, frames: 0 });
        expect(await app.page.evaluate(() => closes)).toBe(3);
        expectQuiet(app.page);
    });

    test("is a pop-up without a host, which the user can close", async () => {
        const before = await footprint();
        const editor = await app.edit({ popup: true });
        expectNoiseOnMesh(await editor.drawPreview());
        await editor.property("Engine").locator("select").selectOption({ label: "WebGPU" });
        expect(await editor.dismissMessage()).toMatch(/engine is that of the material's scene/);
        await editor.page.close({ runBeforeUnload: true });
        await app.page.waitForFunction(() => closes === 1);
        expect(await footprint()).toEqual(before);
        expectQuiet(app.page);
    });

    test("opens a graph that has a wire to nowhere", async () => {
        await app.page.evaluate(() => material.getBlockByName("OctaveSum").value.connectTo(new BABYLON.NegateBlock("loose").value));
        expect(await (await app.edit()).node("loose").count()).toBe(1);
        expectQuiet(app.page);
    });

    test("says what is wrong with a call", async () => {
        const messages = await app.page.evaluate(() => {
            const open = (...args) => AnisotropicNoise.openNoiseEditor(...args).catch((error) => error.message);
            const { NodeEditor } = NODEEDITOR;
            return Promise.all([
                open({}, { NodeEditor }),
                open(material),
                open(material, { NodeEditor, hostElement: document.createElement("div") }),
            ]);
        });
        expect(messages).toEqual(
            [/needs a NodeMaterial/, /@babylonjs\/node-editor/, /must be in the document/].map((m) => expect.stringMatching(m)),
        );
    });
});
