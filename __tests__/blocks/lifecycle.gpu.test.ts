import { deviation, ENGINES, openPage, pictureDifference } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

test.each(ENGINES)("changing a continuous input or the stops shows at once, without a recompile, on %s", async (kind) => {
    const { changes, effects } = await page.evaluate(async (kind) => {
        const [changes, effects] = [{}, new Set()];
        const colors = [
            { at: 0.2, color: "#000" },
            { at: 0.8, color: "#fff" },
        ];
        const options = { lacunarity: 2.2, stretch: 2, time: 1, loop: 5, warp: 0.02, period: 3, contrast: 1.2, colors };
        const adjust = async (material, mesh) => {
            let before = await Entry.readNoise(mesh.getScene(), 64);
            const step = async (name, change) => {
                effects.add(mesh.subMeshes[0].effect);
                change();
                const after = await Entry.readNoise(mesh.getScene(), 64);
                effects.add(mesh.subMeshes[0].effect);
                changes[name] = Entry.rms(before.n, after.n);
                before = after;
            };
            for (const name of [
                "frequency",
                "octaves",
                "persistence",
                "lacunarity",
                "stretch",
                "angle",
                "time",
                "speed",
                "loop",
                "warp",
                "period",
                "contrast",
                "filterWidth",
            ]) {
                await step(name, () => (material.getBlockByName(name).value += 0.7));
            }
            await step("colors", () => (material.getBlockByName("ColorLUT").colors = [...colors, { at: 0.5, color: "#fff" }]));
        };
        await Entry.drawFlat(kind, { ...options, frequency: 1, filterWidth: 0.3 }, { adjust });
        return { changes, effects: effects.size };
    }, kind);
    expect(Object.keys(changes).filter((name) => !(changes[name] > 0.005))).toEqual([]);
    expect(effects).toBe(1);
});

test("octaves move freely up to maxOctaves, and past it the shader grows by itself", async () => {
    const { effects, grown, direct } = await page.evaluate(async () => {
        const effects = [];
        const adjust = async (material, mesh) => {
            material.getBlockByName("OctaveSum").maxOctaves = 6;
            await Entry.rebuild(material);
            for (const octaves of [4, 1, 5.5, 6, 8]) {
                material.getBlockByName("octaves").value = octaves;
                await Entry.readNoise(mesh.getScene(), 4);
                effects.push(mesh.subMeshes[0].effect.uniqueId);
            }
        };
        const options = { frequency: 0.2, persistence: 1 };
        const grown = await Entry.drawFlat("webgl2", options, { adjust });
        return { effects, grown: grown.n, direct: (await Entry.drawFlat("webgl2", { ...options, octaves: 8 })).n };
    });
    expect(new Set(effects.slice(0, 4)).size).toBe(1);
    expect(pictureDifference(grown, direct)).toBeLessThan(1e-4);
});

test("what is switched off is not in the shader", async () => {
    const fetches = await page.evaluate(async () => {
        const count = async (options) => {
            let source;
            const adjust = async (_, mesh) => {
                await Entry.readNoise(mesh.getScene(), 4);
                source = mesh.subMeshes[0].effect.fragmentSourceCode;
            };
            await Entry.drawFlat("webgl2", options, { adjust });
            const features = ["noiseBlur", "noiseClock", "noiseFold", "noiseRepeat", "noiseBandsX"].filter((name) => source.includes(name));
            return {
                scales: source.match(/dot\(kept0, ?noiseBandsV0/g).length,
                samplers: source.match(/uniform +sampler2D/g).length,
                features,
            };
        };
        return [await count({}), await count({ filter: "none", octaves: 2 })];
    });
    expect(fetches).toEqual([
        { scales: 4, samplers: 1, features: ["noiseBlur"] },
        { scales: 2, samplers: 1, features: [] },
    ]);
});

test.each(ENGINES)("17 noises of different seeds and ramps draw in one material on %s", async (kind) => {
    const { together, apart } = await page.evaluate(async (kind) => {
        const optionsOf = (seed) => ({
            seed,
            octaves: 1,
            frequency: 3 + seed / 2,
            colors: [
                { at: seed / 100, color: "#000" },
                { at: 1, color: "#fff" },
            ],
        });
        const adjust = async (material) => {
            let total = material.getBlockByName("ColorLUT").rgb;
            for (let seed = 2; seed <= 17; seed++) {
                const ramp = AnisotropicNoise.createNoiseMaterial(material.getScene(), { ...optionsOf(seed), lit: false }).getBlockByName(
                    "ColorLUT",
                );
                const add = new BABYLON.AddBlock("add");
                total.connectTo(add.left);
                ramp.rgb.connectTo(add.right);
                total = add.output;
            }
            await Promise.all(material.getScene().materials.map(Entry.whenBuilt));
            return Entry.showOutput(material, total);
        };
        const shades = async (...args) => (await Entry.drawFlat(kind, ...args)).n.map((value) => value / 6 + 0.5);
        const apart = new Float32Array(32 * 32);
        for (let seed = 1; seed <= 17; seed++) (await shades(optionsOf(seed), { pixels: 32 })).forEach((value, i) => (apart[i] += value));
        return { together: await shades(optionsOf(1), { pixels: 32, adjust }), apart };
    }, kind);
    expect(deviation(apart)).toBeGreaterThan(0.1);
    expect(pictureDifference(together, apart)).toBeLessThan(0.002);
});

test("100 materials of one seed share a tile, which is freed with its last user", async () => {
    const counts = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const tiles = () =>
                scene
                    .getEngine()
                    .getLoadedTexturesCache()
                    .filter((texture) => texture.width === 256).length;
            const materials = Array.from({ length: 100 }, (_, i) =>
                AnisotropicNoise.createNoiseMaterial(scene, { lit: false, frequency: i + 1 }),
            );
            await Entry.rebuild(materials[99]);
            await Entry.rebuild(materials[99]);
            const counts = [tiles()];
            for (const material of materials.slice(1)) material.dispose();
            counts.push(tiles());
            materials[0].dispose();
            return [...counts, tiles()];
        }),
    );
    expect(counts).toEqual([1, 1, 0]);
});

test.each([
    [1000, "webgl2"],
    [200, "webgpu"],
])("making and disposing %i materials and meshes leaves nothing behind on %s", async (many, kind) => {
    const [before, after, peak] = await page.evaluate(
        ([many, kind]) =>
            Entry.inScene(kind, async (scene) => {
                const engine = scene.getEngine();
                const keeper = BABYLON.CreatePlane("keeper", {}, scene);
                const shared = Entry.cover(scene, {});
                let peak;
                const cycle = async (count) => {
                    // Equal meshes would share one texture.
                    const meshes = Array.from({ length: count }, (_, i) =>
                        Object.assign(BABYLON.CreatePlane("plane", { width: 1 + i / count }, scene), { material: shared }),
                    );
                    const materials = meshes.map((_, i) =>
                        AnisotropicNoise.createNoiseMaterial(scene, { lit: false, seed: i % 3, tileSize: 64 }),
                    );
                    // Compiling all would take minutes, so every hundredth draws the mesh that stays.
                    for (const material of materials.filter((_, i) => i % 100 === 0)) {
                        keeper.material = material;
                        await Entry.readNoise(scene, 1);
                    }
                    peak = engine.getLoadedTexturesCache().length;
                    keeper.material = shared;
                    for (const thing of [...materials, ...meshes]) thing.dispose();
                    await Entry.readNoise(scene, 1);
                    await Entry.finishDisposals(engine);
                    const observers = [scene, engine, keeper, shared].flatMap((owner) =>
                        Object.entries(owner).filter(([, value]) => value instanceof BABYLON.Observable),
                    );
                    return {
                        textures: engine.getLoadedTexturesCache().length,
                        uniformBuffers: engine._uniformBuffers.length,
                        geometries: scene.geometries.length,
                        materials: scene.materials.length,
                        observers: observers.map(
                            ([name, observable]) =>
                                `${name}: ${observable.observers.filter((observer) => !observer._willBeUnregistered).length}`,
                        ),
                    };
                };
                return [await cycle(101), await cycle(many), peak];
            }),
        [many, kind],
    );
    expect(peak).toBeGreaterThan(many);
    expect(after).toEqual(before);
});

test("our data never shows on a mesh, in its serialisation or in the scene's", async () => {
    const { before, after, textures } = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const mesh = BABYLON.CreateSphere("sphere", { segments: 4 }, scene);
            const describe = () => JSON.stringify([mesh.getVerticesDataKinds(), mesh.geometry.serializeVerticeData(), mesh.metadata]);
            const before = describe();
            Entry.cover(scene, {});
            await Entry.readNoise(scene);
            return { before, after: describe(), textures: scene.textures.length };
        }),
    );
    expect(after).toBe(before);
    expect(textures).toBe(0);
});

test.each(ENGINES)("after the context is lost and restored, the pixels are the same on %s", async (kind) => {
    const [before, after] = await page.evaluate(async (kind) => {
        const engine = await Harness.createEngine(kind);
        const scene = new BABYLON.Scene(engine);
        new BABYLON.FreeCamera("camera", new BABYLON.Vector3(0, 0, -2), scene);
        BABYLON.CreateSphere("sphere", {}, scene);
        Entry.cover(scene, {
            orientations: 8,
            warp: 0.02,
            tiling: "wang",
            colors: [
                { at: 0.3, color: "#000" },
                { at: 1, color: "#fff" },
            ],
        });
        const before = await Entry.readNoise(scene);
        await Entry.loseAndRestoreContext(engine);
        const after = await Entry.readNoise(scene);
        engine.dispose();
        return [before.n, after.n];
    }, kind);
    expect(deviation(before)).toBeGreaterThan(0.5);
    expect(pictureDifference(before, after)).toBe(0);
});

test("surface data made in a worker, saved and loaded, draws like that made on first use", async () => {
    const result = await page.evaluate(async () => {
        const AN = AnisotropicNoise;
        const progress = [];
        // The far end of a channel stands in for the worker's scope.
        const createWorker = () => {
            const { port1, port2 } = new MessageChannel();
            AN.serveSurfaces(port2);
            [port1, port2].forEach((port) => port.start());
            return Object.assign(port1, { terminate: () => port1.close() });
        };
        const draw = (prepare) =>
            Entry.inScene("webgl2", async (scene) => {
                const mesh = BABYLON.CreateTorusKnot("knot", { radius: 1 }, scene);
                await prepare?.(mesh);
                Entry.cover(scene, { mapping: "uv" });
                return (await Entry.readNoise(scene)).n;
            });
        let bytes, isUsed, refusal;
        const prepared = await draw(async (mesh) => {
            bytes = AN.serializeSurface(await AN.prepareMeshAsync(mesh, { createWorker, onProgress: (share) => progress.push(share) }));
        });
        const loaded = await draw((mesh) => {
            const surface = AN.parseSurface(bytes);
            AN.setMeshSurface(mesh, surface);
            const clone = mesh.clone("clone");
            isUsed = AN.getMeshSurface(clone) === surface;
            clone.dispose();
            const box = BABYLON.CreateBox("box", {}, mesh.getScene());
            try {
                AN.setMeshSurface(box, surface);
            } catch (error) {
                refusal = error.message;
            }
            box.dispose();
        });
        const direct = await draw();
        return { differences: [Entry.rms(prepared, direct), Entry.rms(loaded, direct)], progress, isUsed, refusal };
    });
    expect(result.differences).toEqual([0, 0]);
    expect(result.progress.length).toBeGreaterThan(4);
    expect(result.progress).toEqual([...result.progress].sort());
    expect(result.isUsed).toBe(true);
    expect(result.refusal).toMatch(/other positions.*"box"/);
});
