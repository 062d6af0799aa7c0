import fc from "fast-check";
import { PNG } from "pngjs";
import { encodePng } from "../../src/index.js";
import { createRampTable, RAMP_HEIGHT, RAMP_WIDTH } from "../../src/colorLut/rampTable.js";
import { parseStops, rampColor } from "../../src/options/stops.js";

test("stops are sorted, and repeated ones make a hard edge in the order given", () => {
    const stops = parseStops([
        { at: 1, color: "00f" },
        { at: 0.5, color: "f00" },
        { at: 0.5, color: "0f0" },
        { at: 0, color: "000" },
    ]);
    expect(rampColor(stops, 0.25)).toEqual({ r: 0.5, g: 0, b: 0, a: 1 });
    expect(rampColor(stops, 0.5)).toEqual({ r: 0, g: 1, b: 0, a: 1 });
    expect([rampColor(stops, -3).b, rampColor(stops, 3).b]).toEqual([0, 1]);
});

test.each([
    ["#f00", 'stop 0 is "#f00"'],
    [[0.5, "#f00"], 'stop 0 is [0.5,"#f00"]'],
    [null, "stop 0 is null"],
])("a stop given as %j is refused with the form that it needs", (stop, named) => {
    expect(() => parseStops([stop])).toThrow(`Option "colors": ${named}; it must be an object { at, color }.`);
});

test("a repeating ramp blends from its last stop round to its first", () => {
    const stops = parseStops([
        { at: 0.25, color: "000" },
        { at: 0.75, color: "fff" },
    ]);
    expect([0, 1, -4, 0.875].map((t) => rampColor(stops, t, true).r)).toEqual([0.5, 0.5, 0.5, 0.75]);
});

test("the table is the ramp under a Gaussian, by direct integration (seed 5)", () => {
    const fraction = fc.integer({ min: 0, max: 20 }).map((steps) => steps / 20);
    const stop = fc.record({ at: fraction, color: fc.record({ r: fraction, g: fraction, b: fraction, a: fraction }) });
    const texel = fc.tuple(fc.nat(RAMP_WIDTH - 1), fc.integer({ min: 4, max: RAMP_HEIGHT - 1 }));
    const property = fc.property(
        fc.array(stop, { minLength: 1, maxLength: 5 }),
        fc.boolean(),
        fc.boolean(),
        texel,
        (given, repeat, linear, [x, y]) => {
            const stops = parseStops(given);
            const table = createRampTable(stops, repeat, linear);
            const at = repeat ? (x + 0.5) / RAMP_WIDTH : (2 * (x + 0.5)) / RAMP_WIDTH - 0.5;
            const deviation = (y / (RAMP_HEIGHT - 1)) ** 2;
            [..."rgba"].forEach((channel, c) => {
                const exponent = linear && c < 3 ? 2.2 : 1;
                let mean = 0;
                for (let z = -5; z < 5; z += 0.002) {
                    mean +=
                        (rampColor(stops, at + z * deviation, repeat)[channel] ** exponent * Math.exp(-0.5 * z * z) * 0.002) /
                        Math.sqrt(2 * Math.PI);
                }
                expect(Math.abs((table[4 * (y * RAMP_WIDTH + x) + c] / 255) ** exponent - mean)).toBeLessThan(0.01);
            });
        },
    );
    fc.assert(property, { seed: 5, numRuns: 15 });
});

test("a PNG decodes to its bytes, those of transparent pixels too", async () => {
    const data = Uint8Array.from({ length: 4 * 7 * 3 }, (_, i) => (i % 8 === 3 ? 0 : (i * 97) % 256));
    const png = PNG.sync.read(Buffer.from(await encodePng({ data, width: 7, height: 3 })));
    expect([png.width, png.height, [...png.data]]).toEqual([7, 3, [...data]]);
    await expect(encodePng({ data, width: 7, height: 4 })).rejects.toThrow(/7 × 4/);
});
