import fs from "node:fs";
import path from "node:path";
import { deviation, ENGINES, mean, openPage, pictureDifference, requirePicture, rmsDifference, ROOT } from "../support/index.js";

const NAMES = [
    ..."marble wood brushed-metal granite terrain flames water clouds leather rust fabric sand".split(" "),
    ..."cracked-mud cobblestones reptile-skin hammered-metal lava smoke".split(" "),
];
const ANIMATED = ["flames", "water", "clouds", "lava", "smoke"];
const UNLIT = ["flames", "clouds", "smoke"];

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/presets/page.js" });
});

/** How much neighbouring pixels differ: detail, which smooth shading lacks. */
const detail = (image) => rmsDifference(image.subarray(1), image.subarray(0, -1));

describe.each(NAMES)("%s", (name) => {
    let ball;
    beforeAll(async () => {
        ball = await page.evaluate(
            (name) =>
                Entry.withPreset("webgl2", name, { scale: 4 }, async (draw, material, mesh) => {
                    const image = await draw();
                    const knobs = [];
                    for (const knob of Entry.knobsOf(material)) {
                        const { name, value, min, max } = knob;
                        knob.value = typeof value === "number" ? max : new BABYLON.Color3(1, 1, 0);
                        const sameName = material.attachedBlocks.filter((block) => block.name === name).length;
                        knobs.push({ name, sameName, inRange: !(value < min || value > max), image: await draw() });
                        knob.value = value;
                    }
                    mesh.material = material.clone("copy");
                    const clone = await draw();
                    Object.assign(mesh.getScene(), {
                        animationsEnabled: true,
                        useConstantAnimationDeltaTime: true,
                        animationTimeScale: 200,
                    });
                    const later = await draw();
                    mesh.getScene().animationsEnabled = false;
                    Entry.setFilterWidth(mesh.material, 64);
                    return { image, knobs, clone, later, plain: await draw() };
                }),
            name,
        );
    });

    // The released pictures hold WebGPU to the same look.
    test("draws a pattern on a mesh without UVs", () => {
        expect(mean(ball.image)).toBeGreaterThan(0.05);
        // A filter wider than the picture leaves only the shading.
        expect(rmsDifference(requirePicture(ball.later), ball.plain)).toBeGreaterThan(0.005);
    });

    test("has knobs of their own names, each of which changes the picture", () => {
        expect(ball.knobs.length).toBeGreaterThan(1);
        // Speed shows only as time passes.
        const dead = ball.knobs.filter(({ name, image }) => name !== "speed" && !(pictureDifference(image, ball.image) > 1e-4));
        expect(dead.map(({ name }) => name)).toEqual([]);
        expect(ball.knobs.filter(({ sameName, inRange }) => sameName !== 1 || !inRange).map(({ name }) => name)).toEqual([]);
    });

    test("survives a clone, and moves only if it is animated", () => {
        expect(pictureDifference(ball.clone, ball.image)).toBeLessThan(1e-4);
        expect(pictureDifference(ball.later, ball.clone) > 0.005).toBe(ANIMATED.includes(name));
    });

    test("is smooth at a distance, and as bright as when supersampled", async () => {
        const { filtered, aliased, fine } = await page.evaluate(
            (name) =>
                Entry.withPreset("webgl2", name, { shape: "floor" }, async (draw, material, mesh) => {
                    // With nothing to reflect, a polished metal is nearly black. docs/presets.md has its error under a lamp alone.
                    if (name === "hammered-metal") {
                        const scene = mesh.getScene();
                        scene.environmentTexture = BABYLON.CubeTexture.CreateFromPrefilteredData("/playground/stage/lighting.env", scene);
                    }
                    const filtered = await draw(32);
                    Entry.setFilterWidth(material, 0);
                    return { filtered, aliased: await draw(32), fine: await draw(128) };
                }),
            name,
        );
        // Lit pixels are averaged as light.
        const gamma = UNLIT.includes(name) ? 1 : 2.2;
        const brightness = (image) => mean(image.map((value) => value ** gamma)) ** (1 / gamma);
        if (process.env.NOISE_PRESET_LOG) console.log(name, brightness(filtered) / brightness(fine), detail(filtered) / detail(aliased));
        expect(Math.abs(brightness(filtered) / brightness(fine) - 1)).toBeLessThan(0.1);
        expect(detail(filtered)).toBeLessThan(0.25 * detail(aliased));
    });
});

test("the list names and describes every preset", async () => {
    const presets = await page.evaluate(() => AnisotropicNoise.NOISE_PRESETS);
    expect(presets.map(({ name }) => name)).toEqual(NAMES);
    for (const { name, description } of presets) {
        expect(description).toMatch(/\w+ \w+/);
        expect(fs.existsSync(path.join(ROOT, "playground/thumbnails", `${name}.jpg`))).toBe(true);
    }
});

test("metal reflects the environment alike on both engines", async () => {
    const images = [];
    for (const kind of ENGINES) {
        const drawn = page.evaluate(
            (kind) =>
                Entry.withPreset(kind, "brushed-metal", {}, (draw, _, mesh) => {
                    const scene = mesh.getScene();
                    for (const light of scene.lights) light.intensity = 0;
                    scene.environmentTexture = BABYLON.CubeTexture.CreateFromPrefilteredData("/playground/stage/lighting.env", scene);
                    return draw();
                }),
            kind,
        );
        images.push(await drawn);
    }
    expect(mean(images[0])).toBeGreaterThan(0.2);
    expect(pictureDifference(images[0], images[1])).toBeLessThan(0.03 * deviation(images[0]));
});

// Between them: anisotropy, sheen, a period, stripes, a warp, drift and transparency.
test.each(["brushed-metal", "fabric", "flames"])("%s draws the same as a stock graph", async (name) => {
    const { live, stock } = await page.evaluate(
        (name) =>
            Entry.withPreset("webgl2", name, { shape: "wall" }, async (draw, material, mesh) => {
                const live = await draw();
                const copy = (mesh.material = BABYLON.NodeMaterial.Parse(await AnisotropicNoise.toStockGraph(material), mesh.getScene()));
                // The stock graph's clock is the wall's.
                for (const block of copy.getInputBlocks()) if (block.animationType) Object.assign(block, { animationType: 0, value: 0 });
                return { live, stock: await draw() };
            }),
        name,
    );
    expect(pictureDifference(live, stock)).toBeLessThan(0.05 * deviation(live));
});

test("scale sizes the whole look, a mesh's own scaling does not, and seed picks another pattern", async () => {
    const drawWood = (options, size, scaling) =>
        page.evaluate(
            ([options, size, scaling]) =>
                Entry.withPreset("webgl2", "wood", { shape: "wall", ...options }, (draw, _, mesh) => {
                    mesh.bakeTransformIntoVertices(BABYLON.Matrix.Scaling(size / scaling, size / scaling, size / scaling));
                    mesh.scaling.setAll(scaling);
                    mesh.getScene().activeCamera.position.scaleInPlace(size);
                    return draw();
                }),
            [options, size, scaling],
        );
    const plain = await drawWood({}, 1, 1);
    expect(pictureDifference(await drawWood({ scale: 10 }, 10, 0.01), plain)).toBeLessThan(0.03 * deviation(plain));
    expect(pictureDifference(await drawWood({ seed: 2 }, 1, 1), plain)).toBeGreaterThan(0.5 * deviation(plain));
});

test.each([
    ["plastic", {}, /Unknown preset "plastic".*marble, wood/],
    ["toString", {}, /Unknown preset "toString"/],
    ["wood", { scale: 0 }, /"scale" is 0.*0.001 to 10000/],
    ["wood", { seed: 1.5 }, /"seed" is 1.5/],
    ["wood", { size: 2 }, /"size".*scale, seed/],
    ["wood", null, /options are null/],
])("%s with %j is refused, and leaves nothing in the scene", async (name, options, message) => {
    const refusal = await page.evaluate(
        ([name, options]) => {
            const scene = new BABYLON.Scene(new BABYLON.NullEngine());
            try {
                AnisotropicNoise.createPresetMaterial(scene, name, options);
            } catch (error) {
                return { message: error.message, materials: scene.materials.length };
            } finally {
                scene.getEngine().dispose();
            }
        },
        [name, options],
    );
    expect(refusal).toEqual({ message: expect.stringMatching(message), materials: 0 });
});
