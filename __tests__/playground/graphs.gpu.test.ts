import { pictureDifference } from "../support/index.js";
import { choose, click, download, drop, follow, messageOf, picture, setControl, unlit } from "./drive.js";
import { setResolution, settle } from "./openPlayground.js";
import { MARKUP, copy, page, showTab, shown } from "./looksPage.js";

describe("graphs", () => {
    let graph;
    let before;
    beforeAll(async () => {
        await setResolution(page, 1);
        await follow(page, unlit("trapezoid", { frequency: 6, stretch: 3 }));
        before = await picture(page);
        graph = await copy("graph");
    });
    beforeEach(async () => {
        await choose(page, "Model", "Trapezoid");
        await drop(page, ["graph.json", graph]);
    });

    test("one opens from UTF-16, its names stay text, and its inputs and properties are controls", async () => {
        const renamed = graph.replace('"name": "stretch",\n      "comments"', `"name": ${JSON.stringify(MARKUP)},\n      "comments"`);
        expect(renamed).not.toBe(graph);
        await drop(page, [`${MARKUP}.JSON`, Buffer.from(`\ufeff${renamed}`, "utf16le")]);
        expect(await page.locator("#look-name").textContent()).toBe(MARKUP);
        expect(await page.locator("#controls").textContent()).toContain(MARKUP);
        expect(await copy("code")).not.toContain("<");
        expect(pictureDifference(await picture(page), before)).toBe(0);
        await setControl(page, "seed", 2);
        expect(pictureDifference(await picture(page), before)).toBeGreaterThan(20);
        await click(page, "#reset");
        expect(pictureDifference(await picture(page), before)).toBe(0);
    });

    test.each([
        ["broken", () => graph.slice(0, 99), /bad\.json is not valid JSON/],
        ["of unknown blocks", () => graph.replace("BABYLON.OctaveSumBlock", "BABYLON.Mystery"), /unknown block types: BABYLON\.Mystery/],
        ["not a graph", () => "null", /not a node material graph/],
    ])("one that is %s is refused, and the open one stays", async (_, text, message) => {
        await drop(page, ["bad.json", text()]);
        expect(await messageOf(page)).toMatch(message);
        await page.getByLabel("Dismiss").click();
        expect(pictureDifference(await picture(page), before)).toBe(0);
    });

    test("the stock export has none of our blocks", async () => {
        await showTab("export");
        const [text] = Object.values(await download(page, "#save-stock"));
        const types = JSON.parse(text.toString()).blocks.map((block) => block.customType);
        expect(types).toContain("BABYLON.CustomBlock");
        expect(types.join()).not.toMatch(/Subband|OctaveSum|ColorLUT|Weights/);
        await showTab("look");
    });

    test("an edit in the real editor shows at once, and stays when it closes", async () => {
        await choose(page, "Model", "Sphere");
        await click(page, "#edit");
        await page.waitForSelector("#edit-done:enabled");
        const middle = [0.46, 0.3, 0.08, 0.3];
        const opened = await picture(page, middle);
        const field = page
            .frameLocator("#editor iframe")
            .locator(".floatLine, .sliderLine", { hasText: "frequency" })
            .locator("input")
            .first();
        await field.fill("2");
        await field.press("Enter");
        await settle(page);
        expect(pictureDifference(await picture(page, middle), opened)).toBeGreaterThan(10);
        await click(page, "#edit-done");
        expect(Number(await shown("frequency"))).toBe(2);
    });
});
