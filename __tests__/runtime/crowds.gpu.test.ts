// Meshes that share a material also share its check of readiness and its uniforms. Nothing of a mesh's own may be lost in that.
import { ENGINES, openPage, pictureDifference } from "../support/index.js";

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/runtime/page.js" });
    await page.evaluate(() => {
        /** A row of four boxes. `materialOf` is asked once for each. */
        window.createRow = (engine, materialOf) => {
            const scene = new BABYLON.Scene(engine);
            new BABYLON.FreeCamera("camera", new BABYLON.Vector3(0, 0, -6), scene);
            new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0.5, 1, -1), scene);
            const boxes = [0, 1, 2, 3].map((i) => {
                const box = BABYLON.MeshBuilder.CreateBox(`box ${i}`, { size: 1.2 + 0.2 * i }, scene);
                box.position.set(2.2 * (i % 2) - 1.1, 2.2 * (i >> 1) - 1.1, 0);
                box.rotation.set(0.5, 0.6, 0);
                box.material = materialOf(scene);
                return box;
            });
            return { scene, boxes };
        };
        window.once = (create) => {
            let material;
            return (scene) => (material ??= create(scene));
        };
        window.frame = (scene) => Entry.drawUntil(scene, () => true);
    });
});

test("Babylon works out a node material's defines for each mesh, and for ours once a frame", async () => {
    const { counts } = await page.evaluate(() =>
        Entry.onOwnEngine("webgl2", {}, async (engine) => {
            const createStock = (scene) => BABYLON.NodeMaterial.CreateDefault("stock", scene);
            const counts = [];
            for (const create of [createStock, (scene) => AnisotropicNoise.createPresetMaterial(scene, "brushed-metal")]) {
                const { scene, boxes } = createRow(engine, once(create));
                await Entry.drawReady(scene);
                const output = boxes[0].material.getBlockByPredicate((block) => block.getClassName() === "FragmentOutputBlock");
                let count = 0;
                output.initializeDefines = () => count++;
                await frame(scene);
                counts.push(count);
            }
            return { counts };
        }),
    );
    expect(counts).toEqual([4, 1]);
});

test("a mesh that changes gets the defines that a full check gives it", async () => {
    const { steps } = await page.evaluate(() =>
        Entry.onOwnEngine("webgl2", {}, async (engine) => {
            const setPlane = (box, plane) => () => (box.getScene().clipPlane = plane);
            const changes = {
                scaling: (box) => (box.scaling.x = 2),
                visibility: (box) => ((box.material.needAlphaTesting = () => true), (box.visibility = 0.5)),
                "no normals": (box) => box.removeVerticesData("normal"),
                colors: (box) => box.setVerticesData("color", new Float32Array(96).fill(0.5)),
                "vertex alpha": (box) => (box.hasVertexAlpha = true),
                "thin instances": (box) => box.thinInstanceAdd(BABYLON.Matrix.Identity()),
                "far UVs": (box) =>
                    box.setVerticesData(
                        "uv",
                        box.getVerticesData("uv").map((value) => value + 1e5),
                    ),
                "a light": (box) => new BABYLON.PointLight("lamp", box.position, box.getScene()).includedOnlyMeshes.push(box),
                "a clip plane of its own": (box) => {
                    box.onBeforeRenderObservable.add(setPlane(box, new BABYLON.Plane(1, 0, 0, 0)));
                    box.onAfterRenderObservable.add(setPlane(box, null));
                },
                "more octaves": (box) => (box.material.getBlockByName("octaves").value = 2),
            };
            const create = (scene) => AnisotropicNoise.createNoiseMaterial(scene, { mapping: "uv", octaves: 1, vertexColors: true });
            const rows = [createRow(engine, once(create)), createRow(engine, once(create))];
            rows[1].boxes[0].material.checkReadyOnEveryCall = true;
            for (const { scene } of rows) await Entry.drawReady(scene);
            // The defines alone are compared, so no more shaders are compiled.
            const effect = rows[0].boxes[0].material.getEffect();
            const effects = { [effect.defines]: effect };
            engine.createEffect = (_, { defines }) => (effects[defines] ??= Object.assign(Object.create(effect), { defines }));
            const definesOf = ({ scene, boxes }) => {
                scene.incrementRenderId();
                return boxes.map((box) => {
                    box.computeWorldMatrix(true);
                    box.onBeforeRenderObservable.notifyObservers(box);
                    const isReady = box.material.isReadyForSubMesh(box, box.subMeshes[0], box.hasThinInstances);
                    box.onAfterRenderObservable.notifyObservers(box);
                    return isReady && box.subMeshes[0].effect.defines;
                });
            };
            rows.forEach(definesOf);

            const steps = [];
            for (const [name, change] of Object.entries(changes)) {
                const before = definesOf(rows[0])[3];
                for (const row of rows) change(row.boxes[3]);
                const [shared, full] = rows.map(definesOf);
                steps.push({ name, before, shared, full });
                // The others follow, so that they can vouch for it at the next step.
                for (const row of rows) for (const box of row.boxes.slice(0, 3)) change(box);
                rows.forEach(definesOf);
            }
            return { steps };
        }),
    );
    for (const { name, before, shared, full } of steps) {
        expect(full).not.toContain(false);
        expect({ name, defines: shared }).toEqual({ name, defines: full });
        expect({ name, hasChanged: shared[3] !== before }).toEqual({ name, hasChanged: true });
    }
});

describe.each(ENGINES)("on %s, unlike meshes draw as they do with a material each", (kind) => {
    test.each(["blocks", "a layer"])("with %s", async (look) => {
        const { pictures, errors } = await page.evaluate(
            ([kind, look]) =>
                Entry.onOwnEngine(kind, {}, async (engine) => {
                    const noise = { mapping: "uv", vary: true, octaves: 1, frequency: 2 };
                    const create = (scene) => {
                        if (look === "blocks") return AnisotropicNoise.createNoiseMaterial(scene, { ...noise, lit: false });
                        const material = new BABYLON.StandardMaterial("paint", scene);
                        AnisotropicNoise.addNoiseLayer(material, { ...noise, mask: { by: "edges", width: 0.3 } });
                        return material;
                    };
                    const pictures = [];
                    for (const materialOf of [once(create), create]) {
                        const { scene, boxes } = createRow(engine, materialOf);
                        // Two with far UVs have one shader, and differ in their uniforms.
                        for (const i of [2, 3]) {
                            const uvs = boxes[i].getVerticesData("uv").map((value) => value + 1000.37 * i);
                            boxes[i].setVerticesData("uv", uvs);
                        }
                        boxes[1].scaling.y = 0.6;
                        await Entry.drawReady(scene);
                        pictures.push(await frame(scene));
                        scene.dispose();
                    }
                    return { pictures };
                }),
            [kind, look],
        );
        expect(errors).toEqual([]);
        expect(pictureDifference(...pictures)).toBeLessThan(0.001);
    });
});
