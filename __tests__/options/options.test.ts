import { NOISE_OPTIONS, resolveNoiseOptions } from "../../src/index.js";

test("the defaults are those of the fixed interface", () => {
    expect(resolveNoiseOptions()).toMatchObject({
        ...{ frequency: 4, octaves: 4, persistence: 0.5, seed: 1, orientations: 4, mapping: "auto", compensation: "heuristic" },
        ...{ filter: "anisotropic", filterWidth: 0.6, stretch: 1, angle: 0, tiling: "periodic", time: undefined, lit: true },
    });
});

test("resolved options resolve to themselves", () => {
    const once = resolveNoiseOptions({ colors: [{ at: 1, color: "#abc" }], spectrum: [[1, 0, 0, 0]], drift: [1, 2] });
    expect(resolveNoiseOptions(once)).toEqual(once);
});

test.each([
    ...[0, -1, 39, 476].map((octaves) => [{ octaves }, new RegExp(`"octaves" is ${octaves}; .* from 1 to 16`)]),
    [{ frequency: 0 }, /"frequency" is 0/],
    [{ frequency: NaN }, /"frequency" is NaN/],
    [{ frequency: "4" }, /"frequency" is "4"/],
    [{ time: Infinity }, /"time" is Infinity/],
    [{ seed: 1.5 }, /"seed" is 1.5; .*whole/],
    [{ seed: null }, /"seed" is null/],
    [{ orientations: 6 }, /"orientations" is 6; .*4, 8/],
    [{ lit: 0 }, /"lit" is 0; .*true or false/],
    [{ drift: [1] }, /"drift" is \[1\]; .*2 finite/],
    [{ spectrum: [0, 0] }, /"spectrum" is \[0,0\]/],
    [{ spectrum: [[1, 1, 1, 1], [1]] }, /"spectrum"/],
    [{ flowMap: "flow.png" }, /"flowMap" is "flow.png"; .*texture/],
    [{ frequncy: 2 }, /Unknown option "frequncy", set to 2. Did you mean "frequency"/],
    [{ ocatves: 2 }, /Did you mean "octaves"/],
    [{ color: "#f00" }, /Did you mean "colors"/],
    [{ banana: 2 }, /set to 2. The options are/],
    [{ preset: "marble" }, /createPresetMaterial/],
    [{ seed: new Map() }, /"seed" is an object of class Map/],
    [{ getClassName: () => "Scene" }, /options are an object of class Scene/],
    [{ constructor: 2 }, /Unknown option "constructor"/],
    [{ colors: [] }, /"colors" is \[\].*empty/],
    [{ colors: [{ at: 0, color: "#12" }] }, /"colors": the colour of stop 0 is "#12"/],
    [{ bumpRamp: [{ at: 2, color: "#123" }] }, /"bumpRamp": "at" of stop 0 is 2/],
    [{ colors: [null] }, /stop 0/],
    [null, /must be an object/],
])("%j is refused by name", (options, message) => {
    expect(() => resolveNoiseOptions(options)).toThrow(message);
});

test("each number's default and slider lie within its range", () => {
    for (const { default: value, min, max, slider } of Object.values(NOISE_OPTIONS).filter((spec) => spec.kind === "number")) {
        for (const inside of [value ?? min, ...slider]) expect(inside >= min && inside <= max).toBe(true);
    }
});

test.each(["#FFF", "fff", " #ffffff ", "#ffffffff", { r: 1, g: 1, b: 1 }])("%j is white", (color) => {
    expect(resolveNoiseOptions({ colors: [{ at: 0, color }] }).colors[0].color).toEqual({ r: 1, g: 1, b: 1, a: 1 });
});
