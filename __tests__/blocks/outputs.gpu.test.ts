import { deviation, ENGINES, mean, pictureDifference } from "../support/index.js";
import { offOne } from "./figure.js";
import { draw, page } from "./effectsPage.js";

test.each([
    { shape: "turbulence" },
    { shape: "ridged", lacunarity: 2.7 },
    { shape: "billow", orientations: 8 },
    { octaves: 16, persistence: 1.2, frequency: 0.3 },
    { octaves: 2.5, persistence: 0 },
    {
        spectrum: [
            [0, 1, 0, 0.3],
            [2, 0, 0, 0],
        ],
        orientations: 8,
    },
    { tileSize: 64 },
    { tileSize: 512, tiling: "wang" },
    { period: 8, time: 0.3 },
])("n has mean 0 and deviation 1 with %j", async (options) => {
    // A gain of a half keeps the tails from clipping.
    const n = await draw(
        "webgl2",
        { octaves: 3, filter: "none", filterRamp: false, contrast: 0.5, ...options },
        { size: 8.1, pixels: 160 },
    );
    expect(Math.abs(2 * mean(n))).toBeLessThan(0.04);
    expect(offOne(2 * deviation(n))).toBeLessThan(0.04);
});

test("sweeping octaves from 4 to 5 changes the picture continuously", async () => {
    const images = [];
    for (const octaves of [4, 4.01, 4.5, 4.99, 5]) images.push(await draw("webgl2", { octaves, frequency: 1, persistence: 1 }));
    const steps = images.slice(1).map((image, i) => pictureDifference(image, images[i]));
    expect(Math.max(steps[0], steps[3])).toBeLessThan(0.01);
    expect(Math.min(steps[1], steps[2])).toBeGreaterThan(0.1);
});

test.each(ENGINES)("SubbandSample's plain bands are the tile's four channels on %s", async (kind) => {
    const difference = await page.evaluate(async (kind) => {
        let pixels;
        const adjust = async (material, mesh) => {
            const splitter = new BABYLON.VectorSplitterBlock("splitter");
            material.getBlockByName("SubbandSample").bands.connectTo(splitter.xyzw);
            const lift = Object.assign(new BABYLON.RemapBlock("lift"), { sourceRange: new BABYLON.Vector2(-3, 3) });
            splitter.xyzOut.connectTo(lift.input);
            await Entry.showOutput(material, lift.output);
            pixels = await Harness.renderPixels(mesh.getScene(), { width: 256 });
        };
        await Entry.drawFlat(kind, { frequency: 32, seed: 9 }, { adjust });
        const { sheets, span } = AnisotropicNoise.synthesizeTiles({ seed: 9 });
        const rgb = (_, i) => i % 4 < 3;
        return Entry.rms(
            pixels.data.filter(rgb).map((value) => 6 * value - 3),
            Array.from(sheets[0].filter(rgb), (byte) => (byte / 255 - 0.5) * span),
        );
    }, kind);
    expect(difference).toBeLessThan(0.01);
});

test.each([
    ["webgl2", { mapping: "projected" }],
    ["webgpu", { mapping: "solid", shape: "ridged" }],
    ["webgpu", { basis: "perlin", filterRamp: false }],
])("on %s, with %j, a noise is itself where it is needed and 0 elsewhere", async (kind, options) => {
    const { whole, part } = await page.evaluate(
        async ([kind, options]) => {
            const adjust = async (material) => {
                const position = new BABYLON.VectorSplitterBlock("position");
                const fromMiddle = new BABYLON.RemapBlock("from the middle");
                new BABYLON.InputBlock("uv").setAsAttribute("uv").output.connectTo(position.xyIn);
                Object.assign(fromMiddle, { sourceRange: new BABYLON.Vector2(0, 1), targetRange: new BABYLON.Vector2(-1, 1) });
                position.x.connectTo(fromMiddle.input);
                fromMiddle.output.connectTo(material.getBlockByName("OctaveSum").needed);
                await Entry.rebuild(material);
            };
            const view = { pixels: 64 };
            return { whole: await Entry.drawFlat(kind, options, view), part: await Entry.drawFlat(kind, options, { ...view, adjust }) };
        },
        [kind, options],
    );
    const half = ({ n }, side) => n.filter((_, i) => Math.floor((i % 64) / 32) === side);
    expect(pictureDifference(half(part, 1), half(whole, 1))).toBeLessThan(1e-3);
    expect(deviation(half(whole, 0))).toBeGreaterThan(0.5);
    expect(Math.max(...half(part, 0).map(Math.abs))).toBeLessThan(0.02);
});
