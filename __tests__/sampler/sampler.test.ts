import fc from "fast-check";
import { createNoiseSampler, precomputeSurface } from "../../src/index.js";
import { random } from "../analysis/gaussianImage.js";
import { deviation, mean, rmsDifference } from "../support/measures.js";
import { DOME, FLAT, ZIGZAG } from "./meshes.js";

function scatter(count, span, origin = 0) {
    const next = random(1);
    return Float64Array.from({ length: 2 * count }, () => origin + span * next());
}

const VARIANTS = [
    {},
    { stretch: 7, angle: 1, lacunarity: 2.3, octaves: 2.5 },
    { tiling: "wang", tileSize: 128 },
    { tiling: "stochastic", spectrum: [[1, 0, 0.2, 0.4]] },
    { shape: "turbulence" },
    { shape: "ridged", time: 9e6 },
    { shape: "billow", warp: 0.05 },
    { period: 40, octaves: 1 },
];

describe.each(VARIANTS)("with %j", (options) => {
    const sampler = createNoiseSampler(options);

    test.each([0, -1e6, 3e10])("the noise near %d has mean 0 and deviation 1, and no steps", (origin) => {
        const uvs = scatter(2000, 200, origin);
        const values = sampler.values(uvs);
        expect(Math.abs(mean(values))).toBeLessThan(0.08);
        expect(Math.abs(deviation(values) - 1)).toBeLessThan(0.06);
        const nudged = sampler.values(uvs.subarray(0, 400).map((x) => x + 1e-4));
        const changes = nudged.map((value, i) => Math.abs(value - values[i]));
        expect(Math.max(...changes)).toBeLessThan(0.1);
        expect(changes.filter((change) => change === 0).length).toBeLessThan(3);
    });

    test("the batch form gives what single samples give", () => {
        const uvs = scatter(20, 6, -3);
        const gradients = [];
        const values = sampler.values(uvs, [], { spacing: 0.03 }, gradients);
        values.forEach((value, i) => {
            const gradient = [];
            expect(sampler.gradient(uvs[2 * i], uvs[2 * i + 1], gradient, { spacing: 0.03 })).toBe(value);
            expect(gradient).toEqual(gradients.slice(2 * i, 2 * i + 2));
        });
        expect(values).toHaveLength(20);
    });
});

describe("the sampler", () => {
    test("gives the same on its fast path as on the general one (seed 3)", () => {
        const number = (min, max) => fc.double({ min, max, noNaN: true });
        const options = fc.record({
            frequency: number(0.01, 100),
            octaves: number(1, 8),
            persistence: number(0, 2),
            stretch: number(1, 20),
            angle: number(-7, 7),
            orientations: fc.constantFrom(4, 8),
            tileSize: fc.constant(64),
        });
        const property = fc.property(options, number(-100, 100), number(-100, 100), (options, u, v) => {
            const { gradient } = createNoiseSampler(options);
            const [fast, general] = [[], []];
            // A filter of no width takes the path that reads each orientation.
            expect(gradient(u, v, fast)).toBeCloseTo(gradient(u, v, general, { spacing: 0 }), 6);
            fast.forEach((slope, i) => expect(slope / options.frequency).toBeCloseTo(general[i] / options.frequency, 3));
        });
        fc.assert(property, { seed: 3, numRuns: 40 });
    });

    test.each([{}, { stretch: 3, angle: 0.6, tiling: "stochastic" }, { warp: 0.03, time: 0.4 }])(
        "has the slope of its values: %j",
        (given) => {
            const sampler = createNoiseSampler({ ...given, octaves: 1 });
            const uvs = scatter(500, 20);
            const gradients = new Float64Array(1000);
            sampler.values(uvs, undefined, undefined, gradients);
            // Over one texel, since the values are interpolated linearly.
            const h = 1 / 64;
            const differences = uvs.map((_, i) => {
                const [u, v, du, dv] = [uvs[i & ~1], uvs[i | 1], i % 2 ? 0 : h, i % 2 ? h : 0];
                return (sampler.value(u + du, v + dv) - sampler.value(u - du, v - dv)) / (2 * h);
            });
            expect(rmsDifference(gradients, differences) / deviation(differences)).toBeLessThan(0.15);
        },
    );

    test("filters as a Gaussian over the footprint does", () => {
        const sampler = createNoiseSampler({ orientations: 8, persistence: 0.8 });
        const footprint = [0.01, 0.004, -0.04, 0.08];
        const uvs = scatter(150, 20);
        const expected = Array.from({ length: 150 }, (_, i) => {
            let [sum, total] = [0, 0];
            for (let y = -2; y <= 2; y += 0.1) {
                for (let x = -2; x <= 2; x += 0.4) {
                    const weight = Math.exp(-(x * x + y * y) / 0.72);
                    sum +=
                        weight *
                        sampler.value(
                            uvs[2 * i] + x * footprint[0] + y * footprint[2],
                            uvs[2 * i + 1] + x * footprint[1] + y * footprint[3],
                        );
                    total += weight;
                }
            }
            return sum / total;
        });
        const error = (settings) => rmsDifference(sampler.values(uvs, undefined, settings), expected) / deviation(expected);
        expect(error({ footprint })).toBeLessThan(error() / 4);
        expect(error({ footprint })).toBeLessThan(error({ spacing: 0.09 }) / 2);
    });

    test("takes a sample's time in place of the option's, and forgets it", () => {
        const options = { drift: [0.3, 0.1], shape: "billow" };
        const still = createNoiseSampler(options);
        const before = still.value(1, 2);
        expect(still.value(1, 2, { time: 7.5 })).toBe(createNoiseSampler({ ...options, time: 7.5 }).value(1, 2));
        expect(still.value(1, 2)).toBe(before);
        expect(createNoiseSampler({ clock: true }).value(1, 2)).toBe(createNoiseSampler({ time: 0 }).value(1, 2));
    });

    test("repeats over its period and its loop", () => {
        const { value } = createNoiseSampler({ period: 1.5, loop: 4, time: 1, drift: [0.2, 0], warp: 0.1 });
        expect(value(0.3 - 3, 0.4 + 1.5, { time: 9 })).toBeCloseTo(value(0.3, 0.4), 6);
    });

    test("ignores the options that only colour and light a material", () => {
        const look = {
            colors: [{ at: 0, color: "#f00" }],
            lit: false,
            bump: 1,
            displacement: 2,
            spacing: 1,
            contrast: 3,
            mapping: "projected",
        };
        expect(createNoiseSampler(look).value(0.3, 0.7)).toBe(createNoiseSampler().value(0.3, 0.7));
    });
});

describe("the sampler on a mesh", () => {
    test("equals the plane's on a flat mesh, and says which mapping it took", () => {
        const sampler = createNoiseSampler();
        const flat = sampler.onMesh(FLAT, { surface: precomputeSurface(FLAT) });
        expect(flat.value(0, 0.25, 0.25)).toBeCloseTo(sampler.value(0.75 / 8, 0.5 / 4), 5);
        expect([flat.mapping, sampler.onMesh({ ...FLAT, uvs: undefined }).mapping]).toEqual(["uv", "projected"]);
    });

    test.each(["uv", "projected"])("has a batch form, and a vertex's value at a triangle's corner: %s", (mapping) => {
        const sampler = createNoiseSampler({ mapping }).onMesh(DOME);
        const [gradients, gradient] = [[], []];
        const values = sampler.values([5, 0.2, 0.3, 20, 0, 1], [], undefined, gradients);
        expect(values).toEqual([sampler.value(5, 0.2, 0.3), sampler.gradient(20, 0, 1, gradient)]);
        expect(gradients.slice(3)).toEqual(gradient);
        expect(sampler.vertexValues()[DOME.indices[61]]).toBeCloseTo(values[1], 5);
    });

    test.each(["uv", "projected"])("is finite on a triangle with no area, and under a flattening matrix: %s", (mapping) => {
        const world = [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
        const mesh = { ...ZIGZAG, indices: [3, 3, 3, ...ZIGZAG.indices] };
        for (const placement of [{}, { world }]) {
            const gradients = [];
            const values = createNoiseSampler({ mapping })
                .onMesh(mesh, placement)
                .values([0, 0.3, 0.3, 9, 0.3, 0.3], [], { spacing: 0.01 }, gradients);
            expect([...values, ...gradients].every(Number.isFinite)).toBe(true);
        }
    });
});

describe("the sampler refuses", () => {
    const sampler = createNoiseSampler();
    test.each([
        [/"octaves" is 0/, () => createNoiseSampler({ octaves: 0 })],
        [/UV is "NaN,1"/, () => sampler.value(NaN, 1)],
        [/UV is "1,Infinity"/, () => sampler.value(1, Infinity, { spacing: 99 })],
        [/footprint is \[1,2\].*4 finite/, () => sampler.value(0, 0, { footprint: [1, 2] })],
        [/spacing is -1/, () => sampler.value(0, 0, { spacing: -1 })],
        [/time is NaN/, () => sampler.value(0, 0, { time: NaN })],
        [/direction is \[1\]/, () => sampler.value(0, 0, { direction: [1] })],
        [/setting is "spaceing"/, () => sampler.value(0, 0, { spaceing: 1 })],
        [/last argument is 0.5.*an object of settings.*valueAt/, () => sampler.value(0, 0, 0.5)],
        [/direction.*flowMap/, () => createNoiseSampler({ flowMap: { getInternalTexture() {} } }).value(0, 0)],
        [/coordinates is 3/, () => sampler.values([1, 2, 3])],
        [/out.length is 1.*at least 2/, () => sampler.values([1, 2, 3, 4], new Float32Array(1))],
        [/triangle is 64.*below 64/, () => sampler.onMesh(FLAT).value(64, 0, 0)],
        [/triangle is -1/, () => sampler.onMesh(FLAT).value(-1, 0, 0)],
        [/bu, bv is "NaN,0"/, () => sampler.onMesh(FLAT).value(0, NaN, 0)],
        [/world is \[1,2\]/, () => sampler.onMesh(FLAT, { world: [1, 2] })],
        [/posed.length is 3/, () => sampler.onMesh(FLAT, { posed: [1, 2, 3] })],
        [/another mesh/, () => sampler.onMesh(FLAT, { surface: precomputeSurface(DOME) })],
    ])("with %s", (message, call) => expect(call).toThrow(message));
});
