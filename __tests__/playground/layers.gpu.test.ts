import { MAX_LAYERS, NOISE_LAYER_OPTIONS, NOISE_LAYER_PRESETS, NOISE_MASKS, NOISE_OPTIONS } from "../../index.js";
import { mean, pictureDifference, waitUntil } from "../support/index.js";
import { click, countCompiles, cutOff, drag, drop, follow, layered, messageOf, picture, setControl, unlit } from "./drive.js";
import { settle } from "./openPlayground.js";
import { HALVES, modelName, png, pngAddress, texturedQuad } from "./samples.js";
import {
    BLACK,
    LINKS,
    LOWER,
    MARKUP,
    WHITE,
    brightness,
    copy,
    open,
    page,
    patches,
    press,
    shown,
    slope,
    titles,
    tune,
} from "./layersPage.js";

describe("a dropped model", () => {
    beforeEach(() => follow(page, layered("trapezoid", [], { own: false })));

    test("keeps its own material, under a layer and after a look with paint; its names stay text", async () => {
        await drop(page, ["quad.gltf", texturedQuad("maps/halves.png", { name: MARKUP })], ["Halves.png", HALVES]);
        const bare = await picture(page);
        expect([await messageOf(page), await page.locator("#look-about").textContent()]).toEqual(["", expect.stringContaining(MARKUP)]);
        expect(await slope()).toBeGreaterThan(80);
        await click(page, "#palette >> text=Plain noise");
        expect(pictureDifference(await picture(page), bare)).toBeGreaterThan(10);
        await press(0, "Remove the layer");
        expect(pictureDifference(await picture(page), bare)).toBe(0);
        await click(page, "#gallery >> text=Plain noise");
        await click(page, "#paint");
        await drag(page, "#easel", [0.5, 0.3], [0.5, 0.6]);
        const painted = await picture(page);
        await click(page, "#wear-layers");
        expect(pictureDifference(await picture(page), bare)).toBeLessThan(1);
        await click(page, "#gallery >> text=Plain noise");
        expect(pictureDifference(await picture(page), painted)).toBe(0);
    });

    test("an OBJ finds its library and that one's images", async () => {
        const corners = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nvn 0 0 1\n";
        const obj = `mtllib my quad.mtl\n${corners}usemtl label\nf 1/1/1 2/2/1 3/3/1 4/4/1\n`;
        const library = "newmtl label\r\nKd 1 1 1\r\nmap_Kd -clamp on C:\\maps\\two halves.png\r\nmap_Ks gone.png\r\n";
        await drop(page, ["quad.obj", obj], ["my quad.mtl", library], ["two halves.png", HALVES]);
        expect(await messageOf(page)).toMatch(/^Left out.*: gone\.png\./);
        expect(await slope()).toBeGreaterThan(80);
    });

    test.each([
        ["is missing", "left-behind.png", []],
        ["is damaged", "junk.png", [["junk.png", "not an image"]]],
        ["needs a decoder from elsewhere", "packed.ktx2", [["packed.ktx2", "anything"]]],
    ])("opens without an image that %s, and names it", async (_, name, files) => {
        await drop(page, ["quad.gltf", texturedQuad(name)], ...files);
        expect([await messageOf(page), await modelName(page)]).toEqual([expect.stringContaining(name), "quad.gltf"]);
        expect(await brightness(LOWER)).toBeGreaterThan(150);
    });
});

describe("the panel", () => {
    test("offers each preset with a picture, and a second of a kind gets another seed", async () => {
        await follow(page, layered("trapezoid", [{ preset: "dust" }], { own: false }));
        await click(page, "[aria-controls=layers-tab]");
        expect(await page.locator("#palette button .picture").count()).toBe(NOISE_LAYER_PRESETS.length + 1);
        await open(0);
        const seed = await shown("seed");
        await click(page, "#palette >> text=Dust");
        expect([await titles(), await page.locator("#gallery [aria-pressed=true]").textContent()]).toEqual([["Dust", "Dust"], "Layers"]);
        expect(await shown("seed")).not.toBe(seed);
    });

    test("orders, hides and removes layers", async () => {
        await follow(page, layered("trapezoid", [patches(BLACK), patches(WHITE)]));
        const whiteOnTop = await picture(page);
        await press(0, "Move down");
        expect(await brightness()).toBeLessThan(mean(whiteOnTop) - 40);
        await press(1, "Move up");
        expect(pictureDifference(await picture(page), whiteOnTop)).toBe(0);
        await press(0, "Show the layer");
        const blackAlone = await picture(page);
        expect(mean(blackAlone)).toBeLessThan(mean(whiteOnTop) - 40);
        await press(0, "Remove the layer");
        expect([await titles(), pictureDifference(await picture(page), blackAlone)]).toEqual([["Plain noise"], 0]);
    });

    test("has a control for every option of a layer and of each mask, none cut off at this width", async () => {
        const masks = Object.keys(NOISE_MASKS).map((by) => ({ by }));
        await follow(page, layered("trapezoid", [], { layers: [{ values: { preset: "wet", mask: masks }, hidden: true }] }));
        await open(0);
        const labels = await page.locator("#layer-controls :is(.tp-lblv_l, .ramp .name)").allTextContents();
        const declared = [NOISE_OPTIONS, NOISE_LAYER_OPTIONS, ...Object.values(NOISE_MASKS)].flatMap(Object.keys);
        const missing = declared.filter((name) => !labels.some((label) => label.replaceAll(" ", "") === name.toLowerCase()));
        expect(missing.sort()).toEqual(["displacement", "lit", "spacing", "spectrum"]);
        await page
            .locator("#layer-controls .tp-fldv:not(.tp-fldv-expanded) > button")
            .evaluateAll((all) => all.forEach((one) => one.click()));
        await settle(page);
        expect(await cutOff(page)).toEqual([]);
        await page
            .locator("#layer-controls .tp-fldv-expanded:not(.untitled) > button")
            .evaluateAll((all) => all.forEach((one) => one.click()));
    });

    test("a dragged slider needs no recompile, what follows from it keeps up, and it can be taken back", async () => {
        await follow(page, layered("trapezoid", [{ preset: "rust", octaves: 1, mask: [] }]));
        await open(0);
        const [before, shift] = [await picture(page), Number(await shown("shift"))];
        expect(await countCompiles(page, () => drag(page, "#layer-controls .tp-sldv_t", [0.5, 0.5], [0.9, 0.5]))).toBe(0);
        expect(Number(await shown("amount"))).toBeCloseTo(0.9, 1);
        expect(Number(await shown("shift"))).toBeGreaterThan(shift);
        expect(pictureDifference(await picture(page), before)).toBeGreaterThan(5);
        await press(0, "Reset amount");
        expect([Number(await shown("amount")), pictureDifference(await picture(page), before)]).toEqual([0.5, 0]);
    });

    test("masks gather a layer: by height, and by an image that is the right way up", async () => {
        await follow(page, layered("trapezoid", [patches(WHITE)]));
        await drop(page, ["dark.gltf", texturedQuad(pngAddress(png(4, 4, () => 60)))]);
        await open(0);
        await tune("add a mask", "height");
        expect(await slope()).toBeGreaterThan(80);
        await tune("invert", true);
        expect(await slope()).toBeLessThan(-80);
        await tune("mask 1", "texture");
        const chosen = page.waitForEvent("filechooser");
        await page.locator("#layer-controls button", { hasText: "Choose an image" }).first().dispatchEvent("click");
        await (await chosen).setFiles({ name: "halves.png", mimeType: "image/png", buffer: HALVES });
        await page.locator("#layer-controls .tp-btnv button", { hasText: "Remove" }).waitFor({ state: "attached" });
        await settle(page);
        expect(await slope()).toBeGreaterThan(80);
    });

    test("a layer with a clock keeps moving", async () => {
        await follow(page, layered("trapezoid", [patches(WHITE, { clock: true, speed: 4 })]));
        const before = await picture(page);
        await waitUntil("the layer moved", async () => pictureDifference(await picture(page), before) > 10);
        await press(0, "Remove the layer");
        expect(await titles()).toEqual([]);
    });

    test("one layer too many gets a message", async () => {
        const layers = Array.from({ length: MAX_LAYERS }, () => ({ values: { preset: "dust" }, hidden: true }));
        await follow(page, layered("trapezoid", [], { layers }));
        await click(page, "#palette >> text=Dust");
        expect([await messageOf(page), (await titles()).length]).toEqual([expect.stringMatching(/at most 8 layers/), MAX_LAYERS]);
    });
});

describe("links", () => {
    test("those of version 3 open, and older ones leave the layers", async () => {
        await follow(page, LINKS.layers);
        expect(await titles()).toEqual(["Snow", "Rust"]);
        expect(await page.locator(".layer .head input").evaluateAll((all) => all.map(({ checked }) => checked))).toEqual([false, true]);
        await open(1);
        expect([Number(await shown("amount")), await shown("mask 1"), Number(await shown("level"))]).toEqual([0.7, "height", 0.2]);
        expect(Number(await page.locator('#controls [aria-label="roughness"]').inputValue())).toBe(0.9);
        expect(await slope()).toBeLessThan(-20);
        await follow(page, LINKS.look);
        await follow(page, unlit("trapezoid", { octaves: 1 }));
        expect([await titles(), await page.locator("#look-name").textContent()]).toEqual([["Moss"], "Plain noise"]);
    });

    test("a copied one restores the layers and what is under them", async () => {
        await follow(page, layered("trapezoid", [patches(BLACK), patches(WHITE, { seed: 2 })]));
        await setControl(page, "metallic", 0.5);
        await press(0, "Move down");
        const [before, { hash }] = [await picture(page), new URL(await copy("link"))];
        await follow(page, layered("trapezoid", []));
        await follow(page, hash);
        expect(pictureDifference(await picture(page), before)).toBe(0);
    });

    const masked = (texture) => layered("sphere", [{ mask: { by: "texture", texture } }]);
    test.each([
        ["an unknown preset", layered("sphere", [{}, { preset: MARKUP }]), /^Layer 2 of the link.*Unknown preset "<img/],
        ["an unknown mask", layered("sphere", [{ mask: "corners" }]), /Unknown mask "corners"/],
        ["a bad value that is set aside", layered("sphere", [{ tiling: 5 }]), /"tiling" is 5/],
        ["too many layers", layered("sphere", Array(9).fill({})), /9 layers; the limit is 8/],
        ["no list of layers", layered("sphere", [], { layers: "rust" }), /does not list its layers/],
        ["a bad plain material", layered("sphere", [], { primer: { color: "red" } }), /plain material needs/],
        ["an image that is not embedded", masked("/mask.png"), /not an embedded PNG/],
        ["a damaged image", masked("data:image/png;base64,AAAA"), /image that cannot be read/],
    ])("%s gets a message, and nothing is lost", async (_, fragment, message) => {
        await follow(page, layered("trapezoid", [patches(WHITE)]));
        const before = await picture(page);
        await follow(page, fragment);
        expect(await messageOf(page)).toMatch(message);
        expect([await modelName(page), await titles()]).toEqual(["Trapezoid", ["Plain noise"]]);
        expect(pictureDifference(await picture(page), before)).toBe(0);
    });
});

test("the code is in the units of the model's file, and holds no markup", async () => {
    const mask = { by: "height", level: 0.5 };
    await follow(page, layered("trapezoid", [patches(WHITE, { mask })]));
    await drop(page, [`${MARKUP}.gltf`, texturedQuad(pngAddress(HALVES), { scale: 200, translation: [0, 30, 0] })]);
    const code = await copy("code");
    const calls = [];
    const scene = { materials: ["PBRMaterial", "NodeMaterial"].map((name) => ({ getClassName: () => name })) };
    new Function("scene", "addNoiseLayer", code.replace(/^import .*/gm, ""))(scene, (_, options) => calls.push(options));
    expect(calls).toEqual([patches(WHITE, { frequency: 0.04, mask: [{ by: "height", level: 80, softness: 100 }] })]);
    expect(code).not.toContain("<");
});
