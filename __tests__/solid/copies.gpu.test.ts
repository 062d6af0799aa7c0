// The options that say how the patterns of several meshes relate: anchor and vary.
import { createNoiseSampler } from "../../src/index.js";
import { figure } from "../blocks/figure.js";
import { deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/runtime/page.js" });
    await page.evaluate(() => {
        const { CreatePlane, Matrix, Vector3 } = BABYLON;
        /** A wall two units a side at `x`, of four pieces: a mesh, its turned clone, a mirrored instance and a thin instance. */
        window.drawWall = async (engine, options, x) => {
            const scene = new BABYLON.Scene(engine);
            new BABYLON.FreeCamera("camera", Vector3.Zero(), scene);
            const place = (mesh, dx, dy) => Object.assign(mesh, { position: new Vector3(x + dx, dy, 0) });
            const piece = place(CreatePlane("piece", {}, scene), -0.5, -0.5);
            place(piece.clone("clone"), 0.5, -0.5).rotation.z = Math.PI / 2;
            place(piece.createInstance("instance"), -0.5, 0.5).scaling.x = -1;
            place(CreatePlane("thin", { size: 2 }, scene), 0, 0).thinInstanceAdd(
                Matrix.Scaling(0.5, 0.5, 1).multiply(Matrix.Translation(0.5, 0.5, 0)),
            );
            Entry.lookAt(scene, [x, 0, 0], 2);
            Entry.cover(scene, { ...options, anchor: "world" });
            const { n } = await Entry.readNoise(scene, 32);
            scene.dispose();
            return n;
        };

        /** Tiles of `pixels` a side, in rows of `columns`, each as a list of its values. */
        window.readTiles = async (scene, columns, pixels = 8) => {
            Entry.lookAt(scene, [(columns - 1) / 2, (columns - 1) / 2, 0], columns);
            const { n } = await Entry.readNoise(scene, columns * pixels);
            const at = (tile, i) =>
                (Math.floor(tile / columns) * pixels + Math.floor(i / pixels)) * columns * pixels +
                (tile % columns) * pixels +
                (i % pixels);
            return Array.from({ length: columns ** 2 }, (_, tile) => Array.from({ length: pixels ** 2 }, (_, i) => n[at(tile, i)]));
        };
        window.placeOf = (i, columns) => new Vector3(i % columns, Math.floor(i / columns), 0);
    });
});

/** The RMS difference of the two tiles that are most alike. Unrelated ones differ by about 1.3. */
function leastDifference(tiles) {
    for (const tile of tiles) expect(deviation(tile)).toBeGreaterThan(0.2);
    let least = Infinity;
    tiles.forEach((a, i) => {
        for (const b of tiles.slice(0, i))
            least = Math.min(
                least,
                a.reduce((sum, value, n) => sum + (value - b[n]) ** 2, 0),
            );
    });
    return Math.sqrt(least / tiles[0].length);
}

const NOISE = { frequency: 2, octaves: 2, stretch: 1.5, angle: 0.4 };

describe.each(ENGINES)("on %s", (kind) => {
    test.each([
        ["solid", 0, false],
        ["solid", 4096, false],
        ["solid", 1e6, true],
        ["auto", 4096, false],
        ["projected", 1e6, true],
    ])(
        "with %s mapping anchored in the world, pieces at x = %i join as the sampler has it (floating origin: %s)",
        async (mapping, x, floating) => {
            const options = { ...NOISE, mapping };
            const { pieces } = await page.evaluate(
                async ([kind, options, x, floating]) => {
                    const draw = async (engine) => ({ pieces: await drawWall(engine, options, x) });
                    return floating ? Entry.onOwnEngine(kind, { useLargeWorldRendering: true }, draw) : draw(await Entry.getEngine(kind));
                },
                [kind, options, x, floating],
            );
            const wall = { positions: [-1, -1, 0, 3, -1, 0, -1, 3, 0], indices: [0, 1, 2] };
            const world = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
            const sampler = createNoiseSampler({ ...options, anchor: "world" }).onMesh(wall, { world });
            const expected = pieces.map((_, i) => {
                const [right, up] = [((i % 32) + 0.5) / 64, (Math.floor(i / 32) + 0.5) / 64];
                return Math.max(-3, Math.min(sampler.value(0, 1 - right - up, right, { footprint: [1 / 16, 0, 0, 0, 1 / 16, 0] }), 3));
            });
            figure(`${mapping} in the world at ${x}, against the sampler`, rmsDifference(pieces, expected));
            expect(deviation(expected)).toBeGreaterThan(0.5);
            expect(rmsDifference(pieces, expected)).toBeLessThan(0.02);
        },
    );

    test.each([
        ["solid", "instances"],
        ["uv", "instances"],
        ["projected", "thin instances"],
    ])("with %s mapping, 1,024 %s all differ, in one draw call", async (mapping, how) => {
        const { tiles, draws } = await page.evaluate(
            ([kind, mapping, how]) =>
                Entry.inScene(kind, async (scene) => {
                    const mesh = BABYLON.CreatePlane("tile", {}, scene);
                    const places = Array.from({ length: 1024 }, (_, i) => placeOf(i, 32));
                    if (how === "instances") for (const place of places.slice(1)) mesh.createInstance("copy").position = place;
                    else mesh.thinInstanceAdd(places.map(({ x, y }) => BABYLON.Matrix.Translation(x, y, 0)));
                    let draws = 0;
                    mesh.onBeforeDrawObservable.add(() => draws++);
                    Entry.cover(scene, { mapping, vary: true, frequency: 2.5, octaves: 1, filter: "none" });
                    return { tiles: await readTiles(scene, 32), draws };
                }),
            [kind, mapping, how],
        );
        figure(`${mapping}, the two most alike of 1,024 ${how}`, leastDifference(tiles));
        expect(draws).toBe(1);
        expect(leastDifference(tiles)).toBeGreaterThan(0.3);
    });

    test("each keeps its variant when it moves, when others are culled or disposed, and in a saved scene", async () => {
        const { first, later, loaded, metadata } = await page.evaluate(
            (kind) =>
                Entry.inScene(kind, async (scene) => {
                    const mesh = BABYLON.CreatePlane("tile", {}, scene);
                    const metadata = (mesh.metadata = { own: 1 });
                    Entry.cover(scene, { mapping: "solid", vary: true, frequency: 2, octaves: 1 });
                    // All of one name, and the last instance mirrored, so that Babylon draws it alone.
                    const copies = [
                        mesh,
                        ...[1, 2, 3, 4, 5].map(() => mesh.createInstance("copy")),
                        ...[6, 7, 8].map(() => mesh.clone("copy")),
                    ];
                    copies.forEach((copy, i) => (copy.position = placeOf(i, 3)));
                    copies[5].scaling.z = -1;
                    const first = await readTiles(scene, 3);
                    copies[1].dispose();
                    copies[6].dispose();
                    copies[2].position.x = 100;
                    copies[3].position = placeOf(1, 3);
                    mesh.createInstance("copy").position = placeOf(2, 3);
                    const later = await readTiles(scene, 3);
                    const saved = JSON.stringify(BABYLON.SceneSerializer.Serialize(scene));
                    const loaded = await Entry.inScene(kind, async (other) => {
                        await BABYLON.AppendSceneAsync(`data:${saved}`, other, { pluginExtension: ".babylon" });
                        return readTiles(other, 3);
                    });
                    return { first, later, loaded, metadata: mesh.metadata === metadata && metadata };
                }),
            kind,
        );
        expect(metadata).toEqual({ own: 1 });
        expect(leastDifference([...first, later[2]])).toBeGreaterThan(0.3);
        for (const [now, before] of [
            [0, 0],
            [1, 3],
            [4, 4],
            [5, 5],
            [7, 7],
            [8, 8],
        ])
            expect(rmsDifference(later[now], first[before])).toBeLessThan(0.01);
        expect(rmsDifference(loaded.flat(), later.flat())).toBeLessThan(0.01);
    });

    test("a pinned variant is the same on a mesh, an instance and a thin instance, and 0 is the pattern without vary", async () => {
        const { tiles, plain, errors } = await page.evaluate(
            (kind) =>
                Entry.inScene(kind, async (scene) => {
                    const [mesh, thin] = ["mesh", "thin"].map((name) => BABYLON.CreatePlane(name, {}, scene));
                    const instance = Object.assign(mesh.createInstance("instance"), { position: placeOf(1, 2) });
                    thin.thinInstanceAdd([0, 1].map((x) => BABYLON.Matrix.Translation(x, 1, 0)));
                    thin.thinInstanceSetBuffer("noiseVariant", Float32Array.of(7, 0), 1);
                    Entry.cover(scene, { vary: true, frequency: 2, octaves: 1 });
                    await readTiles(scene, 2);
                    for (const each of [mesh, instance]) AnisotropicNoise.setMeshVariant(each, 7);
                    const tiles = await readTiles(scene, 2);
                    Entry.cover(scene, { frequency: 2, octaves: 1 });
                    const errors = [1.5, -1, 2 ** 24].map((variant) => {
                        try {
                            return AnisotropicNoise.setMeshVariant(mesh, variant);
                        } catch (error) {
                            return error.message;
                        }
                    });
                    return { tiles, plain: (await readTiles(scene, 2))[0], errors };
                }),
            kind,
        );
        expect(leastDifference([tiles[0], tiles[3]])).toBeGreaterThan(0.3);
        for (const [a, b] of [
            [tiles[0], tiles[1]],
            [tiles[0], tiles[2]],
            [tiles[3], plain],
        ])
            expect(rmsDifference(a, b)).toBeLessThan(0.01);
        for (const error of errors) expect(error).toMatch(/whole number from 0 to 16777215/);
    });
});

test("a variant saved in version 1 is read, but not by a clone that shares the metadata", async () => {
    const [own, clone] = await page.evaluate(() =>
        Entry.inScene("webgl2", (scene) => {
            const mesh = BABYLON.CreatePlane("crate", {}, scene);
            mesh.metadata = JSON.parse('{"noiseVariant":{"version":1,"id":"crate","variant":4711}}');
            return [mesh.clone("copy"), mesh].map(AnisotropicNoise.getMeshVariant).reverse();
        }),
    );
    expect(own).toBe(4711);
    expect(clone).not.toBe(4711);
});

test("on WebGPU's default limits, varied instances of a skinned, displaced mesh draw, cast shadows and keep their patterns in a level of detail", async () => {
    const { near, far } = await page.evaluate(() =>
        Entry.inScene("webgpu", async (scene) => {
            const [mesh, level] = [4, 2].map((cells) => Entry.createGrid(scene, (u, v) => [u - 0.5, v - 0.5, 0], cells));
            for (const each of [mesh, level]) Entry.rig(each, () => 0);
            for (const i of [1, 2, 3]) mesh.createInstance("copy").position = placeOf(i, 2);
            const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0.2, 0, 1), scene);
            new BABYLON.ShadowGenerator(32, sun).getShadowMap().renderList.push(...scene.meshes.filter((each) => each !== level));
            Entry.cover(scene, { mapping: "solid", vary: true, frequency: 2, octaves: 1, displacement: 0.01, vertexColors: true });
            level.setEnabled(false);
            const near = await readTiles(scene, 2);
            level.setEnabled(true);
            mesh.addLODLevel(0.001, level);
            return { near, far: await readTiles(scene, 2) };
        }),
    );
    expect(leastDifference(near)).toBeGreaterThan(0.3);
    expect(rmsDifference(near.flat(), far.flat())).toBeLessThan(0.01);
});
