import fs from "node:fs";
import { PNG } from "pngjs";
import { channel, deviation, getSession, pictureDifference, waitUntil } from "../support/index.js";
import { choose, click, download, drag, drop, follow, linkTo, messageOf, picture, roughness, setControl, unlit } from "./drive.js";
import { openPlayground, settle } from "./openPlayground.js";

const LINKS = JSON.parse(fs.readFileSync(new URL("links.v2.json", import.meta.url), "utf8"));

const solid = (model, values = {}, split = "off") =>
    linkTo(
        { look: { source: "options", values: { lit: false, octaves: 1, ...values } }, placement: { mapping: "solid" }, model, split },
        2,
    );

let page;
beforeAll(async () => {
    await getSession({ cpuCompositing: true });
    page = await openPlayground({ viewport: { width: 800, height: 520 }, fragment: solid("trapezoid") });
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked]).toEqual([]));

const control = (label) => page.locator(`#controls [aria-label="${label}"]`).first();
const idleOf = (label) =>
    page
        .locator("#controls .tp-lblv_l", { hasText: new RegExp(`^${label}$`) })
        .first()
        .getAttribute("data-idle");
const mapWith = (label) => choose(page, "Mapping", label);
const showTab = (name) => click(page, `[aria-controls=${name}-tab]`);
const dismiss = () => page.getByLabel("Dismiss").dispatchEvent("click");

/** A part of the picture, which must show a noise. */
async function noiseIn(part = [0.42, 0.42, 0.16, 0.2]) {
    const pixels = await picture(page, part);
    expect(deviation(pixels)).toBeGreaterThan(10);
    return pixels;
}

async function copy(what) {
    await page.locator(`#copy-${what}`).dispatchEvent("click");
    const text = await page.locator("#copied:not([hidden])").inputValue();
    await page.locator("#message:not([hidden])").waitFor();
    await dismiss();
    return text;
}

const uprightness = (pixels) => roughness(pixels, 1, 0) / roughness(pixels, 0, 1);

test("links of version 2 open, and a copied one keeps its placement and what that sets aside", async () => {
    await follow(page, LINKS.preset);
    expect([await page.locator("#look-name").textContent(), await page.locator("#vary").isChecked()]).toEqual(["Brushed metal", true]);
    await follow(page, LINKS.options);
    const before = await noiseIn();
    expect(uprightness(before)).toBeGreaterThan(2);
    const { hash } = new URL(await copy("link"));
    await follow(page, unlit("trapezoid", { octaves: 1, mapping: "uv" }));
    expect(await page.locator("#mapping-menu").inputValue()).toBe("uv");
    await follow(page, hash);
    expect(pictureDifference(await noiseIn(), before)).toBe(0);
    expect(await Promise.all(["anchor", "tiling"].map((label) => control(label).inputValue()))).toEqual(["world", "wang"]);
});

test("a mapping dims what it refuses, and gives it back", async () => {
    await follow(page, unlit("trapezoid", { tiling: "wang", period: 2, frequency: 8, spectrum: [[1, 0, 0, 0]], time: 1 }));
    const flat = await noiseIn();
    expect([await idleOf("tiling"), await idleOf("axis")]).toEqual([null, "needs solid mapping"]);
    await mapWith("Solid mapping");
    expect([await messageOf(page), await idleOf("tiling"), await idleOf("axis")]).toEqual(["", "needs a flat mapping", null]);
    expect(pictureDifference(await noiseIn(), flat)).toBeGreaterThan(20);
    const code = await copy("code");
    expect(code).toMatch(/mapping: "solid",[^]*spectrum: \[0\.5\]/);
    expect(code).not.toMatch(/tiling|period/);

    await showTab("spectrum");
    expect(await page.locator("#pad-refusal").isVisible()).toBe(true);
    expect(await page.locator("#histogram + figcaption").textContent()).toMatch(/± (1\.0|0\.9)\d/);
    await drag(page, "#pad .row:nth-child(3) [role=slider]", [0.5, 0.5], [0.5, -0.5], 1);
    await showTab("look");
    await setControl(page, "anchor", "world");
    await mapWith("UV mapping");
    expect([await messageOf(page), await idleOf("anchor")]).toEqual(["", "not with uv mapping"]);
    expect(pictureDifference(await noiseIn(), flat)).toBe(0);
});

test("a graph opens with its own mapping, and takes another", async () => {
    const values = { octaves: 1, frequency: 8, tiling: "wang", period: 2 };
    await follow(page, unlit("trapezoid", values));
    const [flat, graph] = [await noiseIn(), await copy("graph")];
    await mapWith("Solid mapping");
    const cut = await noiseIn();
    await drop(page, ["flat.json", graph]);
    expect(pictureDifference(await noiseIn(), flat)).toBe(0);
    await mapWith("Solid mapping");
    expect(pictureDifference(await noiseIn(), cut)).toBe(0);
    await mapWith("The look's mapping");
    expect(pictureDifference(await noiseIn(), flat)).toBe(0);
});

test("painting switches to a flat mapping, and its paint outlasts a solid one", async () => {
    await follow(page, solid("trapezoid", { frequency: 12 }));
    await click(page, "#paint");
    expect(await messageOf(page)).toMatch(/Switched to projected/);
    await dismiss();
    await drag(page, "#easel", [0.5, 0.3], [0.5, 0.7]);
    await mapWith("Solid mapping");
    expect([await messageOf(page), await page.locator("#easel").isHidden()]).toEqual(["", true]);
    const middle = [0.46, 0.42, 0.08, 0.2];
    expect(uprightness(await noiseIn(middle))).toBeLessThan(1.4);
    await mapWith("Auto mapping");
    expect(uprightness(await noiseIn(middle))).toBeGreaterThan(2);
});

test.each([
    ["is removed", "#paint-clear", true],
    ["was never applied", "#paint-done", false],
])("paint that %s gives the solid back", async (_, button, paints) => {
    await follow(page, solid("sphere"));
    await follow(page, solid("trapezoid", { frequency: 12 }));
    const before = await noiseIn();
    await click(page, "#paint");
    if (paints) await drag(page, "#easel", [0.5, 0.3], [0.5, 0.7]);
    await click(page, button);
    expect(pictureDifference(await noiseIn(), before)).toBe(0);
});

test("a visit to the wall leaves the pattern of other models alone", async () => {
    await follow(page, solid("trapezoid", { frequency: 12 }));
    const before = await noiseIn();
    await choose(page, "Model", "Wall of instances");
    expect(await page.locator("#vary").isChecked()).toBe(true);
    await choose(page, "Model", "Trapezoid");
    expect(pictureDifference(await noiseIn(), before)).toBe(0);
});

test("a solid look is split against plain UVs, and baked", async () => {
    await follow(page, solid("sphere", { axis: [0, 1, 0], warp: 0.05 }, "compensation"));
    expect(await messageOf(page)).toBe("");
    await noiseIn([0.3, 0.42, 0.12, 0.2]);
    await follow(page, solid("sphere", { frequency: 8 }));
    await showTab("export");
    await page.getByLabel("Size in pixels").selectOption("256");
    for (const button of ["#bake-mesh", "#bake-tile"]) {
        const [color] = Object.values(await download(page, button, 3));
        expect(deviation(channel(PNG.sync.read(color))) / (255 / 6)).toBeCloseTo(1, 0.4);
    }
    await dismiss();
    await showTab("look");
});

test("the wall's switches turn each other off, and each gives another picture", async () => {
    await follow(page, solid("wall"));
    const pictures = [await noiseIn()];
    for (const [on, off] of [
        ["#anchor", "#vary"],
        ["#vary", "#anchor"],
    ]) {
        await click(page, on);
        expect([await page.locator(on).isChecked(), await page.locator(off).isChecked(), await messageOf(page)]).toEqual([true, false, ""]);
        const pixels = await noiseIn();
        for (const other of pictures) expect(pictureDifference(pixels, other)).toBeGreaterThan(20);
        pictures.push(pixels);
    }
});

test("the cut shows another slice wherever it is, and moves by itself", async () => {
    await follow(page, unlit("trapezoid", { octaves: 1 }));
    await choose(page, "Model", "Cut block");
    expect(await page.locator("#mapping-menu").inputValue()).toBe("solid");
    const face = [0.36, 0.45, 0.08, 0.12];
    const cutAt = async (at) => {
        await page.locator("#cut").fill(at);
        await settle(page);
        return noiseIn(face);
    };
    const middle = await cutAt("0");
    expect(pictureDifference(await cutAt("0.4"), middle)).toBeGreaterThan(20);
    expect(pictureDifference(await cutAt("0"), middle)).toBeLessThan(1);
    await click(page, "#cut-play");
    await waitUntil("the cut moved", async () => pictureDifference(await picture(page, face), middle) > 20);
});
