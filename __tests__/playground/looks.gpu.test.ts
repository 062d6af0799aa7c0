import { PNG } from "pngjs";
import { NOISE_OPTIONS, NOISE_PRESETS } from "../../index.js";
import { channel, deviation, mean, pictureDifference } from "../support/index.js";
import { choose, click, countCompiles, download, drag, follow, linkTo, messageOf, picture, roughness, setControl, unlit } from "./drive.js";
import { setResolution, settle } from "./openPlayground.js";
import { COARSE, LINKS, MARKUP, copy, opening, page, showTab, shown } from "./looksPage.js";

describe("presets", () => {
    test("the page opens on one, lit, with a thumbnail for each", async () => {
        expect(opening.preset).toBe("Marble");
        const loaded = await page.locator("#gallery img").evaluateAll((images) => images.map((image) => image.naturalWidth > 0));
        expect(loaded).toEqual(["layers", ...NOISE_PRESETS].map(() => true));
        expect(mean(opening.pixels)).toBeGreaterThan(100);
        expect(deviation(opening.pixels)).toBeGreaterThan(10);
        expect(opening.mapping).toMatch(/"solid"/);
        expect(opening.code).toContain('createPresetMaterial(scene, "marble", { mapping: "solid" })');
    });

    test("a knob turns without a recompile, and is in the copied code", async () => {
        await setResolution(page, COARSE);
        await follow(page, linkTo({ look: { source: "preset", name: "marble", values: {} }, model: "suzanne", split: "off" }));
        expect(await page.locator("#mapping").textContent()).toMatch(/"projected".*no UVs/);
        const before = await picture(page);
        expect(await countCompiles(page, () => setControl(page, "roughness", 0.9))).toBe(0);
        expect(pictureDifference(await picture(page), before)).toBeGreaterThan(1);
        expect(await copy("code")).toContain('createPresetMaterial(scene, "marble");\nmaterial.getBlockByName("roughness").value = 0.9;');
    });
});

test("a control that has no effect yet says what it needs, until that is on", async () => {
    const needsOf = (label) => page.locator("#controls .tp-lblv_l", { hasText: new RegExp(`^${label}$`) }).getAttribute("data-idle");
    await follow(page, unlit("trapezoid"));
    expect(await Promise.all(["frequency", "bump", "speed", "warp frequency"].map(needsOf))).toEqual([
        null,
        "needs lit",
        "needs clock or time",
        "needs warp",
    ]);
    await setControl(page, "time", 1);
    expect(await needsOf("speed")).toBeNull();
    await setControl(page, "time", 0);
    expect(await needsOf("speed")).toBe("needs clock or time");
});

describe("links", () => {
    test("those of version 1 still open", async () => {
        await setResolution(page, COARSE);
        await follow(page, LINKS.preset);
        expect([await page.locator("#look-name").textContent(), Number(await shown("roughness"))]).toEqual(["Marble", 0.75]);
        expect(await shown("mapping")).toBe("projected");
        await follow(page, LINKS.options);
        await setResolution(page, 1);
        await settle(page);
        expect(await shown("mapping")).toBe("auto");
        expect([await page.locator("#model").inputValue(), await page.locator("#split").inputValue()]).toEqual(["trapezoid", "filter"]);
        expect(Number(await shown("frequency"))).toBe(9);
        const pixels = await picture(page, [0.55, 0.4, 0.1, 0.25]);
        expect(roughness(pixels, 0, 2)).toBeGreaterThan(2 * roughness(pixels, 2, 0));
    });

    test("a copied one restores the picture", async () => {
        await follow(page, unlit("sphere"));
        await setControl(page, "seed", 7);
        const before = await picture(page);
        const { hash } = new URL(await copy("link"));
        await follow(page, unlit("trapezoid"));
        await follow(page, hash);
        expect(pictureDifference(await picture(page), before)).toBe(0);
    });

    test.each([
        ["a newer version", linkTo({}, 4), /version 4/],
        [
            "an unknown mapping",
            linkTo({ look: { source: "options", values: {} }, placement: { mapping: "cubic" } }, 2),
            /"mapping" is "cubic"/,
        ],
        ["half a link", LINKS.options.slice(0, 60), /damaged/],
        ["a value out of range", unlit("floor", { octaves: 39 }), /"octaves" is 39/],
        ["a flow map from elsewhere", unlit("floor", { flowMap: "/flow.png" }), /not an embedded image/],
        ["markup for a name", linkTo({ look: { source: "preset", name: MARKUP, values: {} } }), /<img src=x/],
    ])("%s gets a message, and the scene stays", async (_, fragment, message) => {
        await follow(page, unlit("sphere", { seed: 7 }));
        await follow(page, fragment);
        expect(await messageOf(page)).toMatch(message);
        expect(await page.locator("#model").inputValue()).toBe("sphere");
        expect(Number(await shown("seed"))).toBe(7);
    });
});

describe("controls", () => {
    beforeEach(() => follow(page, unlit("trapezoid", { octaves: 1, frequency: 8 })));

    test("every option has one", async () => {
        const labels = await page.locator("#controls :is(.tp-lblv_l, .ramp .name)").allTextContents();
        expect(labels.map((label) => label.replaceAll(" ", "")).sort()).toEqual(
            Object.keys(NOISE_OPTIONS)
                .map((name) => name.toLowerCase())
                .sort(),
        );
    });

    test("frequency changes the size without a recompile, and a choice recompiles", async () => {
        const before = roughness(await picture(page), 1, 0);
        expect(await countCompiles(page, () => setControl(page, "frequency", 4))).toBe(0);
        expect(roughness(await picture(page), 1, 0) / before).toBeCloseTo(0.5, 0.6);
        expect(await countCompiles(page, () => setControl(page, "shape", "ridged"))).toBeGreaterThan(0);
    });

    test("the ramp editor moves, adds and removes stops", async () => {
        const before = mean(await picture(page));
        await drag(page, ".ramp .bar", [1, 0.9], [0.6, 0.9], 1);
        expect(mean(await picture(page))).toBeGreaterThan(before + 50);
        expect(await countCompiles(page, () => drag(page, ".ramp .bar", [0.5, 0.2], [0.5, 0.2], 1))).toBe(0);
        await page.getByLabel("Colour of the stop").fill("#00ff00");
        await settle(page);
        expect(mean(await picture(page))).toBeLessThan(before);
        await click(page, ".ramp button");
        expect(await copy("code")).toMatch(/colors: \[{"at":0,"color":"#000000"},{"at":0\.(6|59)\d*,"color":"#ffffff"}\]/);
    });

    test("a drawn spectrum changes the noise and its plots", async () => {
        await showTab("spectrum");
        const radial = () => page.locator("#radial .area").getAttribute("d");
        const before = await radial();
        expect(await page.locator("#histogram + figcaption").textContent()).toMatch(/0\.0\d ± (1\.0|0\.9)\d/);
        // Only waves along U are left.
        await drag(page, "#pad .row:nth-child(2) [role=slider]", [0.5, 0.5], [0.5, -0.5], 1);
        for (const row of [3, 4, 5]) await drag(page, `#pad .row:nth-child(${row}) [role=slider]`, [0.5, 0.99], [0.5, 1.05], 1);
        const pixels = await picture(page);
        expect(roughness(pixels, 1, 0)).toBeGreaterThan(1.8 * roughness(pixels, 0, 1));
        expect(await radial()).not.toBe(before);
        await showTab("look");
    });

    test("baking saves three PNG maps", async () => {
        await choose(page, "Model", "Sphere");
        await showTab("export");
        await page.getByLabel("Size in pixels").selectOption("256");
        for (const [button, name] of [
            ["#bake-mesh", "sphere"],
            ["#bake-tile", "tile"],
        ]) {
            const files = await download(page, button, 3);
            expect(Object.keys(files)).toEqual(["color", "height", "normal"].map((map) => `plain-noise-${name}-${map}.png`));
            const color = PNG.sync.read(files[`plain-noise-${name}-color.png`]);
            expect(color.width).toBe(256);
            expect(deviation(channel(color)) / (255 / 6)).toBeCloseTo(1, 0.4);
        }
        await showTab("look");
    });
});

describe("the split view", () => {
    let line = 0.5;
    async function dragLine(to) {
        await drag(page, "#view", [line, 0.8], [to, 0.8], 2);
        line = to;
    }
    afterEach(() => dragLine(0.5));

    test("filtering off aliases left of the line, wherever that is dragged", async () => {
        await follow(page, unlit("floor", { frequency: 8 }, "filter"));
        const far = async (left) => deviation(await picture(page, [left, 0.36, 0.1, 0.05]));
        expect(await far(0.3)).toBeGreaterThan(3 * (await far(0.6)));
        await dragLine(0.2);
        expect(await far(0.05)).toBeGreaterThan(3 * (await far(0.3)));
    });

    test("compensation off squeezes the top of the trapezoid", async () => {
        await follow(page, unlit("trapezoid", { octaves: 1, frequency: 12 }, "compensation"));
        const stretch = async () => {
            const pixels = await picture(page, [0.45, 0.27, 0.1, 0.12]);
            return roughness(pixels, 1, 0) / roughness(pixels, 0, 1);
        };

        await dragLine(0.2);
        const compensated = await stretch();
        await dragLine(0.9);
        expect(await stretch()).toBeGreaterThan(1.15 * compensated);
    });
});
