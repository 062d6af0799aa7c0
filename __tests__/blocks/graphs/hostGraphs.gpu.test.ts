import { createNoiseSampler } from "../../../src/index.js";
import { channel, describeWithData, deviation, ENGINES, openPage, pictureDifference } from "../../support/index.js";

const SIZE = 64;
let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/blocks/graphs/hostGraphs.page.ts" });
});
afterEach(() => expect([...page.errors.splice(0), ...page.blocked.splice(0)]).toEqual([]));

/** Draws a graph on a sphere: as it is, then with our noise at two seeds. The noise replaces each CloudBlock, or else scales the colour. */
async function drawWithNoise([kind, file, size]) {
    const engine = await Harness.createEngine(kind, { width: size });
    const { scene, plane } = Harness.createFlatScene(engine, 2);
    plane.dispose();
    new BABYLON.HemisphericLight("light", new BABYLON.Vector3(0, 1, -1), scene);
    const material = await AnisotropicNoise.loadNoiseGraph(await (await fetch(`/data/graphs/${file}`)).arrayBuffer(), scene);
    const sphere = Object.assign(BABYLON.CreateSphere("sphere", { diameter: 2, segments: 12 }, scene), { material });
    // One of the graphs reads tangents, and in WGSL Babylon cannot do without them.
    sphere.setVerticesData("tangent", Array.from({ length: sphere.getTotalVertices() }, () => [1, 0, 0, 1]).flat());
    // These graphs come without their textures.
    const grey = BABYLON.RawTexture.CreateRGBATexture(new Uint8Array([128, 128, 255, 255]), 1, 1, scene);
    for (const block of material.attachedBlocks) if (block instanceof BABYLON.TextureBlock) block.texture ??= grey;
    for (const input of material.getInputBlocks()) input.animationType = BABYLON.AnimatedInputBlockTypes.None;
    const draw = () => Entry.rebuild(material).then(() => Harness.renderPixels(scene, { halfFloat: true }));
    const plain = await draw();

    const clouds = material.attachedBlocks.filter((block) => block instanceof BABYLON.CloudBlock);
    const sums = clouds.map((cloud, i) => {
        const sum = Entry.createNoise(i);
        Entry.replace(cloud.output, sum.output);
        return sum;
    });
    if (clouds.length === 0) {
        const { rgb, rgba } = material._fragmentOutputNodes[0];
        const colour = (rgba.isConnected ? rgba : rgb).connectedPoint;
        const scale = new BABYLON.ScaleBlock("scale by noise");
        const target = rgba.isConnected ? rgba : rgb;
        sums.push(Entry.createNoise(0));
        colour.disconnectFrom(target);
        colour.connectTo(scale.input);
        sums[0].output.connectTo(scale.factor);
        scale.output.connectTo(target);
    }
    const noisy = await draw();
    for (const sum of sums) sum.subbands.sourceBlock.seed += 10;
    const reseeded = await draw();
    engine.dispose();
    return { plain, noisy, reseeded, clouds: clouds.length };
}

describeWithData("our noise in other people's graphs", () => {
    test.each([
        ["planetShaderGreybox.json", 4],
        ["planetLightingShader.json", 0],
        ["projectileUVShader.json", 0],
    ])("%s draws with it, and alike on both engines", async (file, clouds) => {
        const drawn = [];
        for (const kind of ENGINES) drawn.push(await page.evaluate(drawWithNoise, [kind, file, SIZE]));
        for (const { plain, noisy, reseeded, ...rest } of drawn) {
            expect(rest).toEqual({ clouds });
            expect(noisy.data.every(Number.isFinite)).toBe(true);
            expect(pictureDifference(noisy.data, plain.data)).toBeGreaterThan(0.02);
            expect(pictureDifference(noisy.data, reseeded.data)).toBeGreaterThan(0.02);
        }
        expect(pictureDifference(drawn[0].noisy.data, drawn[1].noisy.data)).toBeLessThan(0.005);
    });
});

/** Draws unfiltered noise in a mode without a mesh. */
async function drawWithoutMesh([kind, mode, size]) {
    const engine = await Harness.createEngine(kind, { width: size });
    const { scene, camera } = Harness.createFlatScene(engine);
    const material = new BABYLON.NodeMaterial(mode, scene, { shaderLanguage: Number(engine.isWebGPU) });
    // Babylon's default post-process graph would download a picture.
    material.setToDefaultProceduralTexture();
    material.mode = BABYLON.NodeMaterialModes[mode];
    const sum = Entry.createNoise(6);
    sum.filterWeights.sourceBlock.filter = "none";
    const output = material._fragmentOutputNodes[0];
    for (const input of output.inputs) input.connectedPoint?.disconnectFrom(input);
    sum.output.connectTo(output.rgb);
    await Entry.rebuild(material);

    let pixels;
    if (mode === "PostProcess") {
        const effect = material.createPostProcess(camera, 1, undefined, engine, false, BABYLON.Constants.TEXTURETYPE_HALF_FLOAT);
        // The first frame only starts the effect's compilation.
        await Harness.renderPixels(scene, { halfFloat: true });
        while (!effect.isReady()) await new Promise((resolve) => setTimeout(resolve, 10));
        pixels = await Harness.renderPixels(scene, { halfFloat: true });
    } else {
        const texture = material.createProceduralTexture(size, scene);
        await new Promise((resolve) => texture.executeWhenReady(resolve));
        await Harness.renderPixels(scene);
        await Harness.renderPixels(scene);
        pixels = { data: Float32Array.from(await texture.readPixels(), (byte) => byte / 255) };
    }
    engine.dispose();
    return pixels;
}

describe.each(ENGINES)("without a mesh, on %s", (kind) => {
    test.each(["ProceduralTexture", "PostProcess"])("the %s mode shows the CPU's noise over the unit square", async (mode) => {
        const sampler = createNoiseSampler({ seed: 6 });
        const centre = (index) => (index + 0.5) / SIZE;
        const expected = Array.from(
            { length: SIZE * SIZE },
            (_, i) => 0.5 + sampler.value(centre(i % SIZE), centre(Math.floor(i / SIZE))) / 6,
        );
        const drawn = channel(await page.evaluate(drawWithoutMesh, [kind, mode, SIZE]));
        expect(deviation(drawn)).toBeGreaterThan(0.12);
        expect(6 * pictureDifference(drawn, expected)).toBeLessThan(0.03);
    });
});
