import { describeWithData, openPage, pictureDifference } from "../../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/bake/page.ts", loaders: true })));

/** The RMS difference from the live material, in colour from 0 to 1, over the mesh's pixels. */
async function roundTrip(engine, mesh, { options, preset, rightHanded, ...settings }) {
    const { live, baked, smooth, overlap } = await page.evaluate(
        ([engine, name, options, preset, rightHanded, settings]) =>
            Entry.inScene(engine, async (scene) => {
                if (rightHanded) Entry.makeRightHanded(scene);
                const mesh = await Entry.MESHES[name](scene);
                const look = { frequency: 3, octaves: 2, bump: 0.02, colors: Entry.COLORS, lit: settings.lit, ...options };
                mesh.material = preset
                    ? AnisotropicNoise.createPresetMaterial(scene, preset, { scale: 6 })
                    : AnisotropicNoise.createNoiseMaterial(scene, look);
                // Both are then point samples. A baked map, read without mipmaps, would alias where the live noise fades.
                for (const input of mesh.material.getInputBlocks()) if (input.name.endsWith("filterWidth")) input.value = 0;
                return Entry.drawLiveAndBaked(mesh, settings);
            }),
        [engine, mesh, options, preset, rightHanded, { lit: true, ...settings }],
    );
    const onMesh = (pixels) => pixels.filter((_, i) => i % 4 < 3 && live[i | 3] > 0);
    expect(onMesh(live).length).toBeGreaterThan(live.length / 10);
    expect(overlap).toBeLessThan(0.02);
    const [error, withoutNormals] = [baked, smooth].map((pixels) => pixels && pictureDifference(onMesh(live), onMesh(pixels)));
    if (process.env.NOISE_FIGURES) process.stdout.write(`${expect.getState().currentTestName}: ${error} ${withoutNormals}\n`);
    // Else the normal map would be on no trial.
    if (smooth) expect(error).toBeLessThan(withoutNormals / 3);
    return error;
}

describe("baked maps, saved as PNG and put on Babylon's PBRMaterial, match the live material", () => {
    test.each([
        ["unlit, with uv mapping", "webgl2", "sphere", { lit: false, options: { mapping: "uv" } }],
        ["on a scaled sphere, projected", "webgpu", "sphere", {}],
        ["in a right-handed scene", "webgl2", "sphere", { rightHanded: true }],
        ["with mirrored UVs and no normals", "webgl2", "mirroredBarePlane", { gltf: true }],
        ["for a preset with chained bumps", "webgl2", "plane", { preset: "leather" }],
    ])("%s (%s)", async (_, engine, mesh, settings) => expect(await roundTrip(engine, mesh, settings)).toBeLessThan(0.02));
});

describeWithData("baked maps match on a real atlas", () => {
    test.each([
        ["avocado", "which has tangents", "webgpu", { gltf: true }],
        ["spot", "whose islands hang over the edge", "webgl2", { view: [1, 0.2, 0.3] }],
        ["fox", "which is skinned", "webgl2", { gltf: true, view: [1, 0.2, 0.3] }],
    ])("%s, %s (%s)", async (mesh, _, engine, settings) => expect(await roundTrip(engine, mesh, settings)).toBeLessThan(0.03));
});
