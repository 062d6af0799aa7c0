import { deviation, openPage, rmsDifference } from "../support/index.js";

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/runtime/page.js" });
    await page.evaluate(() => {
        // Its left half is flat at any number of cells. Its cliffs are too steep for "uv" at 64 cells, and gone at 8.
        window.terrain = (scene, cells, height) =>
            Entry.createGrid(scene, (u, v) => [4 * u, 4 * v, u > 0.75 ? height * Math.sin(16 * Math.PI * u) ** 2 : 0], cells);
        window.lookAtFlatPart = (scene) => Entry.lookAt(scene, [1, 2, 0], 1.5);
    });
});

/** Of a standard deviation. Two unrelated patterns differ by 1.4. */
const SAME_PATTERN = 0.05;

test.each(["updateVerticesData", "setVerticesData"].flatMap((method) => [3, 1000].map((distance) => [method, distance])))(
    "a ground keeps its mapping and its pattern when %s moves a vertex by %i",
    async (method, distance) => {
        const { before, after, kept, fresh } = await page.evaluate(
            ([method, distance]) =>
                Entry.inScene("webgl2", async (scene) => {
                    const ground = terrain(scene, 8, 0);
                    lookAtFlatPart(scene);
                    Entry.cover(scene, { tileSize: 64 });
                    const before = await Entry.readNoise(scene, 48);
                    const positions = Array.from(ground.getVerticesData("position"));
                    positions[3 * 43 + 2] += distance;
                    ground[method]("position", positions);
                    const arrays = { positions, indices: ground.getIndices(), uvs: ground.getVerticesData("uv") };
                    const fresh = AnisotropicNoise.precomputeSurface(arrays).choice;
                    return { before, after: await Entry.readNoise(scene, 48), kept: AnisotropicNoise.explainMapping(ground), fresh };
                }),
            [method, distance],
        );
        expect([fresh.mapping, kept]).toEqual(["projected", { mapping: "uv", reason: "it keeps the mapping of its earlier shape" }]);
        expect(deviation(before.n)).toBeGreaterThan(0.5);
        expect(rmsDifference(before.n, after.n)).toBeLessThan(SAME_PATTERN);
    },
);

test.each(["auto", "uv"])("with %s, a steep terrain's level of detail shows its master's pattern", async (mapping) => {
    const { master, level, alone } = await page.evaluate(
        (mapping) =>
            Entry.inScene("webgl2", async (scene) => {
                const [fine, coarse] = [terrain(scene, 64, 1), terrain(scene, 8, 1)];
                const alone = [fine, coarse].map((mesh) => AnisotropicNoise.explainMapping(mesh).mapping);
                lookAtFlatPart(scene);
                Entry.cover(scene, { tileSize: 64, mapping });
                coarse.setEnabled(false);
                const master = await Entry.readNoise(scene, 48);
                coarse.setEnabled(true);
                fine.addLODLevel(0.001, coarse);
                return { master, level: await Entry.readNoise(scene, 48), alone: [...alone, fine.getLOD(scene.activeCamera) === coarse] };
            }),
        mapping,
    );
    expect(alone).toEqual(["projected", "uv", true]);
    expect(deviation(master.n)).toBeGreaterThan(0.5);
    expect(rmsDifference(master.n, level.n)).toBeLessThan(SAME_PATTERN);
});

test("a mesh that is rebuilt as another shape, with seams, gets that shape's mapping", async () => {
    const mappings = await page.evaluate(() =>
        Entry.inScene("webgl2", (scene) => {
            const mesh = terrain(scene, 2, 0);
            const before = AnisotropicNoise.explainMapping(mesh).mapping;
            BABYLON.CreateSphereVertexData({ segments: 4 }).applyToMesh(mesh);
            return [before, AnisotropicNoise.explainMapping(mesh).mapping];
        }),
    );
    expect(mappings).toEqual(["uv", "projected"]);
});

test.each(["CreateBox", "CreateSphere"])('with "uv", the pattern stays on a solid particle of %s that moves', async (shape) => {
    const [before, after] = await page.evaluate(
        (shape) =>
            Entry.inScene("webgl2", async (scene) => {
                const system = new BABYLON.SolidParticleSystem("particles", scene);
                const model = BABYLON[shape]("model", { segments: 6 }, scene);
                system.addShape(model, 2);
                model.dispose();
                system.buildMesh().alwaysSelectAsActiveMesh = true;
                Entry.cover(scene, { tileSize: 64, mapping: "uv" });
                system.particles[1].position.y = 5;
                const pictures = [];
                for (const x of [0, 0.3]) {
                    system.particles[0].position.x = x;
                    system.setParticles();
                    Entry.lookAt(scene, [x, 0, -0.5], 0.6);
                    pictures.push(await Entry.readNoise(scene, 32));
                }
                return pictures;
            }),
        shape,
    );
    expect(deviation(before.n)).toBeGreaterThan(0.4);
    expect(rmsDifference(before.n, after.n)).toBeLessThan(SAME_PATTERN);
});

test("an analysis that fails is tried once, and again only when the vertices change", async () => {
    const { reads, mended } = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const mesh = Entry.createSquare(scene);
            const indices = Array.from(mesh.getIndices());
            mesh.setIndices([0, 1, 99]);
            Entry.lookAt(scene, [0.5, 0.5, 0], 1);
            const material = Entry.cover(scene, { tileSize: 64 });
            if (material.buildIsInProgress) await new Promise((resolve) => material.onBuildObservable.addOnce(resolve));
            let reads = 0;
            const { getIndices } = mesh.geometry;
            mesh.geometry.getIndices = () => {
                reads++;
                return getIndices.call(mesh.geometry);
            };
            for (let check = 0; check < 5; check++) scene.isReady();
            const counted = reads;
            mesh.setIndices(indices);
            return { reads: counted, mended: await Entry.readNoise(scene, 16) };
        }),
    );
    expect(reads).toBe(1);
    expect(page.errors.splice(0)).toEqual([expect.stringMatching(/mesh "grid" cannot be drawn/)]);
    expect(deviation(mended.n)).toBeGreaterThan(0.3);
});
