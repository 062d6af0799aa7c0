// Layers as they are changed, copied, saved and freed.
import fs from "node:fs";
import { difference, expectMatch } from "../scenes/compare.js";
import { ENGINES } from "../support/index.js";
import { useLayerPage } from "./openLayerPage.js";

const { onBall } = useLayerPage();

const readFixture = (name) => JSON.parse(fs.readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));
const SNOW = { preset: "snow", octaves: 1, scale: 3 };

describe.each(ENGINES)("on %s", (kind) => {
    test("continuous options change the picture without a recompile", async () => {
        const { effects, pictures, direct } = await onBall(kind, async ({ scene, ball, draw }) => {
            const layer = AnisotropicNoise.addNoiseLayer((ball.material = Entry.createPlain(scene)), { preset: "snow", octaves: 2 });
            const changes = [
                ...[
                    {},
                    { amount: 0.9 },
                    { scale: 4 },
                    { persistence: 2 },
                    { octaves: 1 },
                    { bump: 0.1 },
                    { roughness: 0.2 },
                    { metallic: 1 },
                ],
                ...[{ colors: Entry.ramp("#f000", "#f80") }, { contrast: 3 }, { shift: -0.3 }, { emissive: 1 }, { opacity: 0.4 }],
                { mask: { by: "facing", direction: [1, 0, 0] } },
            ];
            const [effects, pictures] = [[], []];
            for (const change of changes) {
                layer.set(change);
                pictures.push(await draw());
                effects.push(ball.subMeshes[0].effect.uniqueId);
            }
            AnisotropicNoise.addNoiseLayer((ball.material = Entry.createPlain(scene)), layer.options);
            return { effects, pictures, direct: await draw() };
        });
        expect(new Set(effects).size).toBe(1);
        for (const [i, picture] of pictures.slice(1).entries()) expect(difference(picture, pictures[i])).toBeGreaterThan(2);
        expect(difference(pictures.at(-1), direct)).toBeLessThan(0.2);
    });

    test("the last layers stay on screen while the next compile", async () => {
        const { before, during, after } = await onBall(
            kind,
            async ({ engine, scene, ball, draw }, snow) => {
                const layer = AnisotropicNoise.addNoiseLayer((ball.material = Entry.createPlain(scene)), snow);
                const before = await draw();
                const { isReady } = BABYLON.Effect.prototype;
                const old = ball.subMeshes[0].effect;
                layer.set({ blend: "multiply", seed: 30 });
                BABYLON.Effect.prototype.isReady = function () {
                    return (this === old || !this.defines.includes("NOISE_LAYERS")) && isReady.call(this);
                };
                const canvas = new OffscreenCanvas(64, 64).getContext("2d");
                try {
                    for (let frame = 0; frame < 4; frame++) {
                        engine.beginFrame();
                        scene.render();
                        engine.endFrame();
                    }
                    canvas.drawImage(engine.getRenderingCanvas(), 0, 0);
                } finally {
                    BABYLON.Effect.prototype.isReady = isReady;
                }
                return { before, during: new Uint8Array(canvas.getImageData(0, 0, 64, 64).data), after: await draw() };
            },
            SNOW,
        );
        expectMatch(kind, during, before, after, 0.2);
    });

    const SHORTCUTS = ["a frozen material", "frozen meshes", ...(kind === "webgpu" ? ["a standard snapshot", "a fast snapshot"] : [])];
    test.each(SHORTCUTS)("they are added, changed and taken away under %s", async (shortcut) => {
        const drawSteps = (shortcut) =>
            onBall(
                kind,
                async ({ engine, scene, ball, camera, draw }, [shortcut, snow]) => {
                    const material = (ball.material = Entry.createPlain(scene));
                    await draw();
                    if (shortcut.includes("frozen")) material.freeze();
                    if (shortcut === "frozen meshes") await new Promise((resolve) => scene.freezeActiveMeshes(false, resolve));
                    if (shortcut.includes("snapshot")) {
                        engine.snapshotRenderingMode = Number(shortcut.includes("fast"));
                        engine.snapshotRendering = true;
                    }
                    let layer;
                    const steps = [
                        () => {},
                        () => (layer = AnisotropicNoise.addNoiseLayer(material, snow)),
                        () => layer.set({ amount: 1 }),
                        () => layer.set({ colors: Entry.ramp("#f000", "#f80") }),
                        () => (camera.position.x = 0.3),
                        () => layer.set({ blend: "multiply", seed: 30, colors: undefined, mask: [] }),
                        () => layer.dispose(),
                    ];
                    const pictures = [];
                    try {
                        for (const step of steps) {
                            step();
                            pictures.push(await draw());
                        }
                    } finally {
                        if (engine.snapshotRendering) engine.snapshotRendering = false;
                    }
                    return { pictures };
                },
                [shortcut, SNOW],
            );
        const [wanted, drawn] = [(await drawSteps("none")).pictures, (await drawSteps(shortcut)).pictures];
        expect(drawn.map((picture, i) => difference(picture, wanted[i]) < 0.2)).toEqual(wanted.map(() => true));
        for (const [i, picture] of wanted.slice(1).entries()) expect(difference(picture, wanted[i])).toBeGreaterThan(2);
    });

    test("they survive a saved scene and an asset container, on a MultiMaterial too", async () => {
        const { own, live, loaded, instantiated, counts } = await onBall(
            kind,
            async ({ scene, ball, draw }, snow) => {
                const multi = (ball.material = new BABYLON.MultiMaterial("multi", scene));
                multi.subMaterials = ["PBRMetallicRoughnessMaterial", "StandardMaterial"].map((name) => Entry.createPlain(scene, name));
                multi.subMaterials.forEach((part, i) => (part.id = `part${i}`));
                ball.subdivide(2);
                ball.subMeshes[1].materialIndex = 1;
                ball.rotation.z = 1.5;
                const own = await draw();
                const canvas = Object.assign(document.createElement("canvas"), { width: 2, height: 1 });
                Object.assign(canvas.getContext("2d"), { fillStyle: "#fff" }).fillRect(0, 0, 1, 1);
                const texture = new BABYLON.Texture(canvas.toDataURL(), scene);
                AnisotropicNoise.addNoiseLayer(multi, { ...snow, mask: [{ by: "texture", texture }] });
                const live = await draw();

                const saved = JSON.stringify(BABYLON.SceneSerializer.SerializeMesh(ball));
                ball.dispose();
                multi.dispose(true, true, true);
                const container = await BABYLON.LoadAssetContainerAsync(`data:${saved}`, scene, { pluginExtension: ".babylon" });
                const copies = container.instantiateModelsToScene((name) => name, true, { doNotInstantiate: true });
                const instantiated = await draw();
                const counts = [copies.rootNodes[0], container.meshes[0]].map(
                    ({ material }) => AnisotropicNoise.getNoiseLayers(material).length,
                );
                copies.dispose();
                container.addAllToScene();
                return { own, live, instantiated, counts, loaded: await draw() };
            },
            SNOW,
        );
        expect(counts).toEqual([1, 1]);
        expectMatch(`${kind} loaded`, loaded, live, own, 0.2);
        expectMatch(`${kind} instantiated`, instantiated, live, own, 0.2);
    });

    test("layers that were saved in format 1 draw as they did", async () => {
        const { own, parsed } = await onBall(
            kind,
            async ({ scene, ball, draw }, saved) => {
                ball.material = BABYLON.Material.Parse({ ...saved, plugins: {} }, scene, "");
                const own = await draw();
                ball.material = BABYLON.Material.Parse(saved, scene, "");
                return { own, parsed: await draw() };
            },
            readFixture("version1"),
        );
        expectMatch(kind, parsed, Buffer.from(readFixture("version1.pixels"), "base64"), own, 2.55);
    });

    test("the pattern stays on bones and morphs, and differs between instances under vary", async () => {
        const { rest, moved, instances } = await onBall(kind, async ({ scene, ball, camera, floor, draw }) => {
            floor.dispose();
            ball.material = Object.assign(new BABYLON.PBRMaterial("own", scene), { unlit: true });
            AnisotropicNoise.addNoiseLayer(ball.material, { frequency: 1.5, octaves: 1, vary: true });
            const rest = await draw();
            // A morph moves the ball one way, its bones another, and the camera follows.
            const target = Entry.addMorph(ball, 1);
            target.setPositions(ball.getVerticesData("position").map((value, i) => value + (i % 3 === 0 ? 3 : 0)));
            ball.morphTargetManager.synchronize();
            Entry.addSkeleton({ scene, ball })
                .getParent()
                .setPosition(new BABYLON.Vector3(0, 2, 0));
            ball.alwaysSelectAsActiveMesh = true;
            camera.position.addInPlaceFromFloats(3, 2, 0);
            const moved = await draw();
            Object.assign(ball, { skeleton: null, morphTargetManager: null });
            const copies = [1, 2].map((i) => Object.assign(ball.createInstance(`copy${i}`), { position: new BABYLON.Vector3(3, 2, 0) }));
            const instances = [];
            for (const shown of copies) {
                for (const copy of copies) copy.setEnabled(copy === shown);
                instances.push(await draw());
            }
            return { rest, moved, instances };
        });
        expectMatch(kind, moved, rest, instances[0], 1);
        expect(difference(instances[0], instances[1])).toBeGreaterThan(20);
    });

    test("rounds of adding, changing and disposing leave no texture, effect or observer behind", async () => {
        const { counts } = await onBall(
            kind,
            async ({ engine, scene, ball, draw }, snow) => {
                const kept = Entry.createPlain(scene);
                const count = async () => {
                    await draw();
                    await new Promise((resolve) => setTimeout(resolve));
                    const observers = [scene.onBeforeRenderObservable, scene.onAfterRenderObservable, ball.onDisposeObservable];
                    const lists = [
                        engine.getLoadedTexturesCache(),
                        Object.keys(engine._compiledEffects),
                        ...observers.map((each) => each.observers),
                    ];
                    return lists.map((list) => list.length);
                };
                const counts = [];
                for (let round = 0; round < 4; round++) {
                    ball.material = Entry.createPlain(scene);
                    AnisotropicNoise.addNoiseLayer(ball.material, { ...snow, colors: Entry.ramp(`#${round}00`) });
                    await draw();
                    ball.material.dispose();
                    const layer = AnisotropicNoise.addNoiseLayer((ball.material = kept), snow);
                    const withLayer = await count();
                    layer.dispose();
                    counts.push([withLayer, await count()]);
                }
                return { counts };
            },
            SNOW,
        );
        expect(counts.at(-1)).toEqual(counts[1]);
        const [[texturesWith], [texturesWithout]] = counts[1];
        // Two volumes and the ramps.
        expect(texturesWith - texturesWithout).toBe(3);
    });

    test("a layer that the device has no textures for is refused, and the material draws as before", async () => {
        const { before, after, refusal, count } = await onBall(
            kind,
            async ({ engine, scene, ball, draw }, snow) => {
                AnisotropicNoise.addNoiseLayer((ball.material = Entry.createPlain(scene)), snow);
                const before = await draw();
                const createMasks = () => Array.from({ length: 8 }, () => ({ by: "texture", texture: Entry.createColorMap(scene) }));
                const caps = engine.getCaps();
                const { maxTexturesImageUnits } = caps;
                let refusal;
                try {
                    // WebGL2's least. The rasteriser has more.
                    caps.maxTexturesImageUnits = 16;
                    const first = AnisotropicNoise.addNoiseLayer(ball.material, { mask: createMasks() });
                    try {
                        AnisotropicNoise.addNoiseLayer(ball.material, { mask: createMasks() });
                    } catch (error) {
                        refusal = error.message;
                    }
                    first.dispose();
                } finally {
                    caps.maxTexturesImageUnits = maxTexturesImageUnits;
                }
                return { before, refusal, after: await draw(), count: AnisotropicNoise.getNoiseLayers(ball.material).length };
            },
            SNOW,
        );
        expect(refusal).toMatch(/"own" cannot take this layer: it would read 2\d textures, and the device's limit is 16\. .*dispose one/);
        expect([count, difference(after, before)]).toEqual([1, 0]);
    });
});
