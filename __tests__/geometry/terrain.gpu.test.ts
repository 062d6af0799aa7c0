import { ENGINES, openPage, pictureDifference } from "../support/index.js";

const SUBDIVISIONS = 33;
const COMMON = { frequency: 0.4, octaves: 3, seed: 5, filter: "none", lit: false };
const UNCOMPENSATED = { mapping: "uv", compensation: "none", frequency: 4, tileSize: 64 };

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/geometry/graphs.js" });
    await page.evaluate(() => void (window.engines = {}));
});
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

/**
 * Raises a grid by the block, and draws it from above with a vertex at the centre of each pixel.
 * Returns the noise by each inner vertex's height, and by its colour.
 */
function drawTerrain(kind, options, { height, drawFlat = false, materialOptions = {} }) {
    return page.evaluate(
        async ({ kind, options, height, drawFlat, materialOptions, count }) => {
            const [B, side] = [BABYLON, 10];
            const scene = new B.Scene((engines[kind] ??= await Harness.createEngine(kind)));
            const noise = new B.GeometryNoiseBlock("noise", options);
            const graph = Entry.finish(B, Entry.raise(B, Entry.grid(B, side, count), noise.value, height));
            const mesh = (drawFlat ? Entry.finish(B, Entry.grid(B, side, count)) : graph).createMesh("terrain", scene);
            mesh.material = AnisotropicNoise.createNoiseMaterial(scene, { ...options, ...materialOptions });

            const camera = new B.FreeCamera("above", new B.Vector3(0, 20, 0), scene);
            const half = (side / 2) * (1 - 1 / count);
            Object.assign(camera, {
                mode: B.Camera.ORTHOGRAPHIC_CAMERA,
                orthoLeft: -half,
                orthoRight: half,
                orthoBottom: -half,
                orthoTop: half,
            });
            camera.rotation.x = Math.PI / 2;
            const { data } = await Harness.renderPixels(scene, { width: count - 1 });
            scene.dispose();

            const all = Entry.heightsOf(graph);
            // The grid's rows run from the far side, and the picture's from the near one.
            const heightAt = (i) => all[(count - 1 - Math.floor(i / (count - 1))) * (count + 1) + (i % (count - 1)) + 1];
            const colours = data.filter((_, i) => i % 4 === 0).map((grey) => 6 * (grey - 0.5));
            // The ramp ends at three deviations.
            return { colours, heights: colours.map((_, i) => Math.min(Math.max(heightAt(i) / height, -3), 3)) };
        },
        { kind, options: { ...COMMON, ...options }, height, drawFlat, materialOptions, count: SUBDIVISIONS },
    );
}

describe.each(ENGINES)("on %s, heights and colours", (kind) => {
    test.each([
        ["agree on steep hills, with uncompensated UVs", UNCOMPENSATED, { height: 1 }, 0.005],
        ["agree for ridged, warped noise at a moment", { ...UNCOMPENSATED, shape: "ridged", warp: 0.02, time: 1.3 }, { height: 1 }, 0.005],
        ["nearly agree on gentle hills, with the default mapping", { tileSize: 64 }, { height: 0.05 }, 0.04],
        ["agree for a solid, on the grid before it is raised", { mapping: "solid" }, { height: 1, drawFlat: true }, 0.005],
    ])("%s", async (name, options, terrain, most) => {
        const { heights, colours } = await drawTerrain(kind, options, terrain);
        if (process.env.NOISE_FIGURES) console.log(kind, name, pictureDifference(heights, colours));
        expect(pictureDifference(heights, colours)).toBeLessThan(most);
    });
});

test("the measure tells another seed's colours from the heights", async () => {
    const { heights, colours } = await drawTerrain("webgl2", UNCOMPENSATED, { height: 1, materialOptions: { seed: 6 } });
    expect(pictureDifference(heights, colours)).toBeGreaterThan(1);
});
