import { channel, deviation, ENGINES, openPage, pictureDifference, requirePicture } from "../../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/bake/page.ts" })));

test("islands are padded as far as asked, in any UV set, and alpha is kept", async () => {
    const images = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const mesh = Entry.createSquare(scene);
            mesh.setVerticesData("uv2", [0.25, 0.25, 0.5, 0.25, 0.25, 0.5, 0.5, 0.5]);
            const colors = [{ at: 0, color: new BABYLON.Color4(1, 0.4, 0.2, 0) }];
            const material = AnisotropicNoise.createNoiseMaterial(scene, { colors });
            const images = [];
            for (const padding of [0, 2, undefined]) {
                const { maps } = await AnisotropicNoise.bakeMesh(mesh, { material, uvSet: 2, size: 16, padding, maps: ["color"] });
                images.push([...new Uint32Array(maps.color.data.buffer)]);
            }
            return images;
        }),
    );
    const filled = images.map((texels) => texels.flatMap((texel, at) => (texel === 0x003366ff ? at : [])));
    expect(filled[0]).toEqual([8, 9, 10, 11].flatMap((row) => [4, 5, 6, 7].map((column) => 16 * row + column)));
    expect(filled.map(({ length }) => length)).toEqual([16, 16 + 2 * 16 + 4, 256]);
    expect(images[0].filter(Boolean)).toHaveLength(16);
});

test("islands that hang over the edge wrap, and stacked ones are reported", async () => {
    const [plain, shifted, box] = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const meshes = [
                Entry.createSquare(scene),
                Entry.createGrid(scene, (u, v) => [u, v, 0, u - 0.125, v + 0.125]),
                BABYLON.CreateBox("box", {}, scene),
            ];
            const material = AnisotropicNoise.createNoiseMaterial(scene, { mapping: "projected", octaves: 1 });
            const options = { material, size: 32, padding: 0, invertY: false, maps: ["color"] };
            return Promise.all(meshes.map((mesh) => AnisotropicNoise.bakeMesh(mesh, options)));
        }),
    );
    const rolled = channel(plain.maps.color).map((_, i, all) => all[32 * (((i >> 5) + 28) % 32) + ((i + 4) % 32)]);
    expect(deviation(rolled)).toBeGreaterThan(20);
    expect(pictureDifference(channel(shifted.maps.color), rolled)).toBeLessThan(0.5);
    expect(shifted.overlap).toBeCloseTo(0);
    expect(box.overlap).toBeCloseTo(5 / 6);
});

test("an instance is baked filtered, at the scene's moment, with a texture that cannot be cloned", async () => {
    const { live, before, baked } = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const flowMap = BABYLON.RawTexture.CreateRGBATexture(new Uint8Array([218, 218, 128, 255]), 1, 1, scene);
            const source = Entry.createSquare(scene);
            Entry.cover(scene, { clock: true, octaves: 3, flowMap, filterStage: "vertex" });
            const instance = source.createInstance("instance");
            source.isVisible = false;
            instance.scaling.setAll(2);
            Entry.lookAt(scene, [1, 1, 0], 2);
            scene.useConstantAnimationDeltaTime = true;
            scene.animationTimeScale = 40;
            const draw = async () => (await Harness.renderPixels(scene, { width: 64 })).data.map((value) => 255 * value);
            const [before, live] = [await draw(), await draw()];
            const { maps } = await AnisotropicNoise.bakeMesh(instance, { size: 64, invertY: false, maps: ["color"] });
            return { live, before, baked: maps.color.data };
        }),
    );
    expect(pictureDifference(live, before)).toBeGreaterThan(15);
    expect(pictureDifference(live, baked)).toBeLessThan(1);
});

test("a graph with a teleport and a light block gives its plain colour", async () => {
    const [plain, lit] = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false, octaves: 1, colors: Entry.COLORS });
            const bake = async () => (await AnisotropicNoise.bakeRegion(material, { size: 32, maps: ["color"] })).maps.color.data;
            const plain = await bake();
            const [entry, exit] = [new BABYLON.NodeMaterialTeleportInBlock("in"), new BABYLON.NodeMaterialTeleportOutBlock("out")];
            const light = new BABYLON.LightBlock("light");
            material.getBlockByName("ColorLUT").rgb.connectTo(entry.input);
            entry.attachToEndpoint(exit);
            exit.output.connectTo(light.diffuseColor);
            const { output } = material.getBlockByName("world position");
            output.connectTo(light.worldPosition);
            output.connectTo(light.worldNormal);
            await Entry.showOutput(material, light.diffuseOutput);
            return [plain, await bake()];
        }),
    );
    expect(deviation(channel({ data: plain }))).toBeGreaterThan(20);
    expect(pictureDifference(plain, lit)).toBeLessThan(0.5);
});

test("a bake whose engine is disposed rejects", async () => {
    const message = await page.evaluate(async () => {
        const engine = await Harness.createEngine("webgl2");
        const baking = AnisotropicNoise.bakeTile(AnisotropicNoise.createNoiseMaterial(new BABYLON.Scene(engine)));
        engine.dispose();
        return baking.catch((error) => error.message);
    });
    expect(message).toMatch(/engine was lost/);
});

test.each(ENGINES)("a bake reports progress, can be cancelled, and leaves nothing behind (%s)", async (engine) => {
    const { progress, reasons, before, after } = await page.evaluate(
        (engine) =>
            Entry.inScene(engine, async (scene) => {
                const mesh = Entry.createSquare(scene);
                Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                const material = Entry.cover(scene, { octaves: 1 });
                const state = async () => {
                    const pixels = [...(await Harness.renderPixels(scene, { width: 16 })).data];
                    await Entry.finishDisposals(scene.getEngine());
                    const saved = JSON.stringify([material.serialize(), mesh.serialize(), mesh.geometry.serializeVerticeData()]);
                    return { pixels, saved, isLatest: BABYLON.EngineStore.LastCreatedScene === scene, ...Entry.countResources(scene) };
                };
                const before = await state();
                const progress = [];
                await AnisotropicNoise.bakeMesh(mesh, { size: 32, bump: 0.01, onProgress: (fraction) => progress.push(fraction) });
                const controller = new AbortController();
                const onProgress = (fraction) => fraction > 0 && controller.abort(`stopped at ${fraction}`);
                const reasons = await Promise.all([
                    AnisotropicNoise.bakeTile(material, { size: 4096, maps: ["color"], signal: controller.signal, onProgress }).catch(
                        String,
                    ),
                    AnisotropicNoise.bakeMesh(mesh, { signal: AbortSignal.abort("never begun") }).catch(String),
                ]);
                return { progress, reasons, before, after: await state() };
            }),
        engine,
    );
    expect(progress).toEqual([...progress].sort((a, b) => a - b));
    expect([...new Set(progress)]).toEqual([0, 1 / 3, 2 / 3, 1]);
    expect(reasons).toEqual([`stopped at ${1 / 128}`, "never begun"]);
    requirePicture(before.pixels);
    expect(after).toEqual(before);
});

test("bad input is refused by its cause", async () => {
    const { messages, scenes } = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const { bakeMesh, bakeTile, bakeRegion, createNoiseMaterial } = AnisotropicNoise;
            const material = createNoiseMaterial(scene);
            const [broken, mesh, bare] = [createNoiseMaterial(scene), Entry.createSquare(scene), Entry.createSquare(scene)];
            const { subbands } = broken.getBlockByName("OctaveSum");
            subbands.connectedPoint.disconnectFrom(subbands);
            bare.removeVerticesData("uv");
            const collapsed = Entry.createGrid(scene, (u, v) => [u, v, 0, 0.5, 0.5]);
            const calls = [
                bakeMesh(material),
                bakeMesh(mesh),
                bakeMesh(bare, { material }),
                bakeMesh(collapsed, { material }),
                bakeMesh(mesh, { material, uvSet: 2 }),
                bakeMesh(Entry.createSquare(scene, 3), { material }),
                bakeTile(new BABYLON.StandardMaterial("plain", scene)),
                bakeTile(BABYLON.NodeMaterial.CreateDefault("stock", scene)),
                bakeTile(broken),
                bakeTile(material, { size: 100_000 }),
                bakeTile(material, { maps: ["colour"] }),
                bakeTile(material, { x: 1 }),
                bakeRegion(material, { side: NaN }),
            ];
            const messages = await Promise.all(calls.map((call) => call.catch((error) => error.message)));
            return { messages, scenes: Entry.countResources(scene).scenes };
        }),
    );
    expect(messages).toEqual(
        [
            /takes a mesh first/,
            /no material/,
            /"grid" has no usable UVs in set 1/,
            /"grid" has no usable UVs in set 1/,
            /no usable UVs in set 2/,
            /UVs of mesh "grid" run from 0 to 3/,
            /"plain" has no noise/,
            /"stock" has no noise/,
            /does not build/,
            /"size" is 100000.*4 to 8192/,
            /"maps" is \["colour"\].*"color"/,
            /Unknown option "x"/,
            /"side" is NaN/,
        ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(scenes).toBe(1);
});
