import { ENGINES, mean, openPage, pictureDifference } from "../support/index.js";
import { figure, offOne } from "./figure.js";

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/blocks/page/index.ts" });
    await page.evaluate(() => {
        /** The x, y and z of a block's output, each as an image. Values must lie within `range` of zero. */
        globalThis.readOutput = async (material, output, range, pixels) => {
            const lift = Object.assign(new BABYLON.RemapBlock("lift"), { sourceRange: new BABYLON.Vector2(-range, range) });
            output.connectTo(lift.input);
            await Entry.showOutput(material, lift.output);
            const { data } = await Harness.renderPixels(material.getScene(), { width: pixels });
            return [0, 1, 2].map((axis) => data.filter((_, i) => i % 4 === axis).map((value) => (2 * value - 1) * range));
        };
    });
});

test.each([
    ["webgl2", { mapping: "uv" }],
    ["webgpu", { mapping: "projected", orientations: 8 }],
    ["webgl2", { stretch: 4, angle: 1, tiling: "stochastic", time: 0.4 }],
    ["webgpu", { tiling: "wang" }],
    ["webgl2", { warp: 0.03, warpFrequency: 0.25 }],
])("the gradient is that of the value on %s, with %j", async (kind, options) => {
    const { gradient, differences } = await page.evaluate(
        ([kind, options]) =>
            Entry.inScene(kind, async (scene) => {
                // A tilted, distorted sheet, seen straight on.
                const mesh = Entry.createGrid(scene, (u, v) => [(u - 0.5) * (4 - v), 4 * v - 2, 0], 16);
                mesh.bakeTransformIntoVertices(BABYLON.Matrix.RotationY(0.7));
                mesh.rotation.y = -0.7;
                const material = Entry.cover(scene, { ...Entry.ONE_OCTAVE, ...options });
                const [side, pixels] = [2, 256];
                Entry.lookAt(scene, [0, 0, 0], side);
                const { value, gradient } = material.getBlockByName("OctaveSum");
                const [n] = await readOutput(material, value, 8, pixels);
                const [x, y] = await readOutput(material, gradient, 1000, pixels);
                // Fourth-order differences a texel apart, since those within a bilinear texel are steps.
                const inner = Array.from(n.keys()).filter((i) =>
                    [i % pixels, Math.floor(i / pixels)].every((at) => at >= 8 && at < pixels - 8),
                );
                const across = (i, step) => n[i + step] - n[i - step];
                const slope = (step) => inner.map((i) => ((8 * across(i, 4 * step) - across(i, 8 * step)) * pixels) / (48 * side));
                return { gradient: [x, y].flatMap((axis) => inner.map((i) => axis[i])), differences: [...slope(1), ...slope(pixels)] };
            }),
        [kind, options],
    );
    const error = pictureDifference(gradient, differences) / Math.sqrt(mean(differences.map((value) => value * value)));
    expect(figure(`gradient error, ${JSON.stringify(options)}`, error)).toBeLessThan(0.1);
});

test.each(ENGINES)("in extreme close-up the gradient has no 2 × 2 blocks and no texel steps on %s", async (kind) => {
    const slope = await page.evaluate(
        (kind) =>
            Entry.inScene(kind, async (scene) => {
                Entry.createSquare(scene);
                const material = Entry.cover(scene, { octaves: 1 });
                // Four texels across.
                Entry.lookAt(scene, [0.5, 0.5, 0], 0.125);
                return (await readOutput(material, material.getBlockByName("OctaveSum").gradient, 100, 128))[0];
            }),
        kind,
    );
    const steps = [[], []];
    for (let i = 0; i < slope.length; i++) if (i % 128 < 126) steps[i % 2].push(Math.abs(slope[i + 1] - slope[i]));
    expect(offOne(mean(steps[0]) / mean(steps[1]))).toBeLessThan(0.05);
    expect(Math.max(...steps.flat())).toBeLessThan(5 * mean(steps.flat()));
});

test.each([{}, { shape: "turbulence" }, { stretch: 5, mapping: "projected" }])(
    "slope variance is what filtering took from the gradient, with %j",
    async (options) => {
        const { whole, kept, removed } = await page.evaluate(async (options) => {
            const read = (filter, output) =>
                Entry.inScene("webgl2", (scene) => {
                    Entry.createSquare(scene, 8);
                    Entry.lookAt(scene, [4, 4, 0], 8);
                    const material = Entry.cover(scene, { frequency: 2.9, octaves: 3, filter, ...options });
                    return readOutput(material, material.getBlockByName("OctaveSum")[output], 1e4, 128);
                });
            const power = ([x, y]) => Entry.rms(x) ** 2 + Entry.rms(y) ** 2;
            const [removed] = await read("anisotropic", "slopeVariance");
            return {
                whole: power(await read("none", "gradient")),
                kept: power(await read("anisotropic", "gradient")),
                removed: Entry.rms(removed),
            };
        }, options);
        expect(removed).toBeGreaterThan(0.5 * whole);
        expect(figure(`slope variance off by, ${JSON.stringify(options)}`, offOne((kept + removed) / whole))).toBeLessThan(0.15);
    },
);

test.each(ENGINES)("NoiseBump tilts the normal by a ramped height, and widens roughness, on %s", async (kind) => {
    const { gradient, value, normal, near, far } = await page.evaluate(
        (kind) =>
            Entry.inScene(kind, async (scene) => {
                Entry.createSquare(scene);
                Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                const bumpRamp = [
                    { at: 0.5, color: "#000" },
                    { at: 0.5, color: "#fff" },
                ];
                const material = Entry.cover(scene, { lit: true, octaves: 1, frequency: 2, bump: 0.005, roughness: 0.3, bumpRamp });
                const [sum, bump, frequency] = ["OctaveSum", "NoiseBump", "frequency"].map((name) => material.getBlockByName(name));
                const splitter = new BABYLON.VectorSplitterBlock("splitter");
                bump.perturbedNormal.connectTo(splitter.xyzw);
                const read = (output, range) => readOutput(material, output, range, 64);
                const results = {
                    gradient: await read(sum.gradient, 100),
                    value: await read(sum.value, 8),
                    normal: await read(splitter.xyzOut, 1),
                };
                const [near] = await read(bump.filteredRoughness, 1);
                frequency.value = 50;
                return { ...results, near, far: (await read(bump.filteredRoughness, 1))[0] };
            }),
        kind,
    );
    const tilt = (i) => normal[0][i] / -normal[2][i];
    const pixels = Array.from(value[0].keys());
    const [high, low] = [1, -1].map((side) => pixels.filter((i) => side * value[0][i] > 0.5));
    expect(Math.min(high.length, low.length)).toBeGreaterThan(pixels.length / 10);
    for (const i of high) expect(tilt(i)).toBeCloseTo(-0.005 * gradient[0][i], 3);
    expect(Math.max(...low.map((i) => Math.abs(tilt(i))))).toBeLessThan(1e-3);
    expect(mean(near)).toBeCloseTo(0.3, 2);
    expect(mean(far)).toBeGreaterThan(0.7);
});
