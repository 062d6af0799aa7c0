import { deviation, ENGINES, openPage, pictureDifference } from "../support/index.js";
import { figure } from "./figure.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

const COLORS = [
    { at: 0.7, color: "#ff8040" },
    { at: 0.1, color: "#102030" },
    { at: 0.4, color: "#a0a0a0" },
];
const SHARED = {
    frequency: 3,
    seed: 77,
    orientations: 8,
    tileSize: 128,
    filterWidth: 0.9,
    filterPoints: 3,
    stretch: 2,
    angle: 0.6,
    colors: COLORS,
};
/** Between them, every option is away from its default. */
const UNUSUAL = {
    solid: {
        mapping: "solid",
        anchor: "world",
        axis: [0, 1, 1],
        interpolation: "smooth",
        lit: false,
        time: 1,
        drift: [0, 0, 1],
        colors: COLORS,
    },
    cells: { basis: "cellular", cells: "edges", jitter: 0.6, octaves: 1, lit: false, colors: COLORS },
    spots: { basis: "spots", density: 1.2, spotSize: 0.9, octaves: 2, time: 0.4, flow: 1, lit: false },
    varied: { vary: true, lit: false, octaves: 2 },
    lit: {
        ...SHARED,
        ...{ octaves: 2.5, persistence: 0.7, lacunarity: 2.4, shape: "ridged", tiling: "wang", mapping: "projected", units: "object" },
        ...{ filter: "isotropic", time: 3, speed: 2, loop: 4, drift: [0.1, 0.2], warp: 0.02, warpFrequency: 0.7, rampMode: "repeat" },
        ...{
            contrast: 1.4,
            stripes: [1, 0.5, 0],
            bump: 0.01,
            bumpRamp: COLORS,
            roughness: 0.4,
            metallic: 0.2,
            displacement: 0.01,
            spacing: 0.1,
        },
    },
    unlit: {
        ...SHARED,
        ...{
            spectrum: [
                [1, 0, 2, 1],
                [0.5, 1, 0, 0],
            ],
            tiling: "stochastic",
            period: 0.8,
            mapping: "uv",
            uvSet: 2,
            deformation: "adaptive",
        },
        ...{
            compensation: "least-squares",
            filterStage: "vertex",
            filterRamp: false,
            clock: true,
            speed: 0,
            lit: false,
            vertexColors: true,
        },
    },
};

test("the options above leave none at its default, but for the flow map", async () => {
    const atDefault = await page.evaluate((sets) => {
        const { NOISE_OPTIONS, resolveNoiseOptions } = AnisotropicNoise;
        const [defaults, ...resolved] = [{}, ...sets].map((options) => resolveNoiseOptions(options));
        const isDefault = (name, i) => !(name in sets[i]) || JSON.stringify(resolved[i][name]) === JSON.stringify(defaults[name]);
        return Object.keys(NOISE_OPTIONS).filter((name) => sets.every((_, i) => isDefault(name, i)));
    }, Object.values(UNUSUAL));
    expect(atDefault).toEqual(["flowMap", "flowSpace"]);
});

test.each(Object.keys(UNUSUAL))("Parse, clone, generateCode and WebGPU all give the pixels of the %s graph", async (name) => {
    const { original, ...copies } = await page.evaluate(async (options) => {
        const draw = (kind, copiers) =>
            Entry.inScene(kind, async (scene) => {
                const mesh = Entry.createGrid(scene, (u, v) => [u * (1.5 - 0.5 * v), v, 0], 8);
                mesh.setVerticesData(
                    "uv2",
                    Array.from(mesh.getVerticesData("uv"), (value) => 2 * value),
                );
                new BABYLON.HemisphericLight("light", new BABYLON.Vector3(0.3, 1, -1), scene);
                Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                const material = AnisotropicNoise.createNoiseMaterial(scene, options);
                const images = {};
                for (const [name, copy] of Object.entries(copiers)) {
                    mesh.material = copy(material, scene);
                    images[name] = (await Entry.readNoise(scene, 64)).n;
                }
                return images;
            });
        return {
            ...(await draw("webgpu", { webgpu: (material) => material })),
            ...(await draw("webgl2", {
                original: (material) => material,
                parsed: (material, scene) => BABYLON.NodeMaterial.Parse(JSON.parse(JSON.stringify(material.serialize())), scene),
                cloned: (material) => material.clone("clone"),
                generated: (material) => new Function(`${material.generateCode()}; return nodeMaterial;`)(),
            })),
        };
    }, UNUSUAL[name]);
    expect(deviation(original)).toBeGreaterThan(0.2);
    expect(figure(`WebGPU from WebGL2, ${name}`, pictureDifference(original, copies.webgpu))).toBeLessThan(0.03);
    for (const way of ["parsed", "cloned", "generated"])
        expect([way, pictureDifference(original, copies[way])]).toEqual([way, expect.closeTo(0, 4)]);
});

test.each(ENGINES)("missing connections fail the build, and say what to connect, on %s", async (kind) => {
    const errors = await page.evaluate(
        (kind) =>
            Entry.inScene(kind, async (scene) => {
                const errors = [];
                for (const [name, port] of [
                    ["OctaveSum", "subbands"],
                    ["ColorLUT", "input"],
                ]) {
                    const material = Entry.cover(scene, {});
                    await Entry.rebuild(material);
                    const input = material.getBlockByName(name)[port];
                    const failure = new Promise((resolve) => material.onBuildErrorObservable.add(resolve));
                    await Entry.whenBuilt(material);
                    input.connectedPoint.disconnectFrom(input);
                    material.build();
                    errors.push(await failure);
                }
                return errors;
            }),
        kind,
    );
    expect(errors).toEqual([
        expect.stringMatching(/Connect .* SubbandSample .*"subbands"/),
        expect.stringMatching(/Connect .* OctaveSum .*"input"/),
    ]);
});

test("a property refuses a bad value by name, and keeps the old one", async () => {
    const result = await page.evaluate(() => {
        const block = Object.assign(new AnisotropicNoise.SubbandSampleBlock(), { tiling: "wang" });
        try {
            block.tiling = "penrose";
        } catch (error) {
            return [error.message, block.tiling];
        }
    });
    expect(result).toEqual([expect.stringMatching(/"tiling" is "penrose".*"periodic", "wang", "stochastic"/), "wang"]);
});

describe("toStockGraph", () => {
    let bare;
    beforeAll(async () => (bare = await openPage({ noise: false })));

    // The same scene in both pages: a plane three units wide with UVs 0 to 1, so that the export has a scale to carry.
    async function drawPlane([options, graph]) {
        const scene = new BABYLON.Scene((globalThis.engine ??= await Harness.createEngine("webgl2")));
        new BABYLON.FreeCamera("camera", new BABYLON.Vector3(0, 0, -3), scene);
        new BABYLON.HemisphericLight("light", new BABYLON.Vector3(0.3, 1, -1), scene);
        const plane = BABYLON.CreatePlane("plane", { size: 3 }, scene);
        plane.setVerticesData("uv2", plane.getVerticesData("uv"));
        plane.material = graph
            ? BABYLON.NodeMaterial.Parse(JSON.parse(graph), scene)
            : AnisotropicNoise.createNoiseMaterial(scene, options);
        const exported = graph ?? JSON.stringify(await AnisotropicNoise.toStockGraph(plane.material));
        const { data } = await Harness.renderPixels(scene, { width: 96 });
        scene.dispose();
        return { exported, red: data.filter((_, i) => i % 4 === 0) };
    }

    // The export refuses `vary`, which __tests__/solid shows.
    test.each([["default", { lit: false }], ...Object.entries(UNUSUAL).filter(([, { vary }]) => !vary)])(
        "the %s graph draws the same without our package",
        async (name, options) => {
            const live = await page.evaluate(drawPlane, [options]);
            const stock = await bare.evaluate(drawPlane, [options, live.exported]);
            expect(JSON.parse(live.exported).blocks.filter((block) => "formatVersion" in block)).toEqual([]);
            expect(figure(`stock export, ${name}`, pictureDifference(live.red, stock.red) / deviation(live.red))).toBeLessThan(0.05);
            expect([...bare.errors, ...bare.blocked]).toEqual([]);
        },
    );
});

test("elbows and teleports leave the picture as it is", async () => {
    const [direct, tidied] = await page.evaluate(async () => {
        const adjust = (material) => {
            const reroute = (port, entry, exit) => {
                port.connectedPoint.disconnectFrom(port).connectTo(entry.input);
                exit.output.connectTo(port);
            };
            const [entry, exit] = [new BABYLON.NodeMaterialTeleportInBlock("in"), new BABYLON.NodeMaterialTeleportOutBlock("out")];
            entry.attachToEndpoint(exit);
            reroute(material.getBlockByName("DistortionWeights").stretch, entry, exit);
            const elbow = new BABYLON.ElbowBlock("elbow");
            reroute(material.getBlockByName("SubbandSample").warpU, elbow, elbow);
            return Entry.rebuild(material);
        };
        const options = { stretch: 3, warp: 0.1, frequency: 20 };
        return [(await Entry.drawFlat("webgl2", options)).n, (await Entry.drawFlat("webgl2", options, { adjust })).n];
    });
    expect(pictureDifference(direct, tidied)).toBeLessThan(1e-4);
});
