import { ENGINES, openPage, pictureDifference, requirePicture } from "../support/index.js";
import { figure, offOne, percentile } from "./figure.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

/** The worst kink and stretch in views of a round shape from all sides, its poles and its UV seam among them. */
const inspect = (kind, shape, options = {}) =>
    page.evaluate(
        ([kind, shape, options]) =>
            Entry.inScene(kind, async (scene) => {
                const shapes = {
                    sphere: () => BABYLON.CreateSphere("shape", { diameter: 2, segments: 24 }, scene),
                    "flat-shaded sphere": () =>
                        BABYLON.CreateSphere("shape", { diameter: 2, segments: 6 }, scene).convertToFlatShadedMesh(),
                    icosphere: () => BABYLON.CreateIcoSphere("shape", { radius: 1, subdivisions: 2, flat: true }, scene),
                    torus: () => BABYLON.CreateTorus("shape", { diameter: 1, thickness: 1, tessellation: 48 }, scene),
                };
                shapes[shape]();
                Entry.cover(scene, { octaves: 1, frequency: 3.7, ...options });
                const views = [
                    [1, 0, 0],
                    [-1, 0, 0],
                    [0, 0, 1],
                    [0, 0, -1],
                    ...(shape === "torus"
                        ? []
                        : [
                              [0, 1, 0],
                              [0, -1, 0],
                              [1, 1, 1],
                              [-1, -1, 1],
                          ]),
                ];
                let kink = 0;
                for (const view of views) {
                    Entry.lookAt(scene, BABYLON.Vector3.FromArray(view).normalize().asArray(), shape === "torus" ? 0.6 : 1, view, 0.6);
                    kink = Math.max(kink, Entry.worstKink(await Entry.readNoise(scene, 300)));
                }
                return kink;
            }),
        [kind, shape, options],
    );

describe("seams", () => {
    test.each([
        ["sphere", "webgl2"],
        ["sphere", "webgpu"],
        ["flat-shaded sphere", "webgl2"],
        ["icosphere", "webgl2"],
        ["torus", "webgl2"],
    ])("by default none shows on a %s, on %s", async (shape, kind) => {
        expect(await inspect(kind, shape)).toBeLessThan(0.25);
    });

    test('the same check finds the seam of "uv"', async () => {
        expect(await inspect("webgl2", "sphere", { mapping: "uv" })).toBeGreaterThan(1);
    });

    test("a sphere is uniform at its poles and where projections blend", async () => {
        const patches = await page.evaluate(() =>
            Entry.inScene("webgl2", async (scene) => {
                BABYLON.CreateSphere("sphere", { diameter: 2, segments: 48 }, scene);
                Entry.cover(scene, { ...Entry.ONE_OCTAVE, frequency: 80 });
                const patches = [];
                for (const view of [
                    [0, 1, 0],
                    [0, -1, 0],
                    [1, 1, 0],
                    [1, 1, 1],
                    [-2, 1, 0],
                    [1, 0.6, -0.6],
                ]) {
                    patches.push(await Entry.measurePatch(scene, 80, BABYLON.Vector3.FromArray(view).normalize().asArray(), view));
                }
                return patches;
            }),
        );
        expect(figure("sphere: worst stretch", Math.max(...patches.map((patch) => patch.stretch)))).toBeLessThan(1.2);
        expect(figure("sphere: worst contrast off by", Math.max(...patches.map((patch) => offOne(patch.contrast))))).toBeLessThan(0.1);
        expect(Math.max(...patches.map((patch) => offOne(patch.size)))).toBeLessThan(0.15);
    });
});

describe('"auto"', () => {
    test("says what it chose and why", async () => {
        const choices = await page.evaluate(() =>
            Entry.inScene("webgl2", (scene) => {
                const bare = Entry.createSquare(scene);
                bare.removeVerticesData("uv");
                const meshes = {
                    plane: Entry.createSquare(scene),
                    instance: BABYLON.CreateSphere("sphere", {}, scene).createInstance("instance"),
                    bare,
                    folded: Entry.createGrid(scene, (u, v) => [u, v, 0, Math.abs(u - 0.5), v], 4),
                    pinched: Entry.createGrid(scene, (u, v) => [u, v, 0, u ** 4, v], 16),
                };
                return Object.fromEntries(Object.entries(meshes).map(([name, mesh]) => [name, AnisotropicNoise.explainMapping(mesh)]));
            }),
        );
        expect(choices).toEqual({
            plane: { mapping: "uv", reason: expect.stringMatching(/seam-free/) },
            instance: { mapping: "projected", reason: expect.stringMatching(/seams/) },
            bare: { mapping: "projected", reason: expect.stringMatching(/no UVs/) },
            folded: { mapping: "projected", reason: expect.stringMatching(/mirrored/) },
            pinched: { mapping: "projected", reason: expect.stringMatching(/stretched|collapsed/) },
        });
    });

    test.each(ENGINES)("one material, even a frozen one, serves meshes of both kinds on %s", async (kind) => {
        const [shared, separate] = await page.evaluate(async (kind) => {
            const draw = (mappings) =>
                Entry.inScene(kind, async (scene) => {
                    const meshes = [
                        Entry.createGrid(scene, (u, v) => [u - 1, v, 0, 3 * u, v]),
                        Entry.createGrid(scene, (u, v) => [u, v, 0, u + v, 5 * v]),
                        BABYLON.CreateSphere("sphere", {}, scene),
                    ];
                    meshes[2].position.y = -0.5;
                    const material = Entry.cover(scene, {});
                    if (mappings)
                        meshes.forEach(
                            (mesh, i) =>
                                (mesh.material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false, mapping: mappings[i] })),
                        );
                    for (const mesh of meshes) mesh.material.backFaceCulling = true;
                    Entry.lookAt(scene, [0, 0, 0], 2);
                    await Entry.readNoise(scene);
                    material.freeze();
                    await Entry.readNoise(scene);
                    return (await Entry.readNoise(scene)).n;
                });
            return [await draw(), await draw(["uv", "uv", "projected"])];
        }, kind);
        expect(pictureDifference(shared, separate)).toBeLessThan(1e-4);
    });
});

describe("flawed meshes", () => {
    const flaws = [
        "zero area",
        "zero UV area",
        "NaN vertex",
        "NaN UV",
        "mirrored UVs",
        "no normals",
        "no indices",
        "no UVs",
        "shared corners",
    ];
    test.each(flaws.map((flaw, i) => [flaw, ENGINES[i % 2]]))("%s: uniform noise, and nothing spreads, on %s", async (flaw, kind) => {
        const patches = await page.evaluate(
            async ([flaw, kind]) => {
                const measure = (mapping) =>
                    Entry.inScene(kind, async (scene) => {
                        const mesh = Entry.createGrid(scene, (u, v) => [u, v, 0, flaw === "mirrored UVs" ? Math.abs(u - 0.5) : u, v], 16);
                        const change = (name, edit) => {
                            const data = Array.from(mesh.getVerticesData(name));
                            edit(data);
                            mesh.setVerticesData(name, data);
                        };
                        const middle = 8 * 17 + 8;
                        if (flaw === "zero area") change("position", (data) => data.copyWithin(3 * middle, 3 * middle + 3, 3 * middle + 6));
                        if (flaw === "zero UV area") change("uv", (data) => data.copyWithin(2 * middle, 2 * middle + 2, 2 * middle + 4));
                        if (flaw === "NaN vertex") change("position", (data) => (data[3 * middle] = NaN));
                        if (flaw === "NaN UV") change("uv", (data) => (data[2 * middle] = NaN));
                        if (flaw === "no normals") mesh.removeVerticesData("normal");
                        if (flaw === "no UVs") mesh.removeVerticesData("uv");
                        if (flaw === "no indices") mesh.convertToUnIndexedMesh();
                        if (flaw === "shared corners") {
                            const box = BABYLON.CreateBox("box", {}, scene);
                            for (const name of ["uv", "normal"]) box.removeVerticesData(name);
                            box.forceSharedVertices();
                            box.position.setAll(0.5);
                            mesh.dispose();
                        }
                        mesh.alwaysSelectAsActiveMesh = true;
                        Entry.cover(scene, { ...Entry.ONE_OCTAVE, frequency: 21, mapping });
                        return Entry.measurePatch(scene, 21, [0.5, 0.5, 0], [0, 0, -1]);
                    });
                // Forced "uv" can do nothing for a triangle whose own UVs are not numbers.
                return [await measure("auto"), await measure(flaw === "NaN UV" ? "projected" : "uv")];
            },
            [flaw, kind],
        );
        for (const patch of patches) {
            expect(patch.coverage).toBeGreaterThan(0.95);
            expect(offOne(patch.contrast)).toBeLessThan(0.1);
            expect(patch.stretch).toBeLessThan(1.2);
            expect(offOne(patch.size)).toBeLessThan(0.15);
        }
    });

    test('"uv" without UVs falls back, with one warning that names the mesh', async () => {
        const before = page.warnings.length;
        const [fallback, projected] = await page.evaluate(async () => {
            const draw = (mapping) =>
                Entry.drawFlat(
                    "webgl2",
                    { mapping },
                    {
                        adjust: async (_, mesh) => {
                            mesh.name = "bare wall";
                            mesh.removeVerticesData("uv");
                            await Entry.readNoise(mesh.getScene());
                        },
                    },
                );
            return [(await draw("uv")).n, (await draw("projected")).n];
        });
        expect(pictureDifference(fallback, projected)).toBe(0);
        expect(page.warnings.slice(before).filter((text) => text.includes('"bare wall"'))).toEqual([
            expect.stringMatching(/no usable UVs/),
        ]);
    });
});

describe.each(ENGINES)("far from the origin, on %s", (kind) => {
    test.each(["periodic", "stochastic"])("UVs near 100,000 give smooth %s noise", async (tiling) => {
        const { kink, contrast } = await page.evaluate(
            async ([kind, tiling]) => {
                const adjust = (_, mesh) =>
                    mesh.setVerticesData(
                        "uv",
                        Array.from(mesh.getVerticesData("uv"), (value) => value + 100000),
                    );
                const draw = (frequency) => Entry.drawFlat(kind, { octaves: 1, frequency, tiling }, { pixels: 256, adjust });
                return { kink: Entry.worstKink(await draw(3.7)), contrast: Entry.statistics(await draw(15), 1).contrast };
            },
            [kind, tiling],
        );
        expect(kink).toBeLessThan(0.25);
        expect(offOne(contrast)).toBeLessThan(0.1);
    });

    test.each(["uv", "projected"])("a mesh moved to x = 4,096 and turned looks the same, with %s mapping", async (mapping) => {
        const [here, there] = await page.evaluate(
            async ([kind, mapping]) => {
                const adjust = (_, mesh) => {
                    mesh.position.x = 4096;
                    mesh.rotation.y = Math.PI;
                    Entry.lookAt(mesh.getScene(), [4095.5, 0.5, 0], 1, [0, 0, 1]);
                };
                return [(await Entry.drawFlat(kind, { mapping })).n, (await Entry.drawFlat(kind, { mapping }, { adjust })).n];
            },
            [kind, mapping],
        );
        [here, there].forEach(requirePicture);
        expect(
            percentile(
                here.map((value, i) => Math.abs(value - there[i])),
                0.99,
            ),
        ).toBeLessThan(0.05);
    });
});
