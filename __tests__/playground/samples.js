// Small files and looks for the tests, and what each must show.
import { expect } from "@jest/globals";
import { PNG } from "pngjs";
import { deviation } from "../support/measures.js";
import { click, drag, messageOf, picture, roughness } from "./drive.js";

export const WHOLE = [0.05, 0.25, 0.9, 0.55];
export const QUAD = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, 1, 1, 0, -1, 1, 0].map((x) => 500 * x);
/** The same in an STL, whose Z is up. */
export const UPRIGHT_QUAD = QUAD.map((_, i) => QUAD[i - (i % 3) + [0, 2, 1][i % 3]]);
/** Brighter than the background everywhere, so that a model's pixels can be told from it. */
export const BRIGHT = {
    colors: [
        { at: 0, color: "#606060" },
        { at: 1, color: "#ffffff" },
    ],
    octaves: 1,
    frequency: 12,
};

export const gltf = (uri, mode = 4) =>
    JSON.stringify({
        asset: { version: "2.0" },
        scenes: [{ nodes: [0] }],
        nodes: [{ mesh: 0 }],
        meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode }] }],
        accessors: [{ bufferView: 0, componentType: 5126, count: 6, type: "VEC3", min: [-500, -500, 0], max: [500, 500, 0] }],
        bufferViews: [{ buffer: 0, byteLength: 72 }],
        buffers: [{ uri, byteLength: 72 }],
    });

/** A binary STL of these corners. */
export function stl(corners) {
    const bytes = Buffer.alloc(84 + (50 * corners.length) / 9);
    bytes.writeUInt32LE(corners.length / 9, 80);
    corners.forEach((x, i) => bytes.writeFloatLE(x, 96 + 50 * Math.floor(i / 9) + 4 * (i % 9)));
    return bytes;
}

export function png(width, height, grey) {
    const image = new PNG({ width, height });
    for (let i = 0; i < width * height; i++) image.data.fill(grey(i % width, Math.floor(i / width)), 4 * i, 4 * i + 3)[4 * i + 3] = 255;
    return PNG.sync.write(image);
}

/** A square of one unit with UVs, whose material has the image at `uri`. `scale` is that of its node. */
export function texturedQuad(uri, { name = "label", scale = 1, translation = [0, 0, 0] } = {}) {
    const positions = QUAD.map((x) => x / 1000);
    const uvs = positions.filter((_, i) => i % 3 < 2).map((x, i) => (i % 2 ? 0.5 - x : 0.5 + x));
    const bytes = Buffer.from(Float32Array.from([...positions, ...uvs]).buffer);
    return JSON.stringify({
        asset: { version: "2.0" },
        scenes: [{ nodes: [0] }],
        nodes: [{ mesh: 0, scale: [scale, scale, scale], translation }],
        meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
        materials: [{ name, pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0 } }],
        textures: [{ source: 0 }],
        images: [{ uri }],
        accessors: [
            { bufferView: 0, componentType: 5126, count: 6, type: "VEC3", min: [-0.5, -0.5, 0], max: [0.5, 0.5, 0] },
            { bufferView: 1, componentType: 5126, count: 6, type: "VEC2" },
        ],
        bufferViews: [
            { buffer: 0, byteLength: 72 },
            { buffer: 0, byteOffset: 72, byteLength: 48 },
        ],
        buffers: [{ uri: `data:application/octet-stream;base64,${bytes.toString("base64")}`, byteLength: 120 }],
    });
}

/** White above, dark below. */
export const HALVES = png(16, 16, (_, y) => (y < 8 ? 255 : 60));

export const pngAddress = (bytes) => `data:image/png;base64,${bytes.toString("base64")}`;

export const modelName = (page) => page.locator("#model option:checked").textContent();

/** A model with materials opens in those, and only what it leaves out may get a message. */
export async function expectNoiseOn(page, name) {
    expect([await messageOf(page), await modelName(page)]).toEqual([expect.stringMatching(/^$|^Left out/), name]);
    if (await page.locator("#paint").isHidden()) {
        expect(deviation(await picture(page, WHOLE))).toBeGreaterThan(3);
        await click(page, "#gallery >> text=Plain noise");
    }
    const pixels = await picture(page, WHOLE);
    const covered = pixels.filter((value) => value > 90);
    expect(covered.length / pixels.length).toBeGreaterThan(0.01);
    expect(covered.length / pixels.length).toBeLessThan(0.9);
    expect(deviation(covered)).toBeGreaterThan(10);
}

/** Combs the middle of the view, and returns how much smoother it has become along the stroke than across it. */
export async function comb(page, from, to, part = [0.45, 0.45, 0.1, 0.1]) {
    if (await page.locator("#easel").isHidden()) await click(page, "#paint");
    await drag(page, "#easel", from, to);
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.querySelector("#message .close").click());
    const pixels = await picture(page, part);
    const upright = roughness(pixels, 1, 0) / roughness(pixels, 0, 1);
    return from[0] === to[0] ? upright : 1 / upright;
}
