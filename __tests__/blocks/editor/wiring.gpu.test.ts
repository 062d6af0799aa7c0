import { channel, deviation, rmsDifference } from "../../support/index.js";
import { expectQuiet, openApp } from "./editorPage.js";

// Half floats, and one step of an 8-bit ramp.
const SAME = 0.002;
const expectSame = (a, b) => expect(rmsDifference(a, b)).toBeLessThan(SAME);

async function enter(field, text) {
    await field.fill(text);
    await field.blur();
}

// One artist's sitting: each test goes on from the one before.
describe("a graph made with the mouse", () => {
    let app, editor, saved, savedPixels;
    const options = {};
    const log = () => editor.view.locator("#nme-log-console .log").last();
    const expectSceneToShow = async (change) => expectSame(await app.draw(), await app.drawOptions(Object.assign(options, change)));

    beforeAll(async () => {
        app = await openApp();
        editor = await app.edit();
        await editor.zoomOut(6);
    });
    afterAll(() => app.page.close());

    test("a missing connection gets a message that says what to connect", async () => {
        await editor.drop("ColorLUT", 950, 350);
        await editor.wire("ColorLUT", "rgb", "FragmentOutput", "rgb");
        await log()
            .filter({ hasText: /connect.*OctaveSum/i })
            .waitFor();
        await editor.drop("OctaveSum", 650, 350);
        await editor.wire("OctaveSum", "output", "ColorLUT", "input");
        await log()
            .filter({ hasText: /connect.*SubbandSample/i })
            .waitFor();
        expect(await log().getAttribute("class")).toContain("error");
    });

    test("blocks dragged from the palette draw the default noise", async () => {
        await editor.drop("SubbandSample", 150, 330);
        await editor.drop("DistortionWeights", 330, 550);
        await editor.drop("AnisoFilterWeights", 150, 680);
        await editor.wire("SubbandSample", "subbands", "OctaveSum", "subbands");
        await editor.wire("DistortionWeights", "distortionWeights", "OctaveSum", "distortionWeights");
        await editor.wire("AnisoFilterWeights", "filterWeights", "OctaveSum", "filterWeights");
        expect(deviation(channel({ data: await app.draw() }))).toBeGreaterThan(0.1);
        await expectSceneToShow({});
        expect(await editor.view.locator('[class*="frame-box"]').count()).toBe(0);
        // Until its last wire the graph did not build.
        expect(app.page.errors.splice(0).filter((error) => !error.includes("build failed"))).toEqual([]);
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
        const stop = (title, index) => editor.view.locator(".noise-panel").getByTitle(title, { exact: true }).nth(index);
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
        await enter(stop("Alpha", 0), "0.25");
        expect(await app.page.evaluate(() => material.getBlockByName("ColorLUT").colors[0].color.a)).toBe(0.25);
    });

    test("undo takes back an edit of the stops", async () => {
        await editor.deselect();
        await app.page.keyboard.press("Control+z");
        expect(await app.page.evaluate(() => material.getBlockByName("ColorLUT").colors[0].color.a)).toBe(1);
        await expectSceneToShow({});
    });

    test("Generate code gives the same pixels", async () => {
        const code = await editor.download("Generate code");
        const { data } = await app.page.evaluate((code) => {
            // The code makes its material in the newest scene, which is otherwise the preview's.
            BABYLON.EngineStore._LastCreatedScene = material.getScene();
            return drawWith(new Function(`${code}; return nodeMaterial;`)());
        }, code);
        expectSame(data, await app.draw());
    });

    test("Save, then Load after a reset, gives the same pixels", async () => {
        savedPixels = await app.draw();
        saved = await editor.download("Save");
        await editor.view.getByRole("button", { name: "Reset to default" }).click();
        expect(deviation(channel({ data: await app.draw() }, 2))).toBeLessThan(1e-6);
        await editor.load(saved);
        await editor.node("OctaveSum").waitFor();
        expect(await app.draw()).toEqual(savedPixels);
        expectQuiet(app.page);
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
        await app.edit();
        editor = await app.edit();
        await editor.zoomOut(6);
    });
    afterAll(() => app.page.close());

    test("has every exported block once, with a tooltip, beside the user's frames", async () => {
        const blocks = await app.page.evaluate(() => Object.keys(AnisotropicNoise).filter((name) => name.endsWith("Block")));
        const names = blocks.map((name) => name.replace("Block", "").replace("NoiseBump", "NoiseBump+"));
        const items = await editor.view
            .locator(".draggableLine.withButton")
            .evaluateAll((all) => all.map((item) => [item.textContent, item.title]));
        expect(items.map(([name]) => name).sort()).toEqual([...names, "Anisotropic noise", "Mine", "NoiseBump"].sort());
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
        for (const name of ["SubbandSample", "DistortionWeights", "AnisoFilterWeights", "OctaveSum", "ColorLUT", "PerlinNoise"]) {
            await editor.select(name);
            const properties = await app.page.evaluate((name) => Object.keys(material.getBlockByName(name).propertySpecs), name);
            const panel = (await editor.view.locator("#propertyTab").innerText()).replaceAll(" ", "").toLowerCase();
            const label = (property) => (property === "colors" ? "stops" : property.toLowerCase());
            expect(properties.filter((property) => !panel.includes(label(property)))).toEqual([]);
        }
        expectQuiet(app.page);
    });
});
