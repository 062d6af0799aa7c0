import fs from "node:fs";
import { dataPath, describeWithData, ENGINES, openPage } from "../support/index.js";
import { figure, offOne, percentile } from "./figure.js";

describeWithData("real models", () => {
    let page;
    beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts", loaders: true })));

    const measure = (kind, file, options, count) =>
        page.evaluate(
            ([kind, file, options, count]) =>
                Entry.inScene(kind, async (scene) => {
                    await BABYLON.ImportMeshAsync(`/data/models/${file}`, scene, {
                        pluginOptions: { gltf: { animationStartMode: 0 }, obj: { skipMaterials: true } },
                    });
                    return Entry.measureSurface(scene, options, count);
                }),
            [kind, file, options, count],
        );
    const quantile = (patches, key, share) =>
        percentile(
            patches.map((patch) => patch[key]),
            share,
        );

    test.each(["spot_quads.obj", "Avocado.glb"])("the UV atlas of %s is made uniform", async (file) => {
        const patches = await measure("webgl2", file, { mapping: "uv" }, 60);
        expect(patches.length).toBeGreaterThan(50);
        expect(figure(`${file}, uv: median stretch`, quantile(patches, "stretch", 0.5))).toBeLessThanOrEqual(1.2);
        expect(figure(`${file}, uv: 90% stretch`, quantile(patches, "stretch", 0.9))).toBeLessThanOrEqual(1.5);
        expect(figure(`${file}, uv: size 90% / 10%`, quantile(patches, "size", 0.9) / quantile(patches, "size", 0.1))).toBeLessThanOrEqual(
            1.3,
        );
    });

    test.each([
        ["spot_quads.obj", 1.15],
        ["Avocado.glb", 1.15],
        ["Fox.glb", 1.2],
        ["RobotExpressive.glb", 1.35],
        ["RiggedFigure.glb", 1.15],
        ["CesiumMilkTruck_draco.glb", 1.15],
    ])("projected mapping is uniform on %s, with sizes within a factor of %f", async (file, mostSpread) => {
        const patches = await measure("webgl2", file, { mapping: "projected" }, 30);
        expect(patches.length).toBeGreaterThan(24);
        expect(figure(`${file}, projected: median stretch`, quantile(patches, "stretch", 0.5))).toBeLessThanOrEqual(1.15);
        expect(
            figure(`${file}, projected: worst contrast off by`, Math.max(...patches.map((patch) => offOne(patch.contrast)))),
        ).toBeLessThan(0.1);
        expect(offOne(quantile(patches, "size", 0.5))).toBeLessThan(0.1);
        const spread = quantile(patches, "size", 0.9) / quantile(patches, "size", 0.1);
        expect(figure(`${file}, projected: size 90% / 10%`, spread)).toBeLessThanOrEqual(mostSpread);
    });

    const files = process.env.NOISE_TEST_DATA ? fs.readdirSync(dataPath("models")) : ["none"];
    test.each(files)("%s draws with the right contrast, alike on both engines", async (file) => {
        const results = [];
        for (const kind of ENGINES) results.push(await measure(kind, file, {}, 5));
        expect(results[0].length).toBeGreaterThan(1);
        for (const patches of results) expect(offOne(quantile(patches, "contrast", 0.5))).toBeLessThan(0.1);
        expect(quantile(results[1], "size", 0.5)).toBeCloseTo(quantile(results[0], "size", 0.5), 1);
        expect(page.errors).toEqual([]);
    });

    test.each(ENGINES)("a model without normals is lit, with bump, on %s", async (kind) => {
        const shades = await page.evaluate(
            (kind) =>
                Entry.inScene(kind, async (scene) => {
                    await BABYLON.ImportMeshAsync("/data/models/Fox.glb", scene);
                    new BABYLON.DirectionalLight("light", new BABYLON.Vector3(-1, 0, 0), scene).intensity = 3;
                    Entry.cover(scene, { lit: true, frequency: 0.2, bump: 0.1, colors: [{ at: 0, color: "#fff" }] });
                    Entry.lookAt(scene, [0, 40, 0], 160, [1, 0, 0]);
                    const { n, covered } = await Entry.readNoise(scene);
                    return n.filter((_, i) => covered[i]).map((value) => value / 6 + 0.5);
                }),
            kind,
        );
        expect(shades.every(Number.isFinite)).toBe(true);
        expect(percentile(shades, 0.25)).toBeGreaterThan(0.6);
        expect(percentile(shades, 0.9) - percentile(shades, 0.1)).toBeGreaterThan(0.05);
    });
});
