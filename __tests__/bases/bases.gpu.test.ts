import { createNoiseSampler } from "../../src/index.js";
import { figure } from "../blocks/figure.js";
import { channel, deviation, ENGINES, mean, openPage, pictureDifference, rmsDifference } from "../support/index.js";
import { scatter } from "./scatter.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

const EDGES = { basis: "cellular", cells: "edges" };
/** White below a position on the ramp, and black above. */
const whiteBelow = (at) => [
    { at, color: "#fff" },
    { at, color: "#000" },
];
const CRACKS = { ...EDGES, octaves: 1, colors: whiteBelow(0.29) };

test.each([
    { basis: "cellular" },
    { ...EDGES, mapping: "solid" },
    { basis: "cellular", cells: "value" },
    { basis: "spots" },
    { basis: "perlin", mapping: "solid" },
    { ...CRACKS, frequency: 8 },
])("on the grazing floor, %j has at most 0.6 of its unfiltered error", async (options) => {
    const [unfiltered, ...filtered] = await page.evaluate(async (options) => {
        const reference = await Entry.floorReference("webgl2", options);
        const errorOf = async (kind, more) => Entry.compareFloor(await Entry.drawFloor(kind, { ...options, ...more }), reference).error;
        return [await errorOf("webgl2", { filter: "none" }), await errorOf("webgl2"), await errorOf("webgpu")];
    }, options);
    expect(figure(`floor error over unfiltered, ${JSON.stringify(options)}`, Math.max(...filtered) / unfiltered)).toBeLessThanOrEqual(0.6);
});

/** The share of a level plane that lies below a position on the ramp, by the unfiltered sampler. */
function shareBelow({ colors: [{ at }], ...options }) {
    const sampler = createNoiseSampler(options);
    const valueAt = ([x, , z]) => (options.mapping === "solid" ? sampler.valueAt(x, 0, z) : sampler.value(x, z));
    return mean(scatter(40_000).map((point) => Number(0.5 + valueAt(point) / 6 < at)));
}

describe.each([
    CRACKS,
    { ...CRACKS, mapping: "solid" },
    { ...CRACKS, octaves: 3, persistence: 0.3, jitter: 0.6, colors: whiteBelow(0.28) },
    { basis: "cellular", octaves: 1, colors: whiteBelow(0.22) },
    { basis: "cellular", cells: "value", octaves: 1, colors: whiteBelow(0.24) },
    { basis: "spots", density: 0.5, spotSize: 0.8, octaves: 1, colors: whiteBelow(0.3) },
])("thin features of %j", (given) => {
    const options = { frequency: 24, persistence: 0.5, ...given };

    test.each(ENGINES)("keep their mean brightness within a tenth, at the horizon and on the way there, on %s", async (kind) => {
        const share = shareBelow(options);
        const picture = await page.evaluate(([kind, options]) => Entry.drawFloor(kind, options), [kind, options]);
        expect(share).toBeGreaterThan(0.02);
        expect(share).toBeLessThan(0.1);
        expect(Math.abs(figure("far brightness", mean(picture.subarray((7 * picture.length) / 8)) / share) - 1)).toBeLessThanOrEqual(0.1);
        expect(Math.abs(figure("whole floor's brightness", mean(picture) / share) - 1)).toBeLessThanOrEqual(0.1);
    });
});

describe.each(ENGINES)("on %s", (kind) => {
    test("a ramp finds the histogram through a mask, or by its wire past other blocks, and is Gaussian without it", async () => {
        const options = { ...CRACKS, frequency: 400 };
        const [direct, masked, wired, unwired] = await page.evaluate(
            async ([kind, options]) => {
                const rewire = (port, source) => {
                    port.connectedPoint?.disconnectFrom(port);
                    source.connectTo(port);
                };
                const past = (sum) => {
                    const clamp = Object.assign(new BABYLON.ClampBlock("between"), { minimum: -9, maximum: 9 });
                    sum.output.connectTo(clamp.value);
                    return clamp.output;
                };
                const wirings = [
                    () => {},
                    (sum, ramp) => {
                        const mask = new AnisotropicNoise.NoiseMaskBlock();
                        Object.assign(new BABYLON.InputBlock("strength"), { value: 0 }).output.connectTo(mask.strength);
                        sum.output.connectTo(mask.input);
                        sum.variance.connectTo(mask.inputVariance);
                        rewire(ramp.input, mask.output);
                        rewire(ramp.variance, mask.variance);
                    },
                    (sum, ramp) => (rewire(ramp.input, past(sum)), rewire(ramp.histogram, sum.histogram)),
                    (sum, ramp) => rewire(ramp.input, past(sum)),
                ];
                const greys = [];
                for (const wire of wirings) {
                    const adjust = async (material) => {
                        await Entry.whenBuilt(material);
                        wire(material.getBlockByName("OctaveSum"), material.getBlockByName("ColorLUT"));
                        await Entry.rebuild(material);
                    };
                    greys.push(0.5 + (await Entry.drawFlat(kind, options, { pixels: 4, adjust })).n[5] / 6);
                }
                return greys;
            },
            [kind, options],
        );
        expect(direct).toBeGreaterThan(0.02);
        expect([masked, wired]).toEqual([expect.closeTo(direct, 4), expect.closeTo(direct, 4)]);
        expect(unwired / direct).toBeGreaterThan(1.3);
    });

    test("jitter changes without a recompile, and the far colour follows it", async () => {
        const options = { ...CRACKS, cells: "distance", colors: whiteBelow(0.8), frequency: 400, contrast: 1.2 };
        const [before, after, compiles] = await page.evaluate(
            ([kind, options]) =>
                Entry.inScene(kind, async (scene) => {
                    Entry.createSquare(scene);
                    Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                    const material = Entry.cover(scene, options);
                    const dark = async () => 1 - (await Harness.renderPixels(scene, { width: 4 })).data[20];
                    const before = await dark();
                    let compiles = 0;
                    material.onEffectCreatedObservable.add(() => compiles++);
                    material.getBlockByName("jitter").value = 0;
                    return [before, await dark(), compiles];
                }),
            [kind, options],
        );
        const darkShare = (jitter) => 1 - shareBelow({ ...options, jitter, colors: whiteBelow(0.75) });
        for (const ratio of [before / darkShare(1), after / darkShare(0)]) expect(Math.abs(ratio - 1)).toBeLessThanOrEqual(0.1);
        expect(compiles).toBe(0);
        expect(before / after).toBeGreaterThan(1.15);
    });

    test.each([{ basis: "perlin", time: 0.7, flow: 1, octaves: 2 }, { octaves: 1 }])(
        "the output curl is curlAt's, for %j",
        async (given) => {
            const options = { frequency: 1, mapping: "solid", filter: "none", ...given };
            const [pixels, size] = [64, 0.5];
            const { data } = await page.evaluate(
                ([kind, options, pixels, size]) =>
                    Entry.inScene(kind, async (scene) => {
                        Entry.createSquare(scene, size);
                        Entry.lookAt(scene, [size / 2, size / 2, 0], size);
                        const material = Entry.cover(scene, options);
                        await Entry.showOutput(material, material.getBlockByName("OctaveSum").curl);
                        return Harness.renderPixels(scene, { width: pixels });
                    }),
                [kind, options, pixels, size],
            );
            const sampler = createNoiseSampler(options);
            const expected = Array.from({ length: pixels ** 2 }, (_, i) => {
                const velocity = [];
                sampler.curlAt((((i % pixels) + 0.5) * size) / pixels, ((Math.floor(i / pixels) + 0.5) * size) / pixels, 0, velocity);
                return velocity;
            }).flat();
            expect(deviation(expected)).toBeGreaterThan(0.4);
            const drawn = data.filter((_, i) => i % 4 < 3);
            expect(rmsDifference(drawn, expected)).toBeLessThan(0.01);
        },
    );

    test("a layer draws the same cracks as the blocks", async () => {
        const options = { ...CRACKS, frequency: 9, mapping: "solid", colors: whiteBelow(0.35) };
        const [blocks, layer] = await page.evaluate(
            ([kind, options]) =>
                Entry.inScene(kind, async (scene) => {
                    const mesh = Entry.createSquare(scene);
                    Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                    Entry.cover(scene, options);
                    const blocks = await Harness.renderPixels(scene, { width: 48 });
                    mesh.material = Object.assign(new BABYLON.PBRMaterial("own", scene), { unlit: true, backFaceCulling: false });
                    AnisotropicNoise.addNoiseLayer(mesh.material, options);
                    return [blocks, await Harness.renderPixels(scene, { width: 48 })];
                }),
            [kind, options],
        );
        // The layer mixes in linear light.
        const linear = channel(layer).map((grey) => grey ** 2.2);
        expect(pictureDifference(channel(blocks), linear)).toBeLessThan(0.01);
    });
});

test("an exported graph of stock blocks draws the same cracks", async () => {
    const [own, stock] = await page.evaluate(
        (options) =>
            Entry.inScene("webgl2", async (scene) => {
                const mesh = Entry.createSquare(scene);
                Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                const material = Entry.cover(scene, options);
                const own = await Harness.renderPixels(scene, { width: 48 });
                mesh.material = BABYLON.NodeMaterial.Parse(await AnisotropicNoise.toStockGraph(material, mesh), scene);
                mesh.material.backFaceCulling = false;
                return [own, await Harness.renderPixels(scene, { width: 48 })];
            }),
        { ...CRACKS, frequency: 9, colors: whiteBelow(0.35) },
    );
    expect(pictureDifference(channel(own), channel(stock))).toBeLessThan(0.005);
});
