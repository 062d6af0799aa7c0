import { channel, deviation, openPage, pictureDifference } from "../../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/bake/layouts.page.ts" })));
afterAll(() => page.close());
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

const call = (job, ...values) => page.evaluate(([job, values]) => Entry[job](...values), [job, values]);

function expectAlike({ live, baked }) {
    expect(deviation(live)).toBeGreaterThan(20);
    expect(pictureDifference(live, baked)).toBeLessThan(1.5);
}

test.each([
    ["webgl2", { mapping: "solid", vary: true }, [3, 1, 2]],
    ["webgl2", { vary: true }, [3, 1, 2]],
    ["webgpu", { mapping: "solid", anchor: "world", stripes: [0.1, 0.2, 0], rampMode: "repeat" }, [3, 1, 2]],
    ["webgl2", { anchor: "world" }, [4096, 1, -4096]],
])("on %s, bakeMesh of an instance with %j at %j shows the live pattern", async (kind, options, place) => {
    expectAlike(await call("bakeInstance", kind, options, place));
});

test("so it does under a floating origin", async () => {
    expectAlike(await call("bakeFloating", { mapping: "solid", anchor: "world" }, [1e6, 3, -2e5]));
});

test.each([
    ["webgpu", { mapping: "solid", vary: true }],
    ["webgl2", { mapping: "solid", anchor: "world" }],
])("on %s, bakeRegion with %j shows the live pattern", async (kind, options) => {
    expectAlike(await call("bakePart", kind, options));
});

/** The RMS step in red from each row, or column, to the next. The last is that across the seam. */
function steps(image, down) {
    const [red, size] = [channel(image), image.width];
    const line = (at) => red.filter((_, i) => (down ? Math.floor(i / size) : i % size) === at % size);
    return Array.from({ length: size }, (_, at) => pictureDifference(line(at), line(at + 1)));
}

const meanStep = (image, down) => steps(image, down).reduce((sum, step) => sum + step) / image.width;

const SOLID = { mapping: "solid", frequency: 3, octaves: 1 };

test.each([
    ["webgpu", "", { ...SOLID, warp: 0.05, bump: 0.02, time: 1, drift: [0.1, 0.2, 0.3] }, { maps: ["color", "normal"] }],
    ["webgl2", "", { frequency: 3, octaves: 1, anchor: "world", stripes: [0.7, 1.2, 0], rampMode: "repeat", contrast: 0.5 }, {}],
    ["webgl2", "marble", { mapping: "solid", anchor: "world" }, { side: 2 }],
    ["webgl2", "wood", { mapping: "solid", vary: true }, { variant: 5 }],
    ["webgl2", "sand", { mapping: "solid", scale: 2 }, { side: 2, maps: ["height"] }],
])("on %s, the tile of %j with %j has no seam, and is no mirror image", async (kind, name, options, bake) => {
    for (const image of Object.values(await call("tile", kind, name, options, bake))) {
        for (const down of [false, true]) {
            const all = steps(image, down);
            expect(all.at(-1)).toBeLessThan(1.5 * Math.max(all[0], all.at(-2)));
        }
        const red = channel(image);
        expect(pictureDifference(red, red.slice().reverse())).toBeGreaterThan(0.5 * deviation(red));
    }
});

test("a tile has the streaks of a solid's cut, and end grain across its axis", async () => {
    const elongation = async (axis) => {
        const { color } = await call("tile", "webgl2", "", { ...SOLID, frequency: 12, axis, stretch: 5 });
        return meanStep(color, false) / meanStep(color, true);
    };
    expect(await elongation([0, 2, 0])).toBeGreaterThan(3);
    expect(Math.abs(Math.log(await elongation([0, 0, 1])))).toBeLessThan(0.2);
});

test("the option variant picks a tile's pattern, and is checked", async () => {
    const red = async (vary, variant) => channel((await call("tile", "webgl2", "", { ...SOLID, vary }, { variant })).color);
    const plain = await red(false);
    expect(pictureDifference(await red(true), plain)).toBeLessThan(1);
    expect(pictureDifference(await red(true, 1), plain)).toBeGreaterThan(0.8 * deviation(plain));
    await expect(red(true, -1)).rejects.toThrow(/"variant" is -1/);
});
