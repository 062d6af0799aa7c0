import { describeWithData, ENGINES, openPage } from "./index.js";

let page;
beforeAll(async () => {
    page = await openPage({ loaders: true, noise: false });
    await page.evaluate(() => {
        // Draws `expression` of the mesh's uv on the flat scene.
        window.draw = async (kind, expression, options) => {
            const engine = await Harness.createEngine(kind);
            const { scene, plane } = Harness.createFlatScene(engine, 4);
            const material = new BABYLON.NodeMaterial("test", scene, { shaderLanguage: kind === "webgpu" ? 1 : 0 });
            const uv = new BABYLON.InputBlock("uv").setAsAttribute("uv");
            const merge = new BABYLON.VectorMergerBlock("merge");
            material.setToDefault();
            uv.output.connectTo(merge.xyIn);
            const output = material._fragmentOutputNodes[0];
            output.rgba.connectedPoint.disconnectFrom(output.rgba);
            merge.xyzOut.connectTo(output.rgb);
            if (expression) merge._buildBlock = (state) => (state.compilationString += expression);
            material.build();
            plane.material = material;
            return Harness.renderPixels(scene, options).finally(() => engine.dispose());
        };
    });
});

describe.each(ENGINES)("the harness on %s", (kind) => {
    test.each([false, true])("reads unclamped pixels, bottom row first (halfFloat: %s)", async (halfFloat) => {
        const { data } = await page.evaluate(([kind, halfFloat]) => draw(kind, "", { width: 4, height: 2, halfFloat }), [kind, halfFloat]);
        expect(data).toBeInstanceOf(Float32Array);
        expect([...data.slice(0, 2)]).toEqual([0.5, 1]);
        expect([...data.slice(-4, -2)]).toEqual([3.5, 3]);
    });

    test("throws the compiler's message for a broken shader", async () => {
        await expect(page.evaluate((kind) => draw(kind, "notAFunction();\n"), kind)).rejects.toThrow(/notAFunction/);
    });
});

describeWithData("the harness's loaders", () => {
    test.each(["CesiumMilkTruck_draco.glb", "BoxTextured_meshopt.glb", "SimpleInstancing.glb", "Fox.glb", "spot_quads.obj"])(
        "open %s offline",
        async (file) => {
            const vertices = await page.evaluate(async (file) => {
                const engine = await Harness.createEngine("webgl2");
                const { meshes } = await BABYLON.ImportMeshAsync(`/data/models/${file}`, new BABYLON.Scene(engine));
                const count = Math.max(...meshes.map((mesh) => mesh.getTotalVertices()));
                engine.dispose();
                return count;
            }, file);
            expect(vertices).toBeGreaterThan(20);
            expect(page.blocked).toEqual([]);
        },
    );
});
