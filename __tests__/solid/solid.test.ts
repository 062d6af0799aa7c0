import fc from "fast-check";
import { createNoiseSampler, NOISE_OPTIONS, resolveNoiseOptions } from "../../src/index.js";
import { CROSS_COVARIANCE, OWN_COVARIANCE } from "../../src/bases/solidSubband/solidSubband.js";
import { readMesh } from "../../src/surface/meshArrays.js";
import { weldNormals } from "../../src/surface/weldNormals.js";
import { synthesizeVolume, VOLUME_SIZE, VOLUME_SPAN } from "../../src/tiles/volume.js";
import { NOISE_PROBES } from "../engine/probes.js";
import { deviation, mean } from "../support/measures.js";

const solid = (options) => createNoiseSampler({ mapping: "solid", ...options });
// Holds the shared volume for the whole file.
const plain = solid({ octaves: 1, frequency: 1 });

const correlation = (a, b) => (mean(a.map((value, i) => value * b[i])) - mean(a) * mean(b)) / (deviation(a) * deviation(b));
const POINTS = fc
    .sample(fc.tuple(...Array(3).fill(fc.integer({ min: -1e6, max: 1e6 }))), { seed: 1, numRuns: 3000, unbiased: true })
    .map((point) => point.map((x) => x / 5e4));
const sampleAll = (sampler, [dx, dy, dz] = [0, 0, 0]) => POINTS.map(([x, y, z]) => sampler.valueAt(x + dx, y + dy, z + dz));

test("the volume is 1 MiB, and its lobes have the covariance that the shaders assume", () => {
    const bytes = synthesizeVolume();
    expect(bytes.length).toBe(2 ** 20);
    const lobe = (c) => Float64Array.from({ length: VOLUME_SIZE ** 3 }, (_, i) => (bytes[4 * i + c] / 255 - 0.5) * VOLUME_SPAN);
    const [first, second] = [lobe(0), lobe(3)];
    const ratio = mean(first.map((value, i) => value * second[i])) / deviation(first) ** 2;
    expect(ratio).toBeCloseTo(CROSS_COVARIANCE / OWN_COVARIANCE, 2);
});

test.each([
    {},
    { shape: "ridged", lacunarity: 2.7 },
    { time: 0.3, spectrum: [1, 0, 2] },
    { warp: 0.2, stretch: 5, interpolation: "smooth" },
])("%j has mean 0 and standard deviation 1", (options) => {
    const values = sampleAll(solid(options));
    expect(Math.abs(mean(values))).toBeLessThan(0.06);
    expect(Math.abs(deviation(values) - 1)).toBeLessThan(0.06);
});

test("seeds give unrelated patterns", () => {
    const patterns = [0, 1, 2, 3, 4, 2 ** 32 - 1].map((seed) => sampleAll(solid({ seed })));
    patterns.forEach((a, i) => patterns.slice(0, i).forEach((b) => expect(Math.abs(correlation(a, b))).toBeLessThan(0.08)));
});

test("its gradient is that of its values", () => {
    const sampler = solid({ octaves: 2, axis: [1, 1, 1], stretch: 2, interpolation: "smooth" });
    const out = [0, 0];
    const step = 1e-4;
    const exact = POINTS.map(([u, v]) => sampler.gradient(u, v, out) * 0 + out[0]);
    const differenced = POINTS.map(([u, v]) => (sampler.value(u + step, v) - sampler.value(u - step, v)) / (2 * step));
    expect(correlation(exact, differenced)).toBeGreaterThan(0.99);
    expect(deviation(exact) / deviation(differenced)).toBeCloseTo(1, 1);
});

test("streaks run along the axis, and a face across it shows round end grain", () => {
    const axis = [0, 0.6, 0.8];
    const sampler = solid({ octaves: 1, frequency: 1, axis, stretch: 8 });
    const values = sampleAll(sampler);
    const change = (direction) =>
        Math.sqrt(
            1 -
                correlation(
                    values,
                    sampleAll(
                        sampler,
                        direction.map((x) => 0.01 * x),
                    ),
                ),
        );
    const [along, across, alsoAcross] = [axis, [1, 0, 0], [0, 0.8, -0.6]].map(change);
    expect(across / along).toBeGreaterThan(7.3);
    expect(across / along).toBeLessThan(8.7);
    expect(Math.abs(across / alsoAcross - 1)).toBeLessThan(0.08);
});

test("valueAt is the plane's value at z = 0, stays finite far out, and refuses what it cannot give", () => {
    expect(plain.valueAt(0.3, -7, 0)).toBe(plain.value(0.3, -7));
    expect(deviation(sampleAll(plain, [3e10, -1e6, 5]))).toBeCloseTo(1, 1);
    expect(() => plain.valueAt(0, NaN, 0)).toThrow(/point is "0,NaN,0"/);
    expect(() => createNoiseSampler().valueAt(0, 0, 0)).toThrow(/"mapping": "solid".*"auto"/);
});

const REFUSED = Object.entries(NOISE_OPTIONS).flatMap(([name, { refusedWith = {} }]) =>
    Object.entries(refusedWith).flatMap(([other, values]) => values.map((value) => [name, other, value])),
);

test.each(REFUSED)("%s is refused beside %s: %s, with both names", (name, other, value) => {
    const given = name === "stretch" ? 2 : NOISE_PROBES[name][0];
    expect(() => resolveNoiseOptions({ [name]: given, [other]: value })).toThrow(new RegExp(`"${name}".*"${other}": "${value}"`));
});

test.each([
    [{ mapping: "solid", spectrum: [[1, 0, 0, 0]] }, /"spectrum".*"mapping": "solid"/],
    [{ time: 0, drift: [0, 0, 1] }, /"drift".*"mapping": "auto"/],
    [{ mapping: "solid", axis: [0, 0, 0] }, /"axis" is \[0,0,0\]/],
])("%j is refused", (options, message) => {
    expect(() => resolveNoiseOptions(options)).toThrow(message);
});

test("each option changes a solid, or is refused", () => {
    const mesh = { positions: [0, 0, 0, 1, 0, 0, 0, 1, 1], indices: [0, 1, 2] };
    const placement = { world: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 1, 0, 0, 1], variant: 3 };
    const read = (options) => {
        const sampler = solid(options);
        return [sampler.value(0.3, 0.2, { footprint: [0.01, 0, 0, 0.003] }), ...sampler.onMesh(mesh, placement).vertexValues()];
    };
    const ignored = Object.entries(NOISE_PROBES).filter(([name, [value, others]]) => {
        if (name === "mapping" || REFUSED.some(([refused, , by]) => refused === name && by === "solid")) return false;
        const before = { ...others, mapping: "solid", flowMap: undefined, stretch: 2 };
        return String(read(before)) === String(read({ ...before, [name]: value }));
    });
    expect(ignored).toEqual([]);
});

test("split normals are welded by angle, and others are left alone", () => {
    // A floor of two triangles and a wall of one meet along x. The last vertex is not finite.
    const positions = [0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, NaN, 0, 0];
    const normals = [...Array(4).fill([0, 1, 0]), ...Array(4).fill([0, 0, 1])].flat();
    const mesh = readMesh({ positions, indices: [0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 5, 7] });
    const texel = (vertex) => Array.from(weldNormals(mesh, normals).subarray(4 * vertex, 4 * vertex + 4));
    expect(texel(0)).toEqual([0, Math.fround(Math.SQRT1_2), Math.fround(Math.SQRT1_2), 1]);
    expect([texel(4), texel(5), texel(2), texel(7)]).toEqual([texel(0), texel(1), [0, 0, 0, 0], [0, 0, 0, 0]]);
    expect(weldNormals(mesh, Array(8).fill([0, 1, 0]).flat())).toBeUndefined();
});
