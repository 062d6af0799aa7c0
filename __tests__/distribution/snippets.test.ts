import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { channel, deviation, getSession, openPage, pictureDifference, ROOT } from "../support/index.js";
import { node } from "./commands.js";
import { INSTALL_TIMEOUT, installFromGit } from "./install.js";

const FOLDER = path.join(ROOT, "playground/snippets");
const SERVE = path.join(ROOT, "scripts/serveBundle.js");
const ADDRESS = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js";
const NAMES = fs.readdirSync(FOLDER).map((file) => path.basename(file, ".js"));
const ANIMATED = ["flames", "warpedTexture"];
/** Those that pick a shader language or wire blocks themselves. */
const ON_WEBGPU = ["fiveBlocks", "warpedTexture"];

let dist, bundleServer, address, page;

// As in the Playground: the page has only Babylon, and a snippet loads the bundle from another origin.
beforeAll(async () => {
    dist = path.join((await installFromGit()).folder, "dist");
    bundleServer = spawn(process.execPath, [SERVE, "0", dist]);
    address = String(await once(bundleServer.stdout, "data")).trim();
    const { server } = await getSession();
    for (const name of NAMES) {
        const source = fs.readFileSync(path.join(FOLDER, `${name}.js`), "utf8");
        expect(source).toContain(ADDRESS);
        server.files.set(`/snippet/${name}.js`, source.replace(ADDRESS, address));
    }
    page = await openPage({ noise: false });
    await page.evaluate(() => {
        const engines = {};
        window.runSnippet = async (name, kind = "webgl2") => {
            window.scene?.dispose();
            window.engine = engines[kind] ??= await Harness.createEngine(kind, { width: 160, height: 100 });
            window.canvas = engine.getRenderingCanvas();
            window.scene = await (await import(`/snippet/${name}.js`)).createScene();
            scene.useConstantAnimationDeltaTime = true;
            scene.animationTimeScale = 0;
            // Graphs build in microtasks. Chromium may collect a promise that settles among them before it reports the result.
            await new Promise((resolve) => setTimeout(resolve));
        };
    });
}, INSTALL_TIMEOUT);

afterAll(() => bundleServer?.kill());

afterEach(() => expect([page.errors, page.warnings, page.blocked].flatMap((log) => log.splice(0))).toEqual([]));

const run = (name, engine) => page.evaluate(([name, engine]) => runSnippet(name, engine), [name, engine]);
const draw = () => page.evaluate(() => Harness.renderPixels(scene));

/** Draws with every noise's frequency changed, which shows whether noise makes the picture. */
function drawRetuned() {
    return page.evaluate(async () => {
        const inputs = scene.materials
            .flatMap((material) => material.getInputBlocks?.() ?? [])
            .filter(({ name }) => /frequency$/.test(name));
        const layers = scene.materials.flatMap(AnisotropicNoise.getNoiseLayers);
        for (const input of inputs) input.value *= 2;
        for (const layer of layers) layer.set({ scale: 0.5 });
        const pixels = await Harness.renderPixels(scene);
        for (const input of inputs) input.value /= 2;
        for (const layer of layers) layer.set({ scale: undefined });
        return pixels;
    });
}

/** What only one snippet promises. */
const CHECKS = {
    async terrain() {
        // Looks straight down at the ball's place, through a slab 4 cm thick: at its underside, then above and below that.
        const { seen, heights } = await page.evaluate(async () => {
            const ball = scene.getMeshByName("ball");
            const camera = (scene.activeCamera = new BABYLON.FreeCamera("probe", BABYLON.Vector3.Zero(), scene));
            Object.assign(camera, { mode: BABYLON.Camera.ORTHOGRAPHIC_CAMERA, minZ: 9.98, maxZ: 10.02 });
            Object.assign(camera, { orthoLeft: -1e-3, orthoRight: 1e-3, orthoBottom: -1e-3, orthoTop: 1e-3 });
            camera.rotation.x = Math.PI / 2;
            scene.clearColor.a = 0;
            ball.isVisible = false;
            const [move] = scene.onBeforeRenderObservable.observers;
            scene.onBeforeRenderObservable.remove(move);
            const [seen, heights] = [[], []];
            for (let place = 0; place < 4; place++) {
                for (let frame = 0; frame < 300; frame++) move.callback();
                heights.push(ball.position.y);
                for (const offset of [0, 0.05, -0.05]) {
                    camera.position = ball.position.add(new BABYLON.Vector3(0, 10 - 0.25 + offset, 0));
                    seen.push((await Harness.renderPixels(scene, { width: 1 })).data[3]);
                }
            }
            return { seen, heights };
        });
        expect(deviation(heights)).toBeGreaterThan(0.1);
        expect(seen).toEqual(heights.flatMap(() => [1, 0, 0]));
    },

    async nodeGeometry() {
        // From above, with an inner vertex at the centre of each pixel.
        const { data, heights } = await page.evaluate(async () => {
            const camera = (scene.activeCamera = new BABYLON.FreeCamera("above", new BABYLON.Vector3(0, 10, 0), scene));
            const half = 6 - 6 / 160;
            Object.assign(camera, { mode: BABYLON.Camera.ORTHOGRAPHIC_CAMERA, orthoLeft: -half, orthoRight: half });
            Object.assign(camera, { orthoBottom: -half, orthoTop: half });
            camera.rotation.x = Math.PI / 2;
            const heights = Array.from(scene.getMeshByName("islands").getVerticesData("position")).filter((_, i) => i % 3 === 1);
            return { heights, ...(await Harness.renderPixels(scene, { width: 159 })) };
        });
        const blues = channel({ data }, 2);
        const isWater = Array.from(channel({ data }), (red, i) => blues[i] > 1.5 * red);
        const seaLevel = Math.min(...heights);
        const isFlat = isWater.map((_, i) => heights[161 * (159 - Math.floor(i / 159)) + (i % 159) + 1] === seaLevel);
        expect(isWater.filter(Boolean).length / isWater.length).toBeGreaterThan(0.2);
        expect(isWater.filter((water, i) => water !== isFlat[i]).length / isWater.length).toBeLessThan(0.03);
    },

    async bake() {
        const [live, baked] = await page.evaluate(async () => {
            const views = [];
            for (const name of ["live", "baked"]) {
                for (const mesh of scene.meshes) mesh.setEnabled(mesh.name === name);
                scene.getMeshByName(name).position.x = 0;
                views.push((await Harness.renderPixels(scene, { width: 320, height: 200 })).data);
            }
            return views;
        });
        expect(pictureDifference(live, baked)).toBeLessThan(0.015);
    },

    async warpedTexture(warped) {
        await page.evaluate(() => void (scene.getMaterialByName("noise").getBlockByName("strength").value = 0));
        const straight = await draw();
        expect(deviation(channel(straight))).toBeGreaterThan(0.2);
        expect(pictureDifference(warped.data, straight.data)).toBeGreaterThan(0.1);
    },
};

test.each(NAMES.filter((name) => name !== "curlParticles"))("%s draws", async (name) => {
    if (ON_WEBGPU.includes(name)) await run(name, "webgpu");
    const onWebGpu = ON_WEBGPU.includes(name) && (await draw());
    await run(name);
    const pixels = await draw();
    expect(pixels.data.every(Number.isFinite)).toBe(true);
    expect(deviation(channel(pixels))).toBeGreaterThan(0.1);
    expect(pictureDifference(pixels.data, (await drawRetuned()).data)).toBeGreaterThan(0.015);
    if (onWebGpu) expect(pictureDifference(pixels.data, onWebGpu.data)).toBeLessThan(0.02);
    if (ANIMATED.includes(name)) {
        await page.evaluate(() => void (scene.animationTimeScale = 300));
        expect(pictureDifference(pixels.data, (await draw()).data)).toBeGreaterThan(0.05);
    }
    await CHECKS[name]?.(pixels);
});

test("curlParticles draws sparks that move with the curl", async () => {
    await run("curlParticles");
    const pixels = await draw();
    const { moved, wind } = await page.evaluate(() => {
        const [sparks] = scene.particleSystems;
        const sampler = AnisotropicNoise.createNoiseSampler({ basis: "perlin", frequency: 0.22, octaves: 2, persistence: 0.6, time: 0 });
        const young = sparks.particles.filter(({ age }) => age < 3).slice(0, 200);
        const before = young.flatMap(({ position }) => position.asArray());
        const wind = young.flatMap(({ position: { x, y, z } }) => {
            const velocity = [];
            sampler.curlAt(x, y, z, velocity);
            return velocity.map((part, axis) => 0.55 * part + (axis === 1 ? 0.8 : 0));
        });
        scene.render();
        const seconds = sparks.updateSpeed * scene.getAnimationRatio();
        return { wind, moved: young.flatMap(({ position }) => position.asArray()).map((part, i) => (part - before[i]) / seconds) };
    });
    expect(deviation(channel(pixels))).toBeGreaterThan(0.1);
    expect(pictureDifference(moved, wind)).toBeLessThan(0.05 * deviation(wind));
});

test("there are at least five snippets, and the manual lists each", () => {
    const manual = fs.readFileSync(path.join(ROOT, "docs/snippets.md"), "utf8");
    expect(NAMES.length).toBeGreaterThanOrEqual(5);
    for (const name of NAMES) expect(manual).toContain(`playground/snippets/${name}.js`);
});

test("the bundle's server lets other origins read it, serves nothing else, and says what is wrong", async () => {
    expect(await page.evaluate(async (address) => (await fetch(address)).text(), address)).toContain("AnisotropicNoise");
    expect((await fetch(new URL("/index.js", address))).status).toBe(404);
    await expect(node(ROOT, SERVE, "0", FOLDER)).rejects.toThrow("npm run build:package");
    await expect(node(ROOT, SERVE, "eight", dist)).rejects.toThrow('The port is "eight"');
    await expect(node(ROOT, SERVE, new URL(address).port, dist)).rejects.toThrow("another port");
});
