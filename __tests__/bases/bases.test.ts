import fc from "fast-check";
import { CellSearch } from "../../src/bases/cellular/cellSearch.js";
import { MOST_JITTER } from "../../src/bases/cellular/cellular.js";
import { PER_BIT, scramble, Site, STREAMS } from "../../src/bases/lattice/site.js";
import { compileNoise } from "../../src/compile/compileNoise.js";
import { sumHistogram } from "../../src/histogram/noiseHistogram.js";
import { createNoiseSampler, resolveNoiseOptions } from "../../src/index.js";
import { planNoise } from "../../src/plan/noisePlan.js";
import { specFromOptions } from "../../src/plan/specFromOptions.js";
import { DOME, FLAT } from "../sampler/meshes.js";
import { deviation, mean } from "../support/measures.js";
import { scatter } from "./scatter.js";

const CELLS = ["distance", "edges", "value"].map((cells) => ({ basis: "cellular", cells }));
const BASES = [...CELLS, { basis: "spots" }, { basis: "perlin" }];
const inBothForms = (list) => list.flatMap((options) => ["uv", "solid"].map((mapping) => ({ ...options, mapping })));
const SEEDED = { seed: 14, numRuns: 200 };
const coordinate = fc.double({ min: -500, max: 500, noNaN: true });

function sample(options, count = 6000) {
    const sampler = createNoiseSampler({ frequency: 1, octaves: 1, ...options });
    return scatter(count).map(([x, y, z]) => (options.mapping === "solid" ? sampler.valueAt(x, y, z) : sampler.value(x, y)));
}

const kurtosis = (values) => mean(values.map((value) => value ** 4)) / deviation(values) ** 4;

test.each(
    inBothForms([
        ...BASES,
        { basis: "cellular", jitter: 0.15, octaves: 3 },
        { basis: "cellular", cells: "edges", jitter: 0.5, time: 0.9 },
        { basis: "cellular", shape: "turbulence" },
        { basis: "spots", density: 4.5, spotSize: 0.9, shape: "ridged" },
        { basis: "perlin", shape: "billow", time: 0.3 },
    ]),
)("%j has mean 0 and deviation 1", (options) => {
    const values = sample(options);
    expect(Math.abs(mean(values))).toBeLessThan(0.06);
    expect(Math.abs(deviation(values) - 1)).toBeLessThan(0.06);
});

test.each(inBothForms(BASES.filter(({ cells }) => cells !== "value")))(
    "%j has the gradient of its values, and about the size asked for",
    (options) => {
        const sampler = createNoiseSampler({ frequency: 2, octaves: 1, ...options });
        const step = 1e-7;
        const gradient = [0, 0];
        const squares = scatter(1500).map(([x, y]) => {
            const value = sampler.gradient(x, y, gradient);
            expect((sampler.value(x + step, y) - value) / step).toBeCloseTo(gradient[0], 2);
            expect((sampler.value(x, y + step) - value) / step).toBeCloseTo(gradient[1], 2);
            return gradient[0] ** 2 + gradient[1] ** 2;
        });
        expect(Math.abs(Math.log2(Math.sqrt(mean(squares)) / (2 * Math.PI * 2)))).toBeLessThan(0.5);
    },
);

describe("cellular noise", () => {
    test("at a jitter of 0 is a grid that fits the UVs", () => {
        const [distance, edges] = ["distance", "edges"].map((cells) =>
            createNoiseSampler({ basis: "cellular", cells, jitter: 0, frequency: 1, octaves: 1 }),
        );
        // The moments of a unit square, in closed form.
        const meanDistance = (Math.SQRT2 + Math.asinh(1)) / 6;
        fc.assert(
            fc.property(coordinate, coordinate, (x, y) => {
                const [s, t] = [x, y].map((at) => Math.abs(at - Math.floor(at) - 0.5));
                expect(distance.value(x, y)).toBeCloseTo((Math.hypot(s, t) - meanDistance) / Math.sqrt(1 / 6 - meanDistance ** 2), 2);
                expect(edges.value(x, y)).toBeCloseTo((0.5 - Math.max(s, t) - 1 / 6) * Math.sqrt(72), 2);
            }),
            SEEDED,
        );
    });

    test.each([2, 3])("in %i dimensions finds what a far wider search does, wherever it claims to", (dimensions) => {
        const search = new CellSearch(dimensions === 3, 1);
        const site = new Site(dimensions);
        const steps = [-2, -1, 0, 1, 2, 3, 4];
        const cells = steps.flatMap((x) => steps.flatMap((y) => (dimensions === 3 ? steps : [0]).map((z) => [x, y, z])));
        let unproven = 0;
        for (const point of scatter(300)) {
            site.at.set(point.slice(0, dimensions));
            search.findPoint(site);
            search.findBorder();
            const ways = cells.map((cell) => {
                const bits = scramble(site.keyAt(...cell));
                return cell
                    .slice(0, dimensions)
                    .map((at, i) => at + 0.5 - site.inside[i] + MOST_JITTER * PER_BIT * Math.imul(bits, STREAMS[i]));
            });
            const [nearest, ...others] = ways.map((way) => ({ way, length: Math.hypot(...way) })).sort((a, b) => a.length - b.length);
            const apart = ({ way }) => Math.hypot(...way.map((at, i) => at - nearest.way[i]));
            const toBorder = Math.min(...others.map((other) => (other.length ** 2 - nearest.length ** 2) / (2 * apart(other))));
            const held = (search.proven - nearest.length) / 2;
            expect(search.toPoint).toBeCloseTo(nearest.length, 9);
            expect(Math.min(search.toBorder, held)).toBeCloseTo(Math.min(toBorder, held), 9);
            unproven += Number(held < toBorder) / 300;
        }
        expect(unproven).toBeLessThan(dimensions === 3 ? 0.12 : 0.01);
    });
});

test.each(inBothForms([...BASES, { basis: "spots", spotSize: 2 }]))("%j does not jump where its search moves on a cell", (options) => {
    const sampler = createNoiseSampler({ frequency: 1, octaves: 1, ...options });
    const at = (x, y, z) => (options.mapping === "solid" ? sampler.valueAt(x, y, z) : sampler.value(x, y));
    // Searches move at whole, half or quarter cells.
    const jumps = scatter(4000).map(([x, y, z]) =>
        Math.abs(at(Math.round(4 * x) / 4 + 1e-9, y, z) - at(Math.round(4 * x) / 4 - 1e-9, y, z)),
    );
    expect(Math.max(...jumps)).toBeLessThan(1e-6);
});

test("sparse spots leave bare ground, and dense ones tend to a Gaussian", () => {
    const sparse = sample({ basis: "spots", density: 0.3, spotSize: 0.5 });
    expect(mean(sparse.map((value) => Number(value !== 0)))).toBeCloseTo(0.3 * Math.PI * 0.25 ** 2, 2);
    expect(kurtosis(sparse)).toBeGreaterThan(30);
    expect(Math.abs(kurtosis(sample({ basis: "spots", density: 16, spotSize: 2 })) - 3)).toBeLessThan(0.25);
});

test.each(
    inBothForms([
        ...BASES,
        { basis: "cellular", cells: "edges", jitter: 0.5, octaves: 3 },
        { basis: "cellular", shape: "ridged", spectrum: [0.5, 1] },
        { basis: "spots", density: 0.7, spotSize: 0.8, octaves: 2 },
    ]),
)("the histogram that ramps are given is that of %j", (options) => {
    const resolved = resolveNoiseOptions({ octaves: 1, ...options });
    const slices = sumHistogram(planNoise(specFromOptions(() => resolved)));
    const values = sample(options).sort((a, b) => a - b);
    for (const share of [0.03, 0.1, 0.9, 0.97]) {
        const limit = values[Math.round(share * values.length)];
        const below = slices.reduce((sum, { share, mean, variance }) => {
            return sum + share * Math.min(Math.max(0.5 + (limit - mean) / Math.sqrt(12 * variance + 1e-18), 0), 1);
        }, 0);
        // Sampling alone is off by 0.002 to 0.004.
        expect(Math.abs(below - share)).toBeLessThan(0.006 + 0.1 * Math.min(share, 1 - share));
    }
});

test.each(BASES)("%j repeats over a period and a loop, at any angle, and changes within them", (options) => {
    const sampler = createNoiseSampler({ ...options, frequency: 3.3, period: 1.7, stretch: 2.5, angle: 0.9, time: 0, loop: 3 });
    const changes = scatter(100).map(([x, y, time]) => {
        const value = sampler.value(x, y, { time });
        expect(sampler.value(x + 1.7, y - 3.4, { time: time + 3 })).toBeCloseTo(value, 6);
        return [sampler.value(x + 0.8, y, { time }) - value, sampler.value(x, y, { time: time + 1.4 }) - value];
    });
    for (const i of [0, 1]) expect(deviation(changes.map((pair) => pair[i]))).toBeGreaterThan(0.8);
});

test('the solid form stands in for "projected", and for "auto" on uneven UVs', () => {
    const on = (mesh, options) => createNoiseSampler({ basis: "cellular", ...options }).onMesh(mesh);
    const mappings = [on(FLAT), on(DOME), on(DOME, { mapping: "uv" }), on(FLAT, { mapping: "projected" }), on({ ...FLAT, uvs: undefined })];
    expect(mappings.map(({ mapping }) => mapping)).toEqual(["uv", "solid", "uv", "solid", "solid"]);
    expect(on(DOME).vertexValues()).toEqual(on(DOME, { mapping: "solid" }).vertexValues());
});

test.each([
    [{ cells: "edges" }, /"cells".*"basis": "subband"/],
    [{ basis: "perlin", jitter: 0.5 }, /"jitter".*"basis": "perlin"/],
    [{ basis: "cellular", density: 3 }, /"density".*"basis": "cellular"/],
    [{ basis: "perlin", spotSize: 1 }, /"spotSize".*"basis": "perlin"/],
    [{ basis: "spots", tiling: "wang" }, /"tiling".*"basis": "spots"/],
    [{ basis: "perlin", orientations: 8 }, /"orientations".*"basis": "perlin"/],
    [{ basis: "cellular", interpolation: "smooth" }, /"interpolation".*"basis": "cellular"/],
    [{ basis: "cellular", compensation: "least-squares" }, /"compensation".*"basis": "cellular"/],
    [{ basis: "spots", spectrum: [[1, 0, 0, 0]] }, /"spectrum".*"basis": "spots"/],
    [{ basis: "spots", period: 1, mapping: "projected" }, /"period".*"basis": "spots".*"mapping"/],
    [{ basis: "cellular", time: 0, loop: 2, drift: [1, 0] }, /"loop" with "drift".*"basis": "cellular"/],
    [{ basis: "worley" }, /"basis".*"cellular"/],
])("%j is refused with both names", (options, message) => {
    expect(() => createNoiseSampler(options)).toThrow(message);
});

test("a basis or a flow that is not used adds nothing to a shader", () => {
    const MARKS = { cellular: /noiseMotion/, spots: /noiseSpot/, perlin: /noiseCorners/, subband: /noiseLookup/ };
    const codeOf = (options) => {
        const resolved = resolveNoiseOptions(options);
        const target = { language: "glsl", stage: "fragment", canvas: "mesh", suffix: "_0" };
        return JSON.stringify(
            compileNoise(
                specFromOptions(() => resolved),
                target,
            ).program,
        );
    };
    for (const basis of Object.keys(MARKS))
        expect(Object.keys(MARKS).filter((name) => MARKS[name].test(codeOf({ basis })))).toEqual([basis]);
    const extras = /jitter|density|spotSize|Knobs|flow|noisePixel|NoiseSite/i;
    expect([codeOf({ time: 1 }), codeOf({ time: 1, flow: 1 })].map((code) => extras.test(code))).toEqual([false, true]);
});
