// Settings under which Babylon does less than usual, or with fewer bits.
import { channel, deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/runtime/page.js" })));

const stops = (...colors) => colors.map((color, i) => ({ at: i / (colors.length - 1), color }));
/** Each is a change from the one before. */
const STEPS = [
    { colors: stops("#f00", "#0f0", "#00f"), octaves: 1 },
    { colors: stops("#000", "#ff0"), octaves: 1 },
    { colors: stops("#00f", "#fff", "#f00"), octaves: 1 },
    { colors: stops("#fff", "#000", "#0ff"), octaves: 1 },
    { colors: stops("#fff", "#000", "#0ff"), octaves: 3 },
];

test.each([
    ["webgl2", "a frozen material"],
    ["webgl2", "intermediate priority"],
    ["webgl2", "aggressive priority"],
    ["webgpu", "frozen active meshes"],
    ["webgpu", "a snapshot"],
    ["webgpu", "a snapshot of a frozen material"],
])("on %s, new stops and octaves show under %s", async (kind, shortcut) => {
    const { wanted, drawn, errors } = await page.evaluate(
        ([kind, shortcut, steps]) =>
            Entry.onOwnEngine(kind, {}, async (engine) => {
                const common = { lit: false, persistence: 1 };
                const wanted = [];
                for (const step of steps) {
                    const { scene } = Entry.createBallScene(engine, { ...common, ...step });
                    wanted.push(await Entry.drawReady(scene));
                    scene.dispose();
                }
                const { scene, material } = Entry.createBallScene(engine, { ...common, ...steps[0] });
                await Entry.drawReady(scene);
                if (shortcut.includes("frozen material")) material.freeze();
                if (shortcut.includes("priority")) scene.performancePriority = shortcut.includes("aggressive") ? 2 : 1;
                if (shortcut.includes("active meshes")) await new Promise((resolve) => scene.freezeActiveMeshes(false, resolve));
                if (shortcut.includes("snapshot")) engine.snapshotRendering = true;
                const drawn = [];
                for (const [i, { colors, octaves }] of steps.entries()) {
                    material.getBlockByName("ColorLUT").colors = colors;
                    material.getBlockByName("octaves").value = octaves;
                    await Entry.drawUntil(scene, (pixels) => Entry.difference(pixels, wanted[i]) < 1);
                    // It must also last, once a snapshot is played back.
                    let frames = 0;
                    drawn.push(await Entry.drawUntil(scene, () => ++frames > 3));
                }
                return { wanted, drawn };
            }),
        [kind, shortcut, STEPS],
    );
    expect(errors).toEqual([]);
    for (const [i, picture] of wanted.entries()) {
        if (i > 0) expect(rmsDifference(picture, wanted[i - 1])).toBeGreaterThan(10);
        expect(rmsDifference(drawn[i], picture)).toBeLessThan(1);
    }
});

test("a frozen material is not ready until it shows its new ramp", async () => {
    const [wanted, drawn] = await page.evaluate(async ([before, after]) => {
        const draw = (options, adjust) => Entry.drawFlat("webgl2", { tileSize: 64, ...options }, { pixels: 16, adjust });
        const adjust = async (material) => {
            material.freeze();
            await Entry.readNoise(material.getScene(), 16);
            material.getBlockByName("ColorLUT").colors = after.colors;
        };
        return [await draw(after), await draw(before, adjust)];
    }, STEPS);
    expect(deviation(wanted.n)).toBeGreaterThan(0.5);
    expect(rmsDifference(drawn.n, wanted.n)).toBeLessThan(0.001);
});

const drawBall = (kind, engineOptions, options, x = 0) =>
    page.evaluate(
        ([kind, engineOptions, options, x]) =>
            Entry.onOwnEngine(kind, engineOptions, async (engine) => {
                const { scene, ball } = Entry.createBallScene(engine, options.noise, new BABYLON.Vector3(x, x / 2, -x));
                if (options.bare) ball.removeVerticesData("normal");
                if (options.instance) {
                    ball.createInstance("instance").position = ball.position.clone();
                    ball.isVisible = false;
                }
                return { data: await Entry.drawReady(scene) };
            }),
        [kind, engineOptions, options, x],
    );

describe.each(ENGINES)("on %s", (kind) => {
    test.each([
        { noise: { bump: 0.05, octaves: 2 }, bare: true },
        { noise: { bump: 0.05, octaves: 2, mapping: "uv", filterStage: "vertex", frequency: 4 }, instance: true },
    ])("a floating origin leaves %j as it is, a million units out", async (options) => {
        const [near, far] = [await drawBall(kind, {}, options), await drawBall(kind, { useLargeWorldRendering: true }, options, 1e6)];
        expect(deviation(channel(near))).toBeGreaterThan(10);
        expect(rmsDifference(far.data, near.data)).toBeLessThan(1);
    });
});

test("useHighPrecisionFloats: false leaves the picture as it is", async () => {
    const options = { noise: { bump: 0.03, frequency: 4, time: 100 } };
    const [high, low] = [await drawBall("webgl2", {}, options), await drawBall("webgl2", { useHighPrecisionFloats: false }, options)];
    expect(deviation(channel(high))).toBeGreaterThan(10);
    expect(rmsDifference(low.data, high.data)).toBeLessThan(0.5);
});

test.each([false, true])("every material renders on a server, with no texture of ours (with a canvas: %s)", async (hasCanvas) => {
    const { drawn, names, raw } = await page.evaluate(async (hasCanvas) => {
        const engine = new BABYLON.NullEngine({
            renderWidth: 8,
            renderHeight: 8,
            renderingCanvas: hasCanvas ? document.createElement("canvas") : undefined,
        });
        const { scene, ball } = Entry.createBallScene(engine, { deformation: "adaptive", warp: 0.1, bump: 0.1, orientations: 8 });
        const names = AnisotropicNoise.NOISE_PRESETS.map(({ name }) => name);
        const materials = [ball.material, ...names.map((name) => AnisotropicNoise.createPresetMaterial(scene, name))];
        let drawn = 0;
        for (const material of materials) {
            ball.material = material;
            material.onBindObservable.addOnce(() => drawn++);
            await Harness.whenReady(scene);
            scene.render();
        }
        const raw = engine.getLoadedTexturesCache().filter(({ source }) => source === BABYLON.InternalTextureSource.Raw).length;
        engine.dispose();
        return { drawn, names, raw };
    }, hasCanvas);
    expect([drawn, raw]).toEqual([names.length + 1, 0]);
});
