import fs from "node:fs";
import fc from "fast-check";
import {
    computeVertexWeights,
    MAX_VERTICES,
    parseSurface,
    precomputeSurface,
    precomputeSurfaceAsync,
    serializeSurface,
} from "../../src/index.js";
import { readMesh } from "../../src/surface/meshArrays.js";
import { scaleWindow } from "../../src/mappings/uv/scaleWindow.js";
import { Strain } from "../../src/surface/strain.js";
import { ISLAND, NORMAL, packNormal, RECORD, unpackNormal } from "../../src/surface/surfaceData.js";
import { BENT_TRAPEZOID, grid } from "./grid.js";

const vector = fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 3, maxLength: 3 }).filter((v) => v.some(Boolean));
const tangentsOf = ({ records }, record) => Array.from(records.subarray(RECORD * record, RECORD * record + 6));
const islandOf = (surface, vertex) => tangentsOf(surface, surface.records[RECORD * vertex + ISLAND]);
const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));
const area = (a, b) => Math.hypot(...[0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]));

test("any flat, even map is recovered exactly, and needs one scale (seed 1)", () => {
    const property = fc.property(vector, vector, (du, dv) => {
        fc.pre(area(du, dv) > 0);
        const surface = precomputeSurface(grid((u, v) => du.map((x, i) => x * u + dv[i] * v)));
        expect(tangentsOf(surface, 7)).toEqual(near([...du, ...dv]));
        expect(islandOf(surface, 7)).toEqual(near([...du, ...dv]));
        expect([surface.planar, surface.choice.mapping, scaleWindow(surface, false).count]).toEqual([true, "uv", 1]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a vertex's tangents are the surface's own, by closed form", () => {
    const surface = precomputeSurface(grid((u, v) => [u * (1 + v), v, u * u], 32));
    expect(tangentsOf(surface, 16 * 33 + 16)).toEqual(near([1.5, 0, 1, 0.5, 1, 0], 1));
});

test("splitting a mesh into loose triangles changes nothing", () => {
    const { positions, uvs, indices } = BENT_TRAPEZOID;
    const loose = precomputeSurface({
        positions: indices.flatMap((i) => positions.slice(3 * i, 3 * i + 3)),
        uvs: indices.flatMap((i) => uvs.slice(2 * i, 2 * i + 2)),
    });
    const shared = precomputeSurface(BENT_TRAPEZOID);
    indices.forEach((vertex, corner) => expect(tangentsOf(loose, corner)).toEqual(near(tangentsOf(shared, vertex))));
    expect(loose.choice).toEqual(shared.choice);
});

test("a terrain's map is that of its plan, whatever its hills (seed 2)", () => {
    const property = fc.property(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 2, max: 9 }), (height, waves) => {
        const surface = precomputeSurface(grid((u, v) => [7 * u + 500, 0.05 * height * Math.sin(waves * u + 3 * v), 3 * v], 12));
        expect(islandOf(surface, 0)).toEqual(near([7, 0, 0, 0, 0, 3]));
    });
    fc.assert(property, { seed: 2, numRuns: 20 });
});

test("a vertex that is not a number, or is crushed, leaves the rest as they were (seed 3)", () => {
    const property = fc.property(
        fc.nat(24),
        fc.constantFrom("positions", "uvs"),
        fc.constantFrom(NaN, Infinity),
        (vertex, array, value) => {
            const mesh = grid((u, v) => [2 * u, v, 0]);
            mesh[array][(array === "uvs" ? 2 : 3) * vertex] = value;
            const surface = precomputeSurface(mesh);
            expect(surface.records.every(Number.isFinite)).toBe(true);
            for (let other = 0; other < 25; other++)
                if (other !== vertex) expect(tangentsOf(surface, other)).toEqual(near([2, 0, 0, 0, 1, 0]));
        },
    );
    fc.assert(property, { seed: 3, numRuns: 40 });
});

test("any soup of triangles gives finite records and weights (seed 4)", () => {
    const coordinate = fc.constantFrom(0, 1, -1, 0.5, 1e-9, 1e6, NaN);
    const corner = fc.array(coordinate, { minLength: 5, maxLength: 5 });
    const property = fc.property(fc.array(corner, { maxLength: 18 }), (corners) => {
        const surface = precomputeSurface({ positions: corners.flatMap((c) => c.slice(0, 3)), uvs: corners.flatMap((c) => c.slice(3)) });
        expect([...surface.records, ...surface.residual].every(Number.isFinite)).toBe(true);
        if (surface.hasUvs) expect(computeVertexWeights(surface).weights.every(Number.isFinite)).toBe(true);
    });
    fc.assert(property, { seed: 4, numRuns: 400 });
});

test("normals are welded across gentle edges, and kept apart at creases", () => {
    const sharesNormal = (degrees) => {
        const [y, z] = [Math.cos, Math.sin].map((wave) => wave((degrees * Math.PI) / 180));
        const { records } = precomputeSurface({ positions: [0, 0, 0, 0, -1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, y, z] });
        return records[NORMAL] === records[3 * RECORD + NORMAL];
    };
    expect([10, 45, 60, 90].map(sharesNormal)).toEqual([true, true, false, false]);
});

test("a packed normal is within a tenth of a degree (seed 5)", () => {
    const property = fc.property(vector, (normal) => {
        const out = new Float64Array(3);
        unpackNormal(Math.fround(packNormal(...normal)), out);
        const cosine = normal.reduce((sum, x, i) => sum + x * out[i], 0) / (Math.hypot(...normal) * Math.hypot(...out));
        expect(cosine).toBeGreaterThan(Math.cos(Math.PI / 1800));
    });
    fc.assert(property, { seed: 5 });
});

test("an undistorted vertex weighs one scale evenly, and a squeezed one leans to the next", () => {
    const flat = computeVertexWeights(precomputeSurface(grid((u, v) => [u, v, 0])));
    const scale = -flat.lowest[0];
    expect(Array.from(flat.weights.subarray(0, 16))).toEqual(near(Array.from({ length: 16 }, (_, i) => Number(i >> 2 === scale))));

    const { lowest, weights } = computeVertexWeights(
        precomputeSurface(grid((u, v) => [(u - 0.5) * 4 ** (0.5 - v), 8 * v, 0, u, 8 * v], 16)),
    );
    const weight = (scale, orientation) => weights[(8 * 4 + scale - lowest[8]) * 4 + orientation];
    // At the wide end a wave along U must be twice as fine; one along V stays.
    expect(weight(1, 0)).toBeGreaterThan(3 * weight(0, 0));
    expect(weight(0, 2)).toBeGreaterThan(3 * weight(1, 2));
});

test("strain is the identity at rest, and the inverse square of a stretch", () => {
    const rest = readMesh(BENT_TRAPEZOID);
    const strain = new Strain(rest);
    strain.update(rest.positions);
    expect(Array.from(strain.records.subarray(4 * RECORD, 4 * RECORD + 6))).toEqual(near([1, 1, 1, 0, 0, 0]));

    const flat = readMesh(grid((u, v) => [u, v, 0]));
    const stretched = new Strain(flat);
    stretched.update(
        flat.positions.map((value, i) => value * (i % 3 ? 10 : 20)),
        10,
    );
    expect(Array.from(stretched.records.subarray(0, 2))).toEqual(near([0.25, 1]));
});

describe("bad meshes", () => {
    test.each([
        [{ positions: [0, 0] }, /"positions" has 2/],
        [{}, /"positions"/],
        [{ positions: [0, 0, 0], uvs: [0] }, /"uvs" has 1/],
        [{ positions: [0, 0, 0], indices: [0, 0] }, /"indices" has 2/],
        [{ positions: [0, 0, 0], indices: [0, 0, 1] }, /Index 2 is 1/],
        [{ positions: [0, 0, 0], indices: [0, -1, 0] }, /Index 1 is -1/],
        [{ positions: { length: 3 * (MAX_VERTICES + 1) } }, /8000001 vertices.*limits/],
    ])("%j is refused", async (mesh, message) => {
        expect(() => precomputeSurface(mesh)).toThrow(message);
        await expect(precomputeSurfaceAsync(mesh)).rejects.toThrow(message);
    });
});

test("the background form reports progress, and stops when cancelled", async () => {
    const progress = [];
    expect(await precomputeSurfaceAsync(BENT_TRAPEZOID, { onProgress: (share) => progress.push(share) })).toEqual(
        precomputeSurface(BENT_TRAPEZOID),
    );
    expect(progress.at(-1)).toBe(1);

    const controller = new AbortController();
    let calls = 0;
    const onProgress = () => (calls++, controller.abort(new Error("stop")));
    await expect(precomputeSurfaceAsync(BENT_TRAPEZOID, { signal: controller.signal, onProgress })).rejects.toThrow("stop");
    expect(calls).toBe(1);

    let terminated = false;
    const idleWorker = { postMessage() {}, addEventListener() {}, terminate: () => (terminated = true) };
    const timeout = AbortSignal.timeout(5);
    await expect(precomputeSurfaceAsync(BENT_TRAPEZOID, { signal: timeout, createWorker: () => idleWorker })).rejects.toMatchObject({
        name: "TimeoutError",
    });
    expect(terminated).toBe(true);
});

describe("saved surfaces", () => {
    const bytes = serializeSurface(precomputeSurface(BENT_TRAPEZOID));

    test("load as they were, from unaligned bytes too", () => {
        expect(parseSurface(Uint8Array.of(0, ...bytes).subarray(1))).toEqual(precomputeSurface(BENT_TRAPEZOID));
    });

    test("of version 1 open whole", () => {
        const { records, residual, ...fields } = parseSurface(fs.readFileSync(new URL("../fixtures/surface-v1.bin", import.meta.url)));
        const fresh = precomputeSurface(BENT_TRAPEZOID);
        expect(fresh).toMatchObject({ ...fields, residual: near(residual) });
        expect(Array.from(fresh.records)).toEqual(near(Array.from(records)));
    });

    test.each([
        ["something else", new TextEncoder().encode("{}"), /not saved surface/],
        ["cut short", bytes.subarray(0, 300), /damaged/],
        ["changed", bytes.map((byte, i) => (i === 400 ? ~byte : byte)), /damaged/],
        ["newer", bytes.map((byte, i) => (i === 4 ? 3 : byte)), /version 3/],
    ])("that are %s are refused", (_, bad, message) => {
        expect(() => parseSurface(bad)).toThrow(message);
    });
});
