import { deviation, ENGINES, mean, openPage, pictureDifference } from "../support/index.js";
import { figure, offOne } from "./figure.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

describe.each(ENGINES.flatMap((kind) => ["uv", "projected"].map((mapping) => [mapping, kind])))("%s mapping on %s", (mapping, kind) => {
    const run = (job, extra) => page.evaluate(job, { kind, mapping, ...extra });

    test("a point of a cylinder that is bent by 90° keeps its value", async () => {
        const [rest, bent] = await run(({ kind, mapping }) =>
            Entry.inScene(kind, async (scene) => {
                const { elbow } = Entry.createArm(scene);
                Entry.cover(scene, { mapping });
                Entry.lookAt(scene, [0, 1.4, -0.5], 0.7);
                const rest = await Entry.readNoise(scene);
                elbow.rotation = new BABYLON.Vector3(Math.PI / 2, 0, 0);
                Entry.lookAt(scene, [0, 0.5, 1.4], 0.7, [0, 1, 0]);
                return [rest.n, (await Entry.readNoise(scene)).n];
            }),
        );
        expect(deviation(rest)).toBeGreaterThan(0.5);
        expect(pictureDifference(rest, bent)).toBeLessThan(0.01);
    });

    test("a morph carries the pattern along, and filtering follows the new shape", async () => {
        const [rest, grown, shrunk, farAway] = await run(({ kind, mapping }) =>
            Entry.inScene(kind, async (scene) => {
                const target = Entry.morph(Entry.createSquare(scene), (x, y) => [3 * x, 3 * y, 0]);
                Entry.cover(scene, { mapping, frequency: 30, filterStage: "vertex" });
                const draw = async (influence, side, view) => {
                    target.influence = influence;
                    Entry.lookAt(scene, [side / 2, side / 2, 0], view);
                    const { n, covered } = await Entry.readNoise(scene);
                    return n.filter((_, i) => covered[i]);
                };
                return [await draw(0, 1, 1), await draw(1, 3, 3), await draw(-0.25, 0.5, 1), await draw(0, 1, 2)];
            }),
        );
        expect(pictureDifference(rest, grown)).toBeLessThan(0.01);
        expect(deviation(shrunk)).toBeLessThan(0.5 * deviation(rest));
        expect(pictureDifference(shrunk, farAway)).toBeLessThan(0.01);
    });

    test.each(["bones", "morph"])('"adaptive" keeps feature size while %s stretch the surface', async (by) => {
        const [attached, adaptive, relaxed] = await run(
            async ({ kind, mapping, by }) => {
                const measure = (deformation, ...amounts) =>
                    Entry.inScene(kind, async (scene) => {
                        const mesh = Entry.createSquare(scene, 1, 8);
                        const mover = by === "bones" ? Entry.rig(mesh, (x) => x) : Entry.morph(mesh, (x, y) => [3 * x, 2 * y, 0]);
                        Entry.cover(scene, { ...Entry.ONE_OCTAVE, mapping, deformation, frequency: 25 });
                        const patches = [];
                        for (const amount of amounts) {
                            if (by === "bones") mover.position = new BABYLON.Vector3(amount, 0, 0);
                            else mover.influence = amount;
                            patches.push(await Entry.measurePatch(scene, 25, [0.5, 0.5, 0], [0, 0, -1]));
                        }
                        return patches;
                    });
                return [...(await measure("attached", 1)), ...(await measure("adaptive", 1, 0))];
            },
            { by },
        );
        expect(attached.size).toBeLessThan(0.85);
        expect(figure(`adaptive, ${by}, ${mapping}: size off by`, offOne(adaptive.size))).toBeLessThan(0.15);
        expect(adaptive.stretch).toBeLessThan(Math.min(1.45, attached.stretch - 0.2));
        expect(offOne(adaptive.contrast)).toBeLessThan(0.1);
        expect(relaxed.stretch).toBeLessThan(1.1);
        expect(offOne(relaxed.size)).toBeLessThan(0.1);
    });

    test("instances, thin instances, clones and levels of detail look like their source", async () => {
        const [source, ...copies] = await run(async ({ kind, mapping }) => {
            const makers = [
                () => undefined,
                (mesh) => ((mesh.createInstance("instance").position.x = 0), (mesh.position.x = 9)),
                (mesh) => mesh.thinInstanceAdd([BABYLON.Matrix.Translation(9, 0, 0), BABYLON.Matrix.Identity()]),
                (mesh) => (mesh.clone("clone"), mesh.dispose()),
                (mesh) => mesh.addLODLevel(0.1, Object.assign(Entry.createSquare(mesh.getScene(), 1, 3), { material: mesh.material })),
            ];
            const images = [];
            for (const make of makers) images.push((await Entry.drawFlat(kind, { mapping }, { adjust: (_, mesh) => void make(mesh) })).n);
            return images;
        });
        for (const copy of copies) expect(pictureDifference(source, copy)).toBeLessThan(0.01);
    });
});

test.each(["updateVerticesData", "setVerticesData"])("%s refreshes the weights, and the user's own callback still runs", async (method) => {
    const { patch, calls } = await page.evaluate(
        (method) =>
            Entry.inScene("webgl2", async (scene) => {
                const mesh = Entry.createSquare(scene);
                let calls = 0;
                mesh.geometry.onGeometryUpdated = () => calls++;
                Entry.cover(scene, { ...Entry.ONE_OCTAVE, frequency: 25 });
                await Entry.readNoise(scene);
                mesh[method](
                    "position",
                    Array.from(mesh.getVerticesData("position"), (value, i) => value * (i % 3 ? 1 : 5)),
                );
                return { patch: await Entry.measurePatch(scene, 25, [0.5, 0.5, 0], [0, 0, -1]), calls };
            }),
        method,
    );
    expect(calls).toBe(1);
    expect(patch.stretch).toBeLessThan(1.1);
});

test("a skinned, morphed, instanced mesh with tangents, colours and two UV sets draws within WebGPU's default limits", async () => {
    const [webgl, webgpu] = await page.evaluate(async () => {
        const draw = (kind) =>
            Entry.inScene(kind, async (scene) => {
                const { mesh, elbow } = Entry.createArm(scene);
                const count = mesh.getTotalVertices();
                mesh.setVerticesData("tangent", Array(4 * count).fill(1));
                mesh.setVerticesData("color", Array(4 * count).fill(1));
                mesh.setVerticesData("uv2", Array.from(mesh.getVerticesData("uv")));
                Entry.morph(mesh, (x, y, z) => [1.2 * x, y, z]).influence = 1;
                mesh.createInstance("instance").position.x = 1.5;
                elbow.rotation = new BABYLON.Vector3(0, 0, 0.5);
                const light = new BABYLON.DirectionalLight("light", new BABYLON.Vector3(1, -1, 2), scene);
                new BABYLON.ShadowGenerator(64, light);
                mesh.receiveShadows = true;
                Entry.cover(scene, { lit: true, bump: 0.02, orientations: 8, uvSet: 2, deformation: "adaptive", frequency: 2 });
                Entry.lookAt(scene, [0.75, 0, 0], 3);
                return (await Entry.readNoise(scene)).n;
            });
        return [await draw("webgl2"), await draw("webgpu")];
    });
    expect(deviation(webgl)).toBeGreaterThan(0.5);
    expect(pictureDifference(webgl, webgpu)).toBeLessThan(0.03);
});

test.each(
    ENGINES.flatMap((kind) => [
        [kind, "ShadowGenerator"],
        [kind, "CascadedShadowGenerator"],
    ]),
)("on %s the lit graph takes fog, and shadows from a %s", async (kind, generator) => {
    const [lit, shadowed, fogged] = await page.evaluate(
        ([kind, generator]) =>
            Entry.inScene(kind, async (scene) => {
                const wall = Entry.createSquare(scene);
                Entry.cover(scene, { lit: true });
                const light = new BABYLON.DirectionalLight("light", new BABYLON.Vector3(0, 0.01, 1), scene);
                Object.assign(light, { intensity: 3, position: new BABYLON.Vector3(0, 0, -20), shadowMinZ: 1, shadowMaxZ: 30 });
                const blocker = BABYLON.CreateBox("blocker", { size: 4 }, scene);
                blocker.position.z = -10;
                Object.assign(scene.activeCamera, { position: new BABYLON.Vector3(0.5, 0.5, -1), minZ: 0.1, maxZ: 5 });
                new BABYLON[generator](128, light).addShadowCaster(blocker);
                const draw = async () => (await Entry.readNoise(scene, 32)).n.map((value) => value / 6 + 0.5);
                const images = [await draw()];
                wall.receiveShadows = true;
                images.push(await draw());
                Object.assign(scene, { fogMode: BABYLON.Scene.FOGMODE_EXP, fogDensity: 50, fogColor: new BABYLON.Color3(0.8, 0, 0) });
                return [...images, await draw()];
            }),
        [kind, generator],
    );
    expect(mean(lit)).toBeGreaterThan(0.4);
    expect(mean(shadowed)).toBeLessThan(0.02);
    expect(mean(fogged)).toBeCloseTo(0.8, 2);
});
