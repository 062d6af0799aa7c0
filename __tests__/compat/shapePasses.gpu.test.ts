// That the passes follow a displaced shape is tested in __tests__/scenes. Here: the methods that are patched for it still exist,
// are Babylon's own until a material displaces, and leave other materials to Babylon's shaders.
import { openPage } from "../support/index.js";

test("the renderers are patched only once a material displaces, and then only for its meshes", async () => {
    const page = await openPage();
    const { untouched, patched, shaders } = await page.evaluate(async () => {
        const { scene, plane } = Harness.createFlatScene(await Harness.createEngine("webgl2", { width: 16 }));
        const other = Object.assign(plane.clone("other"), { material: new BABYLON.StandardMaterial("other", scene) });
        const depth = scene.enableDepthRenderer();
        const buffer = scene.enableGeometryBufferRenderer();
        const layer = new BABYLON.GlowLayer("glow", scene)._thinEffectLayer;
        const methods = () => [depth.isReady, buffer.isReady, scene.getOutlineRenderer().isReady, layer._internalIsSubMeshReady];
        const originals = methods();
        const changedBy = async (displacement) => {
            plane.material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false, octaves: 1, displacement });
            await Harness.renderPixels(scene);
            return methods().map((method, i) => method !== originals[i]);
        };
        const [untouched, patched] = [await changedBy(0), await changedBy(0.1)];
        const shaderOf = (mesh) => mesh.subMeshes[0]._getDrawWrapper(depth.getDepthMap().renderPassId).effect.name;
        return { untouched, patched, shaders: [shaderOf(other), shaderOf(plane).vertex] };
    });
    expect(untouched).toEqual([false, false, false, false]);
    expect(patched).toEqual([true, true, true, true]);
    expect(shaders).toEqual(["depth", expect.stringMatching(/^nodeMaterial/)]);
    await page.close();
});
