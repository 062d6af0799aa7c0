// The parts of compat/ that only the playground uses.
import { ENGINES, openPage } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/compat/playground.page.ts", noise: false })));
afterAll(() => page.close());

test("gpuQueue: the device's queue can be awaited, and the engine has no public way to it", async () => {
    const publicWays = await page.evaluate(async () => {
        const engine = await Harness.createEngine("webgpu");
        await Entry.whenGpuIsDone(engine);
        const names = [engine, BABYLON.WebGPUEngine.prototype].flatMap((owner) => Object.getOwnPropertyNames(owner));
        return names.filter((name) => !name.startsWith("_") && /device$|queue|workDone/i.test(name));
    });
    expect(publicWays).toEqual([]);
});

test.each(ENGINES)("expressionBlock: a function of a texture and the input is drawn on %s", async (kind) => {
    const { data } = await page.evaluate(async (kind) => {
        const { scene, plane } = Harness.createFlatScene(await Harness.createEngine(kind, { width: 2 }));
        const block = new Entry.ExpressionBlock("fade", {
            glsl: "float fade(vec2 uv) { return uv.x * texture(grey, uv).r; }",
            wgsl: "fn fade(uv: vec2f) -> f32 { return uv.x * textureSample(grey, greySampler, uv).r; }",
            textures: { grey: BABYLON.RawTexture.CreateRGBATexture(new Uint8Array([102, 0, 0, 255]), 1, 1, scene) },
            write: (uv) => `fade(${uv})`,
        });
        Entry.attribute("uv").connectTo(block.inputs[0]);
        plane.material = Entry.createGreyMaterial("fade", scene, block.outputs[0]);
        return Harness.renderPixels(scene);
    }, kind);
    expect([data[0], data[4]]).toEqual([expect.closeTo(0.1, 3), expect.closeTo(0.3, 3)]);
});

test("expressionBlock: Babylon's CustomBlock writes its one text in either language", async () => {
    const code = await page.evaluate(async () => {
        const { scene } = Harness.createFlatScene(await Harness.createEngine("webgpu"));
        const block = new BABYLON.CustomBlock("half");
        const outParameters = [{ name: "result", type: "Float" }];
        block.options = { functionName: "halve", target: "Fragment", code: ["// body"], outParameters };
        const material = Entry.createGreyMaterial("custom", scene, block.outputs[0]);
        if (material.buildIsInProgress) await new Promise((resolve) => material.onBuildObservable.addOnce(resolve));
        return material.compiledShaders;
    });
    // WGSL has no out parameters: the argument would have to be a pointer.
    expect(code).toMatch(/halve\(result\d*\);/);
});
