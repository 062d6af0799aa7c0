import fs from "node:fs";
import { ENGINES, mean, openPage } from "../support/index.js";
import { circle, distanceToAny, distanceToRoundedEdge, L_PROFILE, ribsOf, rimsOf } from "./shapes.js";

// prettier-ignore
const SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
const BOX = [[...rimsOf(SQUARE), ...ribsOf(SQUARE)], []];
const L_SHAPE = [[...rimsOf(L_PROFILE), ...ribsOf(L_PROFILE.filter(([x, y]) => x || y))], ribsOf([[0, 0]])];
/** On a band of the default softness, an error of this much in the shift moves the border by half as much of the width. */
const TOLERANCE = 0.1;

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/masks/page.js" })));
afterAll(() => page.close());

const toPoints = (numbers) =>
    Array.from({ length: numbers.length / 6 }, (_, i) => [...numbers.subarray(6 * i, 6 * i + 6)]).map((six) => ({
        point: six.slice(0, 3),
        color: six.slice(3),
    }));
const drawPoints = async (...values) => toPoints(await page.evaluate((values) => Entry.drawPoints(...values), values));
const shiftAt = (depth, softness) => Math.min(Math.max((2 * depth) / softness, -1), 1);

/** The worst error of a channel. Not a number if any pixel is none, or if hardly anything was drawn. */
function worstError(points, channel, expected) {
    const errors = points.map(({ point, color }) => Math.abs(color[channel] - expected(point)));
    const worst = errors.length > 500 ? errors.reduce((a, b) => Math.max(a, b)) : NaN;
    if (process.env.NOISE_FIGURES) console.log(expect.getState().currentTestName, channel, worst);
    return worst;
}

function expectBands(points, creases, width) {
    const [edges, cavities] = creases.map((segments) => (point) => shiftAt(width - distanceToAny(point, segments), width));
    expect(worstError(points, 0, edges)).toBeLessThan(TOLERANCE);
    // The L's cavity ends on its flat sides, which stay clean.
    expect(worstError(points, 1, (point) => (Math.abs(point[2]) > 1 - 1e-5 ? -1 : cavities(point)))).toBeLessThan(TOLERANCE);
}

function expectSimpleMasks(points) {
    // Near the outline a pixel spans much of the sphere, and the filter shows.
    const inner = points.filter(({ point: [x, y, z] }) => x + 0.8 * y - 0.9 * z > 0.8);
    const facing = ([x, y, z]) => 0.5 * shiftAt(0.9 - Math.acos((x + 2 * y - z) / Math.hypot(x, y, z) / Math.sqrt(6)), 1);
    expect(worstError(inner, 0, (point) => Math.min(facing(point), -shiftAt(point[1] - 0.25, 1.5)))).toBeLessThan(0.02);
    expect(worstError(inner, 1, (point) => Math.max(facing(point), shiftAt(point[1] / 2, 1)))).toBeLessThan(0.02);
    expect(worstError(inner, 2, (point) => 0.5 + facing(point) + shiftAt(point[2] / 2, 0.5))).toBeLessThan(0.02);
}

describe.each(ENGINES)("on %s", (kind) => {
    test("facing, height and colours shift the ramp, and join by minimum, maximum and sum", async () => {
        expectSimpleMasks(await drawPoints(kind, "painted", { graph: "simple" }));
    });

    test("a height is the world's under a floating origin", async () => {
        expect(await page.evaluate((kind) => Entry.drawUnderFloatingOrigin(kind, 3000, 0.3), kind)).toBeCloseTo(-0.4, 2);
    });

    test.each([
        ["box", BOX],
        ["sharedBox", BOX],
        ["lShape", L_SHAPE],
        ["sphere", [[], []]],
        ["hollowBox", BOX],
        ["stretchedBox", BOX],
        ["mirroredL", L_SHAPE],
        ["reversedL", L_SHAPE],
        ["instance", BOX],
        ["thinInstance", BOX],
        ["posedBox", BOX],
        ["changedBox", BOX],
        ["preparedL", [L_SHAPE[0], []]],
    ])("the bands on %s have their width, and all else is clean", async (name, creases) => {
        expectBands(await drawPoints(kind, name, { width: 0.4 }), creases, 0.4);
    });

    test("without normals, the side that is not culled is the outside", async () => {
        const points = await drawPoints(kind, "bareL", { width: 0.4 });
        expectBands(
            points.filter(({ point }) => point[2] > -0.999),
            L_SHAPE,
            0.4,
        );
    });

    test("a cylinder has bands round its caps only", async () => {
        const points = await drawPoints(kind, "cylinder", { width: 0.4 });
        // Near the outline the filter shows.
        const inner = points.filter(({ point: [x, y, z] }) => z < 1e-5 - 1 || x + 0.8 * y > 0.8);
        expectBands(inner, [rimsOf(circle(24)), []], 0.4);
    });

    test("another width needs no new material", async () => {
        expectBands(await drawPoints(kind, "lShape", { width: 0.9 }), L_SHAPE, 0.9);
    });

    test.each([
        ["bevelled", 0.05],
        ["scan", 0.08],
    ])("on %s the border is right to within half of the edges' radius", async (name, radius) => {
        const width = 0.4;
        const points = await drawPoints(kind, name, { width });
        const expected = (point) => shiftAt(width - distanceToRoundedEdge(point, radius), width);
        const onFaces = points.filter(({ point }) => distanceToRoundedEdge(point, radius) > radius);
        expect(worstError(onFaces, 0, expected)).toBeLessThan(radius / width);
        expect(worstError(points, 1, () => -1)).toBe(0);
    });

    test("a band a fifth of a pixel wide keeps its weight as it moves, and gives the variance of all or nothing", async () => {
        const [span, pixels] = [0.8, 16];
        const offsets = [0, 0.15, 0.3, 0.5, 0.8].map((share) => (share * span) / pixels);
        // Each face is seen at 45°.
        const width = (0.1 * span) / pixels / Math.SQRT1_2;
        for (const row of await page.evaluate((values) => Entry.drawAcrossEdge(...values), [kind, { width, span, pixels, offsets }])) {
            const shares = row.filter((_, i) => i % 4 === 0).map((shift) => (shift + 1) / 2);
            expect(mean(shares) * pixels).toBeCloseTo(0.2, 2);
            shares.forEach((share, i) => expect(row[4 * i + 2] / 36).toBeCloseTo(4 * share * (1 - share), 3));
        }
    });

    test("a mesh that cannot be read gets one message, and draws without bands", async () => {
        const { result, warnings } = await page.evaluate((kind) => Entry.warningsOf(() => Entry.drawPoints(kind, "unreadable")), kind);
        expect(warnings).toEqual([expect.stringMatching(/"box" gets no edges or cavities.*not kept on the CPU/)]);
        expectBands(toPoints(result), [[], []], 0.2);
    });

    test.each([
        ["a box", false],
        ["a box without normals that is wound as in glTF", true],
    ])("a bake of %s has a ragged border at the band's width", async (_, isClockwise) => {
        const size = 64;
        const data = await page.evaluate(async (values) => [...(await Entry.bakeWornBox(...values))], [kind, size, isClockwise]);
        const ring = (from, to) =>
            Array.from({ length: size ** 2 }, (_, i) => i)
                .filter((i) => {
                    const distance = 1 - Math.max(...[i % size, Math.floor(i / size)].map((at) => Math.abs((2 * at + 1) / size - 1)));
                    return distance >= from && distance < to;
                })
                .map((i) => data[4 * i] / 255);
        expect(Math.min(...ring(0, 0.2))).toBeGreaterThan(0.98);
        expect(Math.max(...ring(0.6, 1))).toBeLessThan(0.02);
        const border = ring(0.37, 0.43);
        expect(Math.abs(mean(border) - 0.5)).toBeLessThan(0.1);
        expect([Math.min(...border) < 0.1, Math.max(...border) > 0.9]).toEqual([true, true]);
    });

    // Users have files like this one, so it may never be made again.
    test("a saved graph of format version 2 draws its masks", async () => {
        const saved = fs.readFileSync(new URL("fixtures/version2.json", import.meta.url), "utf8");
        expectSimpleMasks(await drawPoints(kind, "painted", { graph: "simple", saved }));
    });
});

describe("the stock export", () => {
    test("carries the masks that need no analysis", async () => {
        expectSimpleMasks(await drawPoints("webgl2", "painted", { graph: "simple", stock: true }));
    });

    test("refuses edges and cavities by name", async () => {
        await expect(drawPoints("webgl2", "box", { stock: true })).rejects.toThrow(/NoiseMaskBlock "NoiseMask" goes by "edges".*Bake/);
    });
});
