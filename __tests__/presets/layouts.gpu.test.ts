import { NOISE_PRESETS } from "../../tools/presets/createPresetMaterial.js";
import { deviation, mean, openPage, pictureDifference } from "../support/index.js";

const NAMES = NOISE_PRESETS.map(({ name }) => name);

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/presets/layouts.page.js" })));
afterAll(() => page.close());
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

const call = (job, ...values) => page.evaluate(([job, values]) => Entry[job](...values), [job, values]);

/** How unlike two pictures are: 0 if equal, and about 1.4 if unrelated. */
const unlikeness = (a, b) => pictureDifference(a, b) / deviation(a);

describe("at a box's edge", () => {
    test.each([
        ["webgl2", "marble"],
        ["webgl2", "granite"],
        ["webgpu", "wood"],
        ["webgl2", "rust"],
    ])("on %s, solid %s does not break", async (kind, name) => {
        expect(unlikeness(...(await call("drawEdge", kind, name, { mapping: "solid" })))).toBeLessThan(0.15);
    });

    test("projected granite does", async () => {
        expect(unlikeness(...(await call("drawEdge", "webgl2", "granite", {})))).toBeGreaterThan(0.8);
    });
});

describe("the pieces of a wall", () => {
    // The first five compute something from positions.
    test.each([
        ["webgl2", "marble", {}],
        ["webgl2", "wood", { mapping: "solid" }],
        ["webgpu", "flames", {}],
        ["webgl2", "sand", { mapping: "solid", scale: 4 }],
        ["webgl2", "brushed-metal", { mapping: "solid", scale: 4, lit: true }],
        ["webgl2", "clouds", { mapping: "solid" }],
    ])("on %s, join in %s with %j when it is anchored in the world", async (kind, name, options) => {
        const { one, two } = await call("drawWall", kind, name, { ...options, anchor: "world" });
        expect(unlikeness(one, two)).toBeLessThan(0.05);
    });

    test("do not when it is anchored to each", async () => {
        const { one, two } = await call("drawWall", "webgl2", "marble", { mapping: "solid" });
        expect(unlikeness(one, two)).toBeGreaterThan(0.8);
    });
});

test.each([
    ["webgl2", "rust", {}, undefined],
    ["webgpu", "granite", { mapping: "solid" }, undefined],
    // Without the noise that bends them.
    ["webgl2", "marble", {}, { only: "veins ramp", knobs: ["turbulence"] }],
    ["webgl2", "wood", { mapping: "solid" }, { only: "rings ramp", knobs: ["figure", "fibres frequency"] }],
])("on %s, instances of %s with %j differ by their variants (%j)", async (kind, name, options, part) => {
    const [first, second, third] = await call("drawInstances", kind, name, { ...options, vary: true }, part);
    expect(unlikeness(first, second)).toBeGreaterThan(0.8);
    expect(unlikeness(first, third)).toBeLessThan(0.02);
});

test("4,096 units from the origin, the highlights of anchored metal do not speckle", async () => {
    const red = await call("drawFar", "webgl2", "brushed-metal", { mapping: "solid", scale: 4, lit: true, anchor: "world" }, 4096);
    // Along a streak, next to nothing changes.
    const without = (column) => red.filter((_, i) => i % 32 !== column);
    expect(pictureDifference(without(0), without(31))).toBeLessThan(0.005 * mean(red));
});

test("varied solid wood draws on WebGPU with fog, a cascaded shadow and one more", async () => {
    const scene = { look: "wood", layout: { mapping: "solid", vary: true }, shadows: { cascaded: 1, plain: 1 }, extras: ["fog"] };
    const [picture, reference] = [await call("drawUnderShadows", "webgpu", scene), await call("drawUnderShadows", "webgl2", scene)];
    expect(picture.varyings).toBeLessThanOrEqual(15);
    expect(pictureDifference(picture.data, reference.data)).toBeLessThan(2 / 255);
});

describe("options", () => {
    test.each(NAMES)("%s hands each layout to all its noises, and keeps its knobs", async (name) => {
        const plain = await call("inspect", name, {});
        for (const layout of [
            { mapping: "solid", anchor: "world", vary: false },
            { mapping: "uv", anchor: "mesh", vary: true },
        ]) {
            const { layouts, knobs } = await call("inspect", name, layout);
            expect(layouts.length).toBeGreaterThan(0);
            expect(layouts).toEqual(layouts.map(() => layout));
            expect(knobs).toEqual(plain.knobs);
        }
    });

    test("the defaults, spelt out, give the projected graph", async () => {
        const spelt = await call("inspect", "wood", { mapping: "auto", anchor: "mesh", vary: false });
        expect(spelt.layouts[0].mapping).toBe("projected");
        expect(spelt).toEqual(await call("inspect", "wood", {}));
    });

    test.each([
        [{ mapping: "uv", anchor: "world" }, /"anchor".*"mapping"/],
        [{ anchor: "world", vary: true }, /"vary".*"anchor"/],
        [{ mapping: "cubic" }, /"mapping" is "cubic"/],
        [{ vary: 1 }, /"vary" is 1/],
    ])("%j is refused, and leaves nothing in the scene", async (options, message) => {
        expect(await call("inspect", "wood", options)).toEqual({ message: expect.stringMatching(message), materials: 0 });
    });
});
