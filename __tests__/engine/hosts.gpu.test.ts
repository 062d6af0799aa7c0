import { NoiseField } from "../../src/octaveSum/noiseField.js";
import { planNoise } from "../../src/plan/noisePlan.js";
import { createSpec } from "../../src/plan/noiseSpec.js";
import { off } from "../../src/plan/param.js";
import { SettledPoint } from "../../src/sampler/sampleSettings.js";
import { channel, deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";
import { MATERIAL_PROBES, NOISE_PROBES } from "./probes.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/engine/page.js" })));

test.each(Object.keys({ ...NOISE_PROBES, ...MATERIAL_PROBES }))("a material's picture follows %s", async (name) => {
    const [before, after] = await page.evaluate((name) => Entry.drawProbe(name), name);
    for (const picture of [before, after]) expect(deviation(channel(picture))).toBeGreaterThan(0.02);
    expect(rmsDifference(before.data, after.data)).toBeGreaterThan(0.001);
});

describe.each(ENGINES)("on %s", (kind) => {
    test("a flow map steers a noise that also displaces", async () => {
        const { n } = await page.evaluate(async (kind) => {
            return Entry.inScene(kind, (scene) => {
                Entry.createSquare(scene, 1, 4);
                Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                const flowMap = BABYLON.RawTexture.CreateRGBATexture(Uint8Array.of(255, 128, 0, 255), 1, 1, scene, false);
                Entry.cover(scene, { flowMap, displacement: 0.01, octaves: 1, frequency: 8, tileSize: 64 });
                return Entry.readNoise(scene, 64);
            });
        }, kind);
        const change = (step) => rmsDifference(n.subarray(step), n.subarray(0, -step));
        expect(change(64)).toBeGreaterThan(2 * change(1));
    });

    test.each([
        { mapping: "uv", frequency: 1, warp: 0.15, time: 2, drift: [0.3, 0], stretch: 2, angle: 1, octaves: 2.5 },
        { mapping: "projected", frequency: 1, shape: "billow", lacunarity: 2.4, spectrum: [1, 0.4], tiling: "wang", tileSize: 64 },
    ])("a program of %j draws without any block as the blocks do", async (options) => {
        const [blocks, bare] = await page.evaluate(([kind, options]) => Entry.drawBothHosts(kind, options), [kind, options]);
        expect(deviation(channel(blocks))).toBeGreaterThan(0.1);
        expect(rmsDifference(blocks.data, bare.data)).toBeLessThan(0.001);
    });

    test("the Perlin basis draws what its CPU twin gives", async () => {
        const values = { frequency: 3, octaves: 3.5, persistence: 0.7, lacunarity: 2.2 };
        const [pixels, seed] = [32, 4000000000];
        const { data } = await page.evaluate(
            ([kind, values, seed, pixels]) =>
                Entry.inScene(kind, async (scene) => {
                    Entry.createGrid(scene, (u, v) => [u - 0.5, v - 0.5, 0]);
                    Entry.lookAt(scene, [0, 0, 0], 1);
                    const perlin = Object.assign(new AnisotropicNoise.PerlinNoiseBlock(), { seed });
                    new BABYLON.InputBlock("position").setAsAttribute("position").output.connectTo(perlin.position);
                    for (const [name, value] of Object.entries(values)) {
                        Object.assign(new BABYLON.InputBlock(name), { value }).output.connectTo(perlin[name]);
                    }
                    await Entry.showOutput(Entry.cover(scene), perlin.value);
                    return Harness.renderPixels(scene, { width: pixels });
                }),
            [kind, values, seed, pixels],
        );

        const params = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, off(value)]));
        const plan = planNoise(createSpec({ settings: { basis: "perlin", seed, mapping: "solid", filter: "isotropic" }, params }));
        const [field, point] = [new NoiseField(plan), new SettledPoint(plan, 2)];
        point.settle({ footprint: [1 / pixels, 0, 0, 1 / pixels] });
        const expected = Array.from({ length: pixels ** 2 }, (_, i) => {
            point.coord.set([((i % pixels) + 0.5) / pixels - 0.5, (Math.floor(i / pixels) + 0.5) / pixels - 0.5, 0]);
            field.evaluate(point);
            return field.result.value;
        });
        expect(deviation(expected)).toBeGreaterThan(0.5);
        expect(rmsDifference(channel({ data }), expected)).toBeLessThan(0.001);
    });
});
