import { ENGINES, openPage } from "../support/index.js";
import { figure, offOne } from "./figure.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

/** Each variant's error on the grazing floor, against one supersampled reference of `options`. */
const onFloor = (kind, options, variants = [{}], cells = 1) =>
    page.evaluate(
        async ([kind, options, variants, cells]) => {
            const reference = await Entry.floorReference(kind, options);
            const results = [];
            for (const variant of variants)
                results.push(Entry.compareFloor(await Entry.drawFloor(kind, { ...options, ...variant }, { cells }), reference));
            return results;
        },
        [kind, options, variants, cells],
    );

describe("the grazing floor, against 64 samples a pixel", () => {
    test.each(ENGINES)("4 orientations on %s", async (kind) => {
        const [anisotropic, threePoints, isotropic, none] = await onFloor(kind, {}, [
            {},
            { filterPoints: 3 },
            { filter: "isotropic" },
            { filter: "none" },
        ]);
        expect(figure("floor, 4 orientations", anisotropic.error)).toBeLessThanOrEqual(0.18);
        expect(figure("floor, three points", threePoints.error)).toBeLessThanOrEqual(0.18);
        expect(figure("floor, isotropic", isotropic.error)).toBeGreaterThan(1.5 * anisotropic.error);
        expect(figure("floor, no filter", none.error)).toBeGreaterThan(1.5 * isotropic.error);
    });

    test("8 orientations", async () => {
        const [{ error }] = await onFloor("webgl2", { orientations: 8 });
        expect(figure("floor, 8 orientations", error)).toBeLessThanOrEqual(0.15);
    });

    test.each(ENGINES)("weights per vertex on %s", async (kind) => {
        const [perVertex, perPixel] = await onFloor(kind, {}, [{ filterStage: "vertex" }, {}], 64);
        expect(figure("floor, per vertex", perVertex.error)).toBeLessThanOrEqual(0.18);
        expect(perVertex.error).not.toBe(perPixel.error);
    });

    test("projected mapping", async () => {
        const [{ error }] = await onFloor("webgl2", { mapping: "projected" });
        expect(figure("floor, projected", error)).toBeLessThanOrEqual(0.18);
    });

    test("warped noise is still filtered", async () => {
        const [filtered, none] = await onFloor("webgl2", { warp: 0.1 }, [{}, { filter: "none" }]);
        expect(figure("floor, warped", filtered.error)).toBeLessThan(0.5 * figure("floor, warped, no filter", none.error));
    });

    test.each(["turbulence", "ridged", "billow"])("%s keeps its mean at the horizon", async (shape) => {
        const [filtered, none] = await onFloor("webgl2", { shape, lacunarity: shape === "ridged" ? 2.3 : 2 }, [{}, { filter: "none" }]);
        expect(figure(`floor, ${shape}, far mean off by`, offOne(filtered.farMean / filtered.trueFarMean))).toBeLessThan(0.05);
        expect(figure(`floor, ${shape}`, filtered.error)).toBeLessThan(0.6 * none.error);
    });
});

describe("filtered ramps", () => {
    const VEINS = [0.58, 0.64, 0.7].map((at) => ({ at, color: at === 0.64 ? "#fff" : "#000" }));

    test.each(ENGINES)("thin veins keep their brightness on %s", async (kind) => {
        const [filtered, plain] = await onFloor(kind, { colors: VEINS }, [{}, { filterRamp: false }]);
        expect(figure("veins", filtered.error)).toBeLessThanOrEqual(0.6);
        expect(figure("veins, far brightness off by", offOne(filtered.farMean / filtered.trueFarMean))).toBeLessThan(0.1);
        expect(figure("veins, plain lookup", plain.error)).toBeGreaterThan(2 * filtered.error);
    });

    test("a repeating, striped ramp gives filtered marble", async () => {
        const marble = { colors: VEINS, rampMode: "repeat", contrast: 1.5, stripes: [1, 0, 3] };
        const [filtered, plain] = await onFloor("webgl2", marble, [{}, { filterRamp: false }]);
        expect(figure("marble", filtered.error)).toBeLessThan(0.4 * figure("marble, plain lookup", plain.error));
        expect(offOne(filtered.farMean / filtered.trueFarMean)).toBeLessThan(0.1);
    });

    test.each(ENGINES)("a ramp from a texture is filtered like one of stops on %s", async (kind) => {
        const { error, farMean, trueFarMean } = await page.evaluate(
            async ([kind, colors]) => {
                const stops = AnisotropicNoise.resolveNoiseOptions({ colors }).colors;
                const bytes = Uint8Array.from(
                    { length: 1024 },
                    (_, i) => 255 * AnisotropicNoise.rampColor(stops, ((i >> 2) + 0.5) / 256)["rgba"[i & 3]],
                );
                const adjust = (material) => {
                    const image = new BABYLON.ImageSourceBlock("ramp image");
                    image.texture = BABYLON.RawTexture.CreateRGBATexture(bytes, 256, 1, material.getScene(), true);
                    image.source.connectTo(material.getBlockByName("ColorLUT").source);
                    return Entry.rebuild(material);
                };
                return Entry.compareFloor(await Entry.drawFloor(kind, {}, { adjust }), await Entry.drawFloor(kind, { colors }));
            },
            [kind, VEINS],
        );
        expect(error).toBeLessThan(0.3);
        expect(offOne(farMean / trueFarMean)).toBeLessThan(0.1);
    });
});

test.each(ENGINES)("the variance that filtering removes is what the pixels lack, on %s", async (kind) => {
    const { contrast, removed } = await page.evaluate(async (kind) => {
        const options = { mapping: "projected", frequency: 20, persistence: 0.8 };
        const adjust = (material) => Entry.showOutput(material, material.getBlockByName("OctaveSum").variance);
        const removed = await Entry.drawFlat(kind, options, { size: 2, adjust });
        return { contrast: Entry.rms((await Entry.drawFlat(kind, options, { size: 2 })).n), removed: removed.n[500] / 6 + 0.5 };
    }, kind);
    expect(removed).toBeGreaterThan(0.5);
    expect(contrast ** 2 + removed).toBeCloseTo(1, 1);
});
