// What a layer draws, against Babylon's own materials set to the look that it should give.
import { difference, expectMatch } from "../scenes/compare.js";
import { describeWithData, ENGINES } from "../support/index.js";
import { KINDS } from "./materials.js";
import { useLayerPage } from "./openLayerPage.js";

const { onBall } = useLayerPage({ loaders: true });

const PATCHES = [
    { at: 0.3, color: "#204" },
    { at: 0.5, color: "#fb6" },
    { at: 0.7, color: "#284" },
];
const FLOW = { flowMap: "made in the page" };
/** Options that do not interact share a picture, as each one compiles two shaders. */
const NOISES = {
    solid: { mapping: "solid", seed: 9, frequency: 1.5, octaves: 2.5, bump: 0.03, stretch: 3, axis: [1, 2, 0], vary: true },
    "solid, in the world": {
        mapping: "solid",
        anchor: "world",
        frequency: 0.7,
        octaves: 1,
        rampMode: "repeat",
        stripes: [0.5, 1, 0],
        time: 2,
    },
    uv: { mapping: "uv", frequency: 1.5, octaves: 2, tileSize: 64, ...FLOW, bump: 0.03, bumpRamp: PATCHES, contrast: 1.5 },
    projected: { mapping: "projected", frequency: 1, octaves: 2, tileSize: 64, shape: "ridged", stripes: [0.2, 0, 0], vertexColors: true },
};

describe.each(ENGINES)("on %s", (kind) => {
    test.each(Object.keys(KINDS))("a %s becomes what covers it, keeps its normal map, and is its own again after", async (name) => {
        const { own, covered, wanted, clear, disposed, source } = await onBall(
            kind,
            async ({ scene, ball, draw }, name) => {
                const [color, finish] = ["#e0b040", { roughness: 0.35, metallic: 0.5, emissive: "#000060" }];
                const material = (ball.material = Entry.createMaterial(scene, name));
                const own = await draw();
                const layer = AnisotropicNoise.addNoiseLayer(material, { octaves: 1, colors: Entry.ramp(color), ...finish });
                const covered = await draw();
                layer.set({ opacity: 0 });
                const clear = await draw();
                layer.dispose();
                const disposed = await draw();
                const source = ball.subMeshes[0].effect.fragmentSourceCode;
                ball.material = Entry.createMaterial(scene, name, { color, ...finish });
                return { own, covered, clear, disposed, source, wanted: await draw() };
            },
            name,
        );
        expectMatch(`${kind} ${name}`, covered, wanted, own, 2);
        expect(difference(clear, own)).toBeLessThan(0.2);
        expect(difference(disposed, own)).toBe(0);
        expect(source).toMatch(/normalW/);
        expect(source).not.toMatch(/noiseCoat|noiseSheet|u_noise/);
    });

    test.each(Object.keys(NOISES))("it is the noise that the blocks draw: %s", async (name) => {
        const { layer, blocks, own } = await onBall(
            kind,
            async ({ scene, ball, draw }, given) => {
                const flowMap = given.flowMap && Entry.createMap(scene, (x, y) => [40 + 25 * x, 220 - 20 * y, 128]);
                const options = { ...given, flowMap, roughness: 0.5, metallic: 0 };
                ball.scaling.set(1.1, 0.9, 1);
                ball.rotation.y = 1;
                ball.position.x = 0.1;
                const colors = Array.from({ length: 4 * ball.getTotalVertices() }, (_, i) => (i % 4 ? 1 : 0.4));
                if (given.vertexColors) ball.setVerticesData("color", colors);
                ball.material = Entry.createPlain(scene);
                ball.material.emissiveColor.setAll(0);
                const own = await draw();
                AnisotropicNoise.addNoiseLayer(ball.material, options);
                const layer = await draw();
                ball.material = await Entry.whenBuilt(AnisotropicNoise.createNoiseMaterial(scene, options));
                return { own, layer, blocks: await draw() };
            },
            { colors: PATCHES, ...NOISES[name] },
        );
        expectMatch(`${kind} ${name}`, layer, blocks, own, 2);
    });

    test("blends, cover, opacity and order follow their formulas", async () => {
        const { drawn } = await onBall(kind, async ({ scene, ball, draw }) => {
            const albedoColor = BABYLON.Color3.FromInts(60, 128, 200).toLinearSpace();
            const material = (ball.material = Object.assign(new BABYLON.PBRMaterial("own", scene), { unlit: true, albedoColor }));
            const add = (color, options) => AnisotropicNoise.addNoiseLayer(material, { octaves: 1, colors: Entry.ramp(color), ...options });
            const middle = async () => [...(await draw()).subarray(4 * (64 * 32 + 32)).slice(0, 3)];
            const layers = [
                add("#ff804080", { opacity: 0.5 }),
                add("#80c0ff", { blend: "multiply" }),
                add("#c04080", { blend: "overlay" }),
            ];
            const drawn = [await middle()];
            layers[0].moveTo(2);
            return { drawn: [...drawn, await middle()] };
        });
        const [toLinear, toGamma] = [(byte) => (byte / 255) ** 2.2, (light) => 255 * light ** (1 / 2.2)];
        const cover = (0.5 * 128) / 255;
        const mix = (under, c) => toGamma((1 - cover) * toLinear(under) + cover * toLinear([255, 128, 64][c]));
        const multiply = (under, c) => (under * [128, 192, 255][c]) / 255;
        const overlay = (under, c) => {
            const over = [192, 64, 128][c];
            return under < 127.5 ? (2 * under * over) / 255 : 255 - (2 * (255 - under) * (255 - over)) / 255;
        };
        for (const [i, steps] of [
            [mix, multiply, overlay],
            [multiply, overlay, mix],
        ].entries()) {
            const wanted = [60, 128, 200].map((own, c) => steps.reduce((under, step) => step(under, c), own));
            wanted.forEach((byte, c) => expect(Math.abs(drawn[i][c] - byte)).toBeLessThan(2));
        }
    });

    test("a far surface has the mean colour of a near one, and a stop that covers nothing does not tint it", async () => {
        const { near, far } = await onBall(kind, async ({ scene, ball, draw }) => {
            ball.material = Object.assign(new BABYLON.PBRMaterial("own", scene), { unlit: true, albedoColor: new BABYLON.Color3(0, 0, 1) });
            const colors = [0.5, 0.5].map((at, i) => ({ at, color: i ? "#f00" : "#0f00" }));
            const layer = AnisotropicNoise.addNoiseLayer(ball.material, { colors, octaves: 1, frequency: 4, contrast: 8, shift: -0.1 });
            const meanLight = async () => {
                const bytes = await draw();
                const inside = Array.from({ length: 36 * 36 }, (_, i) => 4 * (64 * (14 + Math.floor(i / 36)) + 14 + (i % 36)));
                return [0, 1, 2].map((c) => inside.reduce((sum, at) => sum + (bytes[at + c] / 255) ** 2.2, 0) / inside.length);
            };
            const near = await meanLight();
            layer.set({ frequency: 400 });
            return { near, far: await meanLight() };
        });
        // The share of a Gaussian that lies more than 0.6 deviations up.
        const COVER = 0.274;
        [COVER, 0, 1 - COVER].forEach((wanted, c) => {
            expect(Math.abs(far[c] - wanted)).toBeLessThan(0.02);
            expect(Math.abs(near[c] - wanted)).toBeLessThan(0.06);
        });
    });

    test("its bump adds to the normal map", async () => {
        const { slopes } = await onBall(kind, async ({ scene, ball, camera, sun, sky, draw }) => {
            // A white sheet under a light that grazes it along x: its brightness tells its slope.
            ball.dispose();
            sky.dispose();
            camera.position.y = 0;
            camera.setTarget(BABYLON.Vector3.Zero());
            Object.assign(sun, { direction: new BABYLON.Vector3(1, 0, 0.5).normalize(), intensity: 1 });
            const material = Object.assign(new BABYLON.StandardMaterial("own", scene), { specularColor: BABYLON.Color3.Black() });
            BABYLON.CreatePlane("sheet", { size: 3 }, scene).material = material;
            const maps = [0, 22].map((tilt) => Entry.createMap(scene, (x) => [128 + (x % 2 ? tilt : -tilt), 128, 255]));
            const layer = AnisotropicNoise.addNoiseLayer(material, { colors: Entry.ramp("#fff"), octaves: 1, frequency: 2, bump: 0.015 });
            const slopes = [];
            for (const [map, opacity] of [
                [0, 0],
                [1, 0],
                [0, 1],
                [1, 1],
            ]) {
                material.bumpTexture = maps[map];
                layer.set({ opacity });
                slopes.push((await draw()).filter((_, i) => i % 4 === 0 && i < 4 * 64 * 56));
            }
            return { slopes };
        });
        const [flat, mapped, bumped, both] = slopes;
        const size = (change) => Math.sqrt(flat.reduce((sum, _, i) => sum + change(i) ** 2, 0) / flat.length);
        const least = Math.min(
            size((i) => mapped[i] - flat[i]),
            size((i) => bumped[i] - flat[i]),
        );
        expect(least).toBeGreaterThan(10);
        expect(size((i) => both[i] - (mapped[i] + bumped[i] - flat[i]))).toBeLessThan(0.2 * least);
    });

    test.each(["texture", "vertexColor", "facing", "height"])("a mask by %s puts it on the upper half of the ball", async (by) => {
        const { own, masked, wanted } = await onBall(
            kind,
            async ({ scene, ball, draw }, by) => {
                const isUp = (height) => Number(height > 0);
                const heights = ball.getVerticesData("position").filter((_, i) => i % 3 === 1);
                ball.setVerticesData(
                    "color",
                    heights.flatMap((y) => [0, 0, 0, 0.5 + y / 2]),
                ).useVertexColors = false;
                ball.setVerticesData(
                    "uv2",
                    heights.flatMap((y) => [0.25 + y / 4, 0.5]),
                );
                const texture = Entry.createMap(scene, (x) => [0, 255 * isUp(x - 3.5), 0]);
                Object.assign(texture, { coordinatesIndex: 1, getTextureMatrix: () => BABYLON.Matrix.Scaling(2, 1, 1) });
                const fields = {
                    texture: { texture, channel: "g" },
                    vertexColor: { channel: "a" },
                    facing: { angle: Math.PI / 2 },
                    height: {},
                };
                const colors = [0.5, 0.5].map((at, i) => ({ at, color: i ? "#f80" : "#0000" }));
                ball.material = Entry.createPlain(scene);
                const own = await draw();
                const layer = AnisotropicNoise.addNoiseLayer(ball.material, {
                    colors,
                    octaves: 1,
                    mask: { by, softness: 0.01, ...fields[by] },
                });
                const masked = await draw();

                layer.dispose();
                const upper = ball.clone("upper");
                upper.material = Object.assign(ball.material.clone("upper"), {
                    albedoColor: BABYLON.Color3.FromHexString("#ff8800").toLinearSpace(),
                });
                upper.material.clipPlane = new BABYLON.Plane(0, -1, 0, 0);
                ball.material.clipPlane = new BABYLON.Plane(0, 1, 0, 0);
                return { own, masked, wanted: await draw() };
            },
            by,
        );
        // The reference's border is not filtered.
        expectMatch(`${kind} ${by}`, masked, wanted, own, 12);
    });

    test.each([
        ["plain shadow", "PBRMaterial, metallic"],
        ["cascaded shadow", "PBRMaterial, specular"],
        ["contact-hardening shadow", "StandardMaterial"],
        ["shadow of a point light", "OpenPBRMaterial"],
    ])("a cut takes the surface and its %s away, on a %s", async (shadow, name) => {
        const { whole, cut, clipped, healed } = await onBall(
            kind,
            async (stage, [shadow, name]) => {
                const { scene, ball, floor, camera, draw } = stage;
                camera.fov = 0.9;
                const [createLight, properties] = Entry.SHADOWS[shadow];
                Entry.createShadows(createLight(stage), properties).addShadowCaster(ball);
                floor.receiveShadows = true;
                floor.material.diffuseColor.setAll(0.6);
                ball.material = Object.assign(Entry.createPlain(scene, name), { needDepthPrePass: true });
                const whole = await draw();
                const mask = { by: "height", level: -0.3, softness: 0, strength: 50 };
                const layer = AnisotropicNoise.addNoiseLayer(ball.material, { colors: Entry.ramp("#0000"), octaves: 1, cut: 0.5, mask });
                const cut = await draw();
                layer.dispose();
                const healed = await draw();
                ball.material.clipPlane = new BABYLON.Plane(0, 1, 0, 0.3);
                return { whole, cut, healed, clipped: await draw() };
            },
            [shadow, name],
        );
        expectMatch(`${kind} ${shadow}`, cut, clipped, whole);
        expect(difference(healed, whole)).toBe(0);
    });

    describeWithData("a loaded model", () => {
        test("takes four layers with masks beside all its maps, an environment, fog and a cascaded shadow", async () => {
            const { pictures, maps } = await onBall(kind, async (stage) => {
                const { scene, ball, sun, draw } = stage;
                ball.dispose();
                const { meshes } = await BABYLON.ImportMeshAsync("/data/textured/BoomBox.glb", scene);
                meshes[0].scaling.scaleInPlace(100);
                Entry.addEnvironment(stage);
                Object.assign(scene, { fogMode: BABYLON.Scene.FOGMODE_EXP, fogDensity: 0.02 });
                Entry.createShadows(sun, { numCascades: 2 }).addShadowCaster(meshes[0]);
                const { material } = Object.assign(meshes[1], { receiveShadows: true });
                const layers = ["worn-edges", "rust", "moss", "snow"].map((preset) => {
                    return AnisotropicNoise.addNoiseLayer(material, { preset, octaves: 2, opacity: 0 });
                });
                const pictures = [await draw()];
                for (const layer of layers.slice(1)) {
                    layer.set({ opacity: 1 });
                    pictures.push(await draw());
                }
                return { pictures, maps: material.getActiveTextures().length };
            });
            expect(maps).toBeGreaterThanOrEqual(5);
            for (const [i, picture] of pictures.slice(1).entries()) expect(difference(picture, pictures[i])).toBeGreaterThan(5);
        });
    });
});
