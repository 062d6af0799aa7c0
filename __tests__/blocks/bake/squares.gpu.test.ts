import { createNoiseSampler } from "../../../src/index.js";
import { channel, deviation, ENGINES, mean, openPage, pictureDifference } from "../../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/bake/page.ts" })));

/** Bakes one material, given by options or by a preset's name, once for each of `bakes`. */
function bake(engine, look, call, ...bakes) {
    return page.evaluate(
        ([engine, look, call, bakes]) =>
            Entry.inScene(engine, async (scene) => {
                const create = typeof look === "string" ? AnisotropicNoise.createPresetMaterial : AnisotropicNoise.createNoiseMaterial;
                const material = create(scene, look);
                const results = [];
                for (const options of bakes) results.push(await AnisotropicNoise[call](material, options));
                return results;
            }),
        [engine, look, call, bakes],
    );
}

/** A function of (x, y) at the centres of a square's texels, top row first. */
const overSquare = ({ x = 0, y = 0, side = 1, size }, at) =>
    Float64Array.from({ length: size * size }, (_, i) =>
        at(x + (((i % size) + 0.5) / size) * side, y + (1 - (Math.floor(i / size) + 0.5) / size) * side),
    );

/** The RMS step from one row, or column, to the next, where `second` lies below or to the right of `first`; and the steps beside it. */
function stepRatio(first, second, down) {
    const size = first.width;
    const line = ({ data }, at) => data.filter((_, i) => i % 4 < 3 && (down ? Math.floor(i / 4 / size) : (i >> 2) % size) === at);
    const step = (a, i, b, j) => pictureDifference(line(a, i), line(b, j));
    return step(first, size - 1, second, 0) / Math.max(step(first, size - 2, first, size - 1), step(second, 0, second, 1));
}

test.each(ENGINES)("a region's maps are the CPU sampler's value and gradient, with green up (%s)", async (engine) => {
    const noise = { frequency: 3, octaves: 2, filter: "none", seed: 4 };
    // Large enough to be drawn in two strips.
    const square = { x: -3, y: 40, side: 2, size: 384 };
    const [{ maps, heightScale }] = await bake(engine, { ...noise, bump: 0.02 }, "bakeRegion", square);
    const sampler = createNoiseSampler(noise);
    const grey = overSquare(square, (x, y) => Math.min(Math.max(255 * (0.5 + sampler.value(x, y) / 6), 0), 255));
    expect(pictureDifference(channel(maps.color), grey)).toBeLessThan(1);
    expect(pictureDifference(channel(maps.height), grey)).toBeLessThan(1);
    expect(heightScale).toBeCloseTo(6 * 0.02, 5);
    const slope = [0, 0];
    for (const axis of [0, 1, 2]) {
        const expected = overSquare(square, (x, y) => {
            sampler.gradient(x, y, slope);
            const normal = [-0.02 * slope[0], -0.02 * slope[1], 1];
            return 127.5 * (1 + normal[axis] / Math.hypot(...normal));
        });
        expect(pictureDifference(channel(maps.normal, axis), expected)).toBeLessThan(1);
    }
});

test("the height of chained bumps is their sum, in world units", async () => {
    const looks = [
        { frequency: 2, octaves: 1, filter: "none", bump: 0.03 },
        { frequency: 7, octaves: 1, filter: "none", bump: -0.02, seed: 2 },
    ];
    const { maps, heightScale } = await page.evaluate(
        (looks) =>
            Entry.inScene("webgl2", (scene) => {
                const materials = looks.map((look) => AnisotropicNoise.createNoiseMaterial(scene, look));
                const [top, under] = materials.map((material) => material.getBlockByName("NoiseBump"));
                under.worldNormal.connectedPoint.disconnectFrom(under.worldNormal);
                top.worldNormal.connectedPoint.disconnectFrom(top.worldNormal);
                under.perturbedNormal.connectTo(top.worldNormal);
                return AnisotropicNoise.bakeRegion(materials[0], { size: 64, maps: ["height"] });
            }),
        looks,
    );
    const samplers = looks.map((look) => createNoiseSampler(look));
    const expected = overSquare({ size: 64 }, (x, y) => samplers[0].value(x, y) * looks[0].bump + samplers[1].value(x, y) * looks[1].bump);
    const heights = Float64Array.from(channel(maps.height), (byte) => (byte / 255 - 0.5) * heightScale);
    expect(Object.keys(maps)).toEqual(["height"]);
    expect(pictureDifference(heights, expected)).toBeLessThan(0.03 * deviation(expected));
});

test("a graph without relief has a flat normal map, unless the bake is given a bump", async () => {
    const maps = ["height", "normal"];
    const [flat, bumped] = await bake("webgl2", { lit: false }, "bakeRegion", { size: 32, maps }, { size: 32, maps, bump: 0.02 });
    const [lit] = await bake("webgl2", { bump: 0.02 }, "bakeRegion", { size: 32, maps });
    expect([...new Set(new Uint32Array(flat.maps.normal.data.buffer))]).toEqual([0xffff8080]);
    expect(flat.heightScale).toBe(0);
    for (const name of maps) expect(pictureDifference(bumped.maps[name].data, lit.maps[name].data)).toBeLessThan(0.5);
    expect(pictureDifference(flat.maps.height.data, lit.maps.height.data)).toBeLessThan(0.5);
});

test("abutting regions are the two halves of one bake", async () => {
    const bumpRamp = [
        { at: 0, color: "#000" },
        { at: 1, color: "#fff" },
    ];
    const look = { frequency: 1.7, bump: 0.02, bumpRamp, tiling: "wang", stripes: [1.3, 0.4, 0], rampMode: "repeat" };
    const [left, right] = await bake("webgl2", look, "bakeRegion", { x: 100, size: 64 }, { x: 101, size: 64 });
    const [whole] = await bake("webgl2", look, "bakeRegion", { x: 100, y: -1, side: 2, size: 128, maps: ["color", "normal"] });
    expect(right.heightScale).toBe(left.heightScale);
    expect(stepRatio(left.maps.height, right.maps.height)).toBeLessThan(1.3);
    for (const name of ["color", "normal"]) {
        const joined = Array.from({ length: 64 }, (_, row) =>
            [left, right].flatMap(({ maps }) => [...maps[name].data.subarray(256 * row, 256 * (row + 1))]),
        ).flat();
        expect(pictureDifference(joined, whole.maps[name].data.subarray(0, joined.length))).toBeLessThan(1);
    }
});

describe("a tile has no step at its edges", () => {
    const wave = ["#000", "#fff", "#000"].map((color, i) => ({ at: i / 2, color }));
    test.each([
        ["warped, steered noise", "webgpu", { frequency: 2.3, octaves: 2, warp: 0.05, stretch: 3, angle: 0.5, bump: 0.02 }, undefined],
        ["stripes", "webgl2", { octaves: 1, contrast: 0.4, colors: wave, rampMode: "repeat", stripes: [1.7, 0.9, 0] }, ["color"]],
        ["the rings of the wood preset", "webgl2", "wood", ["color"]],
    ])("%s (%s)", async (_, engine, look, maps) => {
        const square = { side: typeof look === "string" ? 0.3 : 1.5, size: 128, maps };
        const [tile] = await bake(engine, look, "bakeTile", square);
        for (const image of Object.values(tile.maps)) {
            expect(deviation(channel(image))).toBeGreaterThan(5);
            for (const down of [false, true]) expect(stepRatio(image, image, down)).toBeLessThan(1.3);
        }
    });

    test("where a plain region has, and it keeps the noise's mean and contrast", async () => {
        const [look, square] = [
            { frequency: 9.3, octaves: 1, filter: "none" },
            { size: 128, maps: ["height"] },
        ];
        const [{ maps: region }] = await bake("webgl2", look, "bakeRegion", square);
        const [{ maps: tile }] = await bake("webgl2", look, "bakeTile", square);
        expect(stepRatio(region.height, region.height)).toBeGreaterThan(2);
        expect(stepRatio(tile.height, tile.height)).toBeLessThan(1.3);
        expect(Math.abs(mean(channel(tile.height)) - 127.5)).toBeLessThan(3);
        expect(Math.abs(deviation(channel(tile.height)) / (255 / 6) - 1)).toBeLessThan(0.12);
    });
});
