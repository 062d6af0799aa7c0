import fs from "node:fs";
import { MessageChannel } from "node:worker_threads";
import fc from "fast-check";
import { parseSurface, precomputeCreases, precomputeSurface, precomputeSurfaceAsync } from "../../src/index.js";
import { serializeSurface, serveSurfaces } from "../../src/index.js";
import { atVertices, CONCAVE, CONVEX, search, segmentsOf } from "./readCreases.js";
import { bevelledCube, circle, distanceToAny, distanceToRoundedEdge, evenTicks, extrude, L_PROFILE, merged, moved } from "./shapes.js";
import { mirrored, reversed, ribsOf, rimsOf, roundedCube, SAVED_MESH, scannedCube } from "./shapes.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 40 });
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const points = fc.array(fc.tuple(between(-2, 2), between(-2, 2), between(-2, 2)), { minLength: 10 });
const counts = (mesh) => [CONVEX, CONCAVE].map((kind) => segmentsOf(precomputeCreases(mesh), kind).length);
const CUBE = roundedCube(0, [-1, 1]);
const L_SHAPE = extrude(L_PROFILE, { hub: [-0.5, -0.5] });

describe("sharp creases", () => {
    test("of any star, anywhere and at any size, are its rims, its points and its notches", () => {
        const sizes = fc.constantFrom(1e-4, 1, 3e3);
        check(fc.integer({ min: 4, max: 12 }), between(0.2, 0.4), sizes, between(-50, 50), points, (rays, waist, size, shift, probes) => {
            const star = circle(2 * rays).map((point, i) => point.map((value) => value * (i % 2 ? waist : 1)));
            const place = (value) => size * (value + shift);
            const data = precomputeCreases(moved(extrude(star, { hub: [0, 0] }), place));
            const [tips, notches] = [0, 1].map((odd) => ribsOf(star.filter((_, i) => i % 2 === odd)));
            for (const probe of probes) {
                expect(search(data, CONVEX, probe.map(place)).nearest / size).toBeCloseTo(
                    distanceToAny(probe, [...rimsOf(star), ...tips]),
                    4,
                );
                expect(search(data, CONCAVE, probe.map(place)).nearest / size).toBeCloseTo(distanceToAny(probe, notches), 4);
            }
        });
    });

    test.each([
        ["a cube with split vertices", CUBE, [12, 0]],
        ["a cube wound the other way", reversed(CUBE), [0, 12]],
        ["a double-sided cube", merged(CUBE, reversed(CUBE)), [12, 12]],
        ["a cube without indices", { positions: CUBE.indices.flatMap((index) => CUBE.positions.slice(3 * index, 3 * index + 3)) }, [12, 0]],
        [
            "two cubes that share a face",
            merged(
                CUBE,
                moved(CUBE, (value, axis) => value + (axis ? 0 : 2)),
            ),
            [16, 0],
        ],
        ["an L", L_SHAPE, [17, 1]],
        ["an open octagonal tube", extrude(circle(8)), [8, 0]],
        ["a capped cylinder of twelve sides", extrude(circle(12), { hub: [0, 0] }), [24, 0]],
        ["a sphere", roundedCube(1, evenTicks(12)), [0, 0]],
        ["a square", { ...CUBE, indices: CUBE.indices.slice(0, 6) }, [0, 0]],
        [
            "a roof that turns by 25°",
            {
                ...extrude([
                    [1, 0],
                    [0, 0.22],
                    [-1, 0],
                ]),
                indices: [0, 1, 2, 2, 1, 3, 2, 3, 4, 4, 3, 5],
            },
            [1, 0],
        ],
    ])("%s has the right number", (_, mesh, expected) => {
        expect(counts(mesh)).toEqual(expected);
    });

    test("a search among 100 times as many visits at most 4 times as many nodes", () => {
        const [few, many] = [40, 4000].map((sides) => {
            const data = precomputeCreases(extrude(circle(sides, sides / 40), { hub: [0, 0] }));
            const searches = circle(7, sides / 40).map((point) => search(data, CONVEX, [...point, 0.9], 0.2));
            for (const { nearest } of searches) expect(nearest).toBeCloseTo(0.1, 2);
            return Math.max(...searches.map(({ visits }) => visits));
        });
        expect(many).toBeLessThan(4 * few);
    });
});

describe("rounded creases", () => {
    test("on a bevel, distances run from its middle, to within half its radius", () => {
        check(between(0.002, 0.2), between(0, 0.8), (radius, x) => {
            const data = precomputeCreases(bevelledCube(radius));
            const error = search(data, CONVEX, [x, 0, 1]).nearest - distanceToRoundedEdge([x, 0, 1], radius);
            expect(Math.abs(error)).toBeLessThan(radius / 2);
            expect(segmentsOf(data, CONCAVE)).toEqual([]);
        });
    });

    test.each([
        [60, 0],
        [60, 0.1],
        [100, 0.1],
    ])("so they do on a scan of %i cells a side and a roughness of %f, whose faces stay clean", (cells, roughness) => {
        const radius = 0.1;
        const mesh = scannedCube(radius, cells, roughness);
        const data = precomputeCreases(mesh);
        const onFaces = atVertices(data, CONVEX, mesh).filter(({ point }) => distanceToRoundedEdge(point, radius) > radius);
        const errors = onFaces.map(({ point, distance }) => Math.abs(distance - distanceToRoundedEdge(point, radius)));
        expect(errors.length).toBeGreaterThan(4 * cells ** 2);
        expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(radius / 2);
        expect(atVertices(data, CONCAVE, mesh).filter(({ distance }) => !(distance > 100))).toEqual([]);
    });

    test("a large face stays clean between bevels that are dense", () => {
        const data = precomputeCreases(roundedCube(0.1, mirrored(Array.from({ length: 13 }, (_, i) => 0.9 + i / 120))));
        expect(data.trees[0]).toBeGreaterThan(0);
        // The middle of the first face, 0.9 from its bevels, lies halfway between these two vertices.
        const [first, second] = [12 * 26 + 13, 13 * 26 + 12].map((vertex) => data.texels[2 * vertex]);
        expect((first + second) / 2).toBeCloseTo(0.9, 1);
        expect(Math.abs(search(data, CONVEX, [0.6, 0, 1]).nearest - distanceToRoundedEdge([0.6, 0, 1], 0.1))).toBeLessThan(0.05);
    });
});

describe("flawed meshes", () => {
    test("give only finite numbers", () => {
        const flaws = fc.array(fc.tuple(fc.nat(), fc.constantFrom(NaN, Infinity, -Infinity, 0, 1, 1e-30, 1e30)), { maxLength: 8 });
        const meshes = fc.constantFrom(L_SHAPE, bevelledCube(0.1), SAVED_MESH);
        check(meshes, flaws, fc.array(fc.tuple(fc.nat(), fc.nat())), (mesh, values, corners) => {
            const [positions, indices] = [[...mesh.positions], [...mesh.indices]];
            for (const [at, value] of values) positions[at % positions.length] = value;
            for (const [at, vertex] of corners) indices[at % indices.length] = vertex % (positions.length / 3);
            const { centre, texels } = precomputeCreases({ positions, indices });
            expect(centre.every(Number.isFinite) && texels.every(Number.isFinite)).toBe(true);
        });
    });

    test.each([
        ["no vertices", { positions: [] }],
        ["one point", { positions: Array(9).fill(2) }],
    ])("%s has no creases", (_, mesh) => {
        expect(precomputeCreases(mesh).trees).toEqual([0, 0, 0]);
    });

    test("a triangle that is not finite leaves the others' creases", () => {
        expect(counts(merged(CUBE, { positions: [NaN, 0, 0, 1, 1, 1, -1, 1, 1], indices: [0, 1, 2] }))).toEqual([12, 0]);
    });
});

describe("ahead of time", () => {
    const surface = { ...precomputeSurface(SAVED_MESH), creases: precomputeCreases(SAVED_MESH) };

    test("creases are saved as version 2, and a surface without them still as version 1", () => {
        const [whole, plain] = [surface, precomputeSurface(SAVED_MESH)].map(serializeSurface);
        expect([whole[4], plain[4]]).toEqual([2, 1]);
        expect(parseSurface(whole)).toEqual(surface);
    });

    test("a file of version 2 gives its mesh's distances", () => {
        const { creases, checksum, records } = parseSurface(fs.readFileSync(new URL("../fixtures/surface-v2.bin", import.meta.url)));
        expect([checksum, records.length]).toEqual([surface.checksum, surface.records.length]);
        expect(search(creases, CONCAVE, [3.3, 0, 0]).nearest).toBeCloseTo(0.3, 5);
        expect(search(creases, CONVEX, [3.8, 0, 0]).nearest).toBeCloseTo(0.2, 5);
        const onFace = 5 * 12 + 5;
        expect(Math.abs(creases.texels[2 * onFace] - distanceToRoundedEdge([-1, 0.2, 0.2], 0.35))).toBeLessThan(0.35 / 2);
    });

    test.each(["this thread", "a worker"])("they are made on request on %s, with rising progress", async (place) => {
        const createWorker = () => {
            const { port1, port2 } = new MessageChannel();
            serveSurfaces(port2);
            return Object.assign(port1, { terminate: () => port1.close() });
        };
        const progress = [];
        const options = { onProgress: (share) => progress.push(share), createWorker: place === "a worker" ? createWorker : undefined };
        const { creases } = await precomputeSurfaceAsync(SAVED_MESH, { ...options, creases: true });
        expect([...creases.trees, ...creases.texels]).toEqual([...surface.creases.trees, ...surface.creases.texels]);
        expect(progress).toEqual(progress.toSorted());
        expect(progress.at(-1)).toBe(1);
        expect(await precomputeSurfaceAsync(SAVED_MESH, options)).not.toHaveProperty("creases");
    });
});
