import { channel, deviation, pictureDifference, requirePicture } from "../../support/index.js";
import { expectQuiet, openApp } from "./editorPage.js";

// Half floats, and one step of an 8-bit ramp.
const SAME = 0.002;
const expectSame = (a, b) => expect(pictureDifference(a, b)).toBeLessThan(SAME);

async function enter(field, text) {
    await field.fill(text);
    await field.blur();
}

describe("a graph made with the mouse", () => {
    let app, editor, made, options;
    const expectSceneToShow = async (change) => expectSame(await app.draw(), await app.drawOptions(Object.assign(options, change)));
    const stop = (title, index) => editor.view.locator(".noise-panel").getByTitle(title, { exact: true }).nth(index);

    /** The first error in the editor's log that mentions `text`, once there is one. */
    const errorAbout = (text) => editor.view.locator("#nme-log-console .log.error", { hasText: text }).first().textContent();

    async function dragBlocksTogether() {
        const messages = [];
        await editor.drop("ColorLUT", 950, 350);
        await editor.wire("ColorLUT", "rgb", "FragmentOutput", "rgb");
        messages.push(await errorAbout("OctaveSum"));
        await editor.drop("OctaveSum", 650, 350);
        await editor.wire("OctaveSum", "output", "ColorLUT", "input");
        messages.push(await errorAbout("SubbandSample"));
        await editor.drop("SubbandSample", 150, 330);
        await editor.drop("DistortionWeights", 330, 550);
        await editor.drop("AnisoFilterWeights", 150, 680);
        await editor.wire("SubbandSample", "subbands", "OctaveSum", "subbands");
        await editor.wire("DistortionWeights", "distortionWeights", "OctaveSum", "distortionWeights");
        await editor.wire("AnisoFilterWeights", "filterWeights", "OctaveSum", "filterWeights");
        const pixels = await app.draw();
        const frames = await editor.view.locator('[class*="frame-box"]').count();
        return { messages, pixels, frames, errors: app.page.errors.splice(0), file: await editor.download("Save") };
    }

    /** Loads a file, and waits until its blocks have replaced those on the canvas. */
    async function reload(file) {
        const replaced = await editor.node("FragmentOutput").elementHandle();
        await editor.load(file);
        await replaced.waitForElementState("hidden");
        await editor.node("OctaveSum").waitFor();
    }

    /** Changes a property of each kind through the panels. */
    async function customise() {
        await editor.select("SubbandSample");
        await editor.property("Tiling").locator("select").selectOption({ label: "wang" });
        await editor.select("DistortionWeights");
        await enter(editor.view.getByTitle("Spectrum"), "1 0 0 0.5;");
        await editor.select("ColorLUT");
        await enter(stop("Colour", 0), "#ff8000");
        await enter(stop("Alpha", 0), "0.25");
    }

    beforeAll(async () => {
        app = await openApp();
        editor = await app.edit();
        await editor.zoomOut(6);
        made = await dragBlocksTogether();
    });
    beforeEach(async () => {
        options = {};
        await reload(made.file);
    });
    afterEach(() => expectQuiet(app.page));
    afterAll(() => app.page.close());

    test("a missing connection gets a message that says what to connect", () => {
        expect(made.messages).toEqual([expect.stringMatching(/connect.*OctaveSum/i), expect.stringMatching(/connect.*SubbandSample/i)]);
    });

    test("blocks dragged from the palette draw the default noise", async () => {
        expect(deviation(channel({ data: made.pixels }))).toBeGreaterThan(0.1);
        expectSame(made.pixels, await app.drawOptions({}));
        expect(made.frames).toBe(0);
        // Until its last wire the graph did not build.
        expect(made.errors.filter((error) => !error.includes("build failed"))).toEqual([]);
    });

    test("a number, a choice and a slider change the scene", async () => {
        await editor.select("SubbandSample");
        await enter(editor.property("Seed").locator("input"), "9");
        await editor.property("Tiling").locator("select").selectOption({ label: "wang" });
        await editor.select("frequency (Float)");
        await enter(editor.view.locator("#propertyTab .sliderLine input:not([type=range])"), "7");
        await expectSceneToShow({ seed: 9, tiling: "wang", frequency: 7 });
    });

    test("a value out of range is refused in the panel, and the old one stays", async () => {
        await editor.select("SubbandSample");
        await editor.property("Seed").locator("input").fill("-3");
        expect(await editor.view.getByRole("alert").textContent()).toMatch(/"seed" is -3.*from 0/);
        await expectSceneToShow({});
    });

    test("a wire dragged out of an empty port gets that option's default and range", async () => {
        const [x, y] = await editor.portAt("DistortionWeights", "inputs", "stretch");
        await editor.drag([x, y], [x - 90, y]);
        const input = await app.page.evaluate(() => {
            const { value, min, max } = material.getBlockByName("stretch");
            return { value, min, max };
        });
        expect(input).toEqual({ value: 1, min: 1, max: 20 });
        await expectSceneToShow({});
    });

    test("the spectrum is typed as text", async () => {
        await editor.select("DistortionWeights");
        const field = editor.view.getByTitle("Spectrum");
        await enter(field, "1 lots");
        expect(await editor.view.getByRole("alert").textContent()).toMatch(/"spectrum".*lots/);
        await enter(field, "1, 0, 0.75");
        await expectSceneToShow({ spectrum: [1, 0, 0.75] });
        await enter(field, "1 0 0 0.5;");
        await expectSceneToShow({ spectrum: [[1, 0, 0, 0.5]] });
    });

    test("stops are added, coloured, moved and removed", async () => {
        await editor.select("ColorLUT");
        await editor.view.getByRole("button", { name: "Add stop" }).click();
        await enter(stop("Colour", 1), "#ff8000");
        await enter(stop("Position", 1), "0.4");
        await enter(stop("Position", 2), "3");
        expect(await editor.view.getByRole("alert").textContent()).toMatch(/from 0 to 1/);
        await stop("Move", 2).fill("0.7");
        await stop("Remove", 0).click();
        await expectSceneToShow({
            colors: [
                { at: 0.4, color: "#ff8000" },
                { at: 0.7, color: "#ffffff" },
            ],
        });
    });

    test("undo takes back an edit of the stops", async () => {
        await editor.select("ColorLUT");
        await enter(stop("Alpha", 0), "0.25");
        expect(await app.page.evaluate(() => material.getBlockByName("ColorLUT").colors[0].color.a)).toBe(0.25);
        await editor.deselect();
        await app.page.keyboard.press("Control+z");
        expect(await app.page.evaluate(() => material.getBlockByName("ColorLUT").colors[0].color.a)).toBe(1);
        await expectSceneToShow({});
    });

    test("Generate code gives the same pixels", async () => {
        await customise();
        const code = await editor.download("Generate code");
        const { data } = await app.page.evaluate((code) => {
            // The code makes its material in the newest scene, which is otherwise the preview's.
            BABYLON.EngineStore._LastCreatedScene = material.getScene();
            return drawWith(new Function(`${code}; return nodeMaterial;`)());
        }, code);
        expectSame(data, await app.draw());
    });

    test("Save, then Load after a reset, gives the same pixels", async () => {
        await customise();
        const savedPixels = requirePicture(await app.draw());
        const saved = await editor.download("Save");
        await editor.view.getByRole("button", { name: "Reset to default" }).click();
        expect(deviation(channel({ data: await app.draw() }, 2))).toBeLessThan(1e-6);
        await reload(saved);
        expect(await app.draw()).toEqual(savedPixels);
    });
});

describe("the palette", () => {
    const MINE = JSON.stringify({ blocks: [], editorData: { frames: [] } });
    let app, editor;

    beforeAll(async () => {
        app = await openApp();
        await app.page.evaluate((frame) => {
            localStorage.setItem("Custom-Frame-List", JSON.stringify({ MineCustom: "My frame", NoiseBumpCustom: "My bump" }));
            for (const key of ["MineCustom", "NoiseBumpCustom"]) localStorage.setItem(key, frame);
        }, MINE);
        // Each test then opens the editor again, over frames that this opening stored.
        await app.edit();
    });
    beforeEach(async () => {
        await app.page.evaluate(() => void (window.material = BABYLON.NodeMaterial.CreateDefault("material", material.getScene())));
        editor = await app.edit();
        await editor.zoomOut(6);
    });
    afterEach(() => expectQuiet(app.page));
    afterAll(() => app.page.close());

    test("has every exported block of materials once, with a tooltip, beside the user's frames", async () => {
        const blocks = await app.page.evaluate(() => Object.keys(AnisotropicNoise).filter((name) => name.endsWith("Block")));
        const names = blocks
            .filter((name) => name !== "GeometryNoiseBlock")
            .map((name) => name.replace("Block", "").replace("NoiseBump", "NoiseBump+"));
        const items = await editor.view
            .locator(".draggableLine.withButton")
            .evaluateAll((all) => all.map((item) => [item.textContent, item.title]));
        expect(items.map(([name]) => name).sort()).toEqual([...names, "Anisotropic noise", "Solid noise", "Mine", "NoiseBump"].sort());
        expect(items.filter(([, tooltip]) => !tooltip)).toEqual([]);
        expect(await app.page.evaluate(() => [localStorage.MineCustom, localStorage.NoiseBumpCustom])).toEqual([MINE, MINE]);
    });

    test("Perlin noise and the bump work as dropped", async () => {
        await editor.drop("PerlinNoise", 600, 200);
        await editor.wire("PerlinNoise", "output", "FragmentOutput", "rgb");
        expect(deviation(channel({ data: await app.draw() }))).toBeGreaterThan(0.03);
        await editor.drop("NoiseBump\\+", 700, 20);
        await editor.wire("NoiseBump", "filteredRoughness", "FragmentOutput", "rgb");
        expect((await app.draw())[0]).toBeCloseTo(0.6, 2);
    });

    test("the ready-wired frame needs one wire", async () => {
        await editor.drop("Anisotropic noise", 250, 330);
        await editor.wire("ColorLUT", "rgb", "FragmentOutput", "rgb");
        expectSame(await app.draw(), await app.drawOptions({}));
        expect(await editor.view.locator('[class*="frame-box-header-button"] svg').count()).toBe(2);
    });

    test("every property of every block has a field", async () => {
        await editor.drop("PerlinNoise", 600, 200);
        await editor.drop("Anisotropic noise", 250, 330);
        for (const name of ["SubbandSample", "DistortionWeights", "AnisoFilterWeights", "OctaveSum", "ColorLUT", "PerlinNoise"]) {
            await editor.select(name);
            const properties = await app.page.evaluate((name) => Object.keys(material.getBlockByName(name).propertySpecs), name);
            const panel = (await editor.view.locator("#propertyTab").innerText()).replaceAll(" ", "").toLowerCase();
            const label = (property) => (property === "colors" ? "stops" : property.toLowerCase());
            expect(properties.filter((property) => !panel.includes(label(property)))).toEqual([]);
        }
    });
});
