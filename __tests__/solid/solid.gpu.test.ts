import { createNoiseSampler } from "../../src/index.js";
import { fft2d } from "../../src/spectrum/fft2d.js";
import { figure } from "../blocks/figure.js";
import { deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

test("on the grazing floor the error is at most 0.25, on both back ends", async () => {
    const errors = await page.evaluate(async () => {
        const reference = await Entry.floorReference("webgl2", { mapping: "solid" });
        const errorOf = async (kind, options) =>
            Entry.compareFloor(await Entry.drawFloor(kind, { mapping: "solid", ...options }), reference).error;
        return {
            webgl2: await errorOf("webgl2"),
            webgpu: await errorOf("webgpu"),
            isotropic: await errorOf("webgl2", { filter: "isotropic" }),
            unfiltered: await errorOf("webgl2", { filter: "none" }),
        };
    });
    for (const [name, error] of Object.entries(errors)) figure(`solid, floor error, ${name}`, error);
    expect(Math.max(errors.webgl2, errors.webgpu)).toBeLessThanOrEqual(0.25);
    expect(errors.isotropic).toBeGreaterThan(errors.webgl2);
    expect(errors.unfiltered).toBeGreaterThan(1.5 * errors.isotropic);
});

test("any slice is as even, as strong and as fine as the other mappings, on a mesh that is scaled unevenly", async () => {
    const { flat, slices } = await page.evaluate(async () => {
        const measure = (mapping, normal) =>
            Entry.inScene("webgl2", (scene) => {
                const mesh = BABYLON.CreatePlane("plane", { size: 30 }, scene);
                mesh.lookAt(BABYLON.Vector3.FromArray(normal));
                mesh.bakeCurrentTransformIntoVertices();
                const scaling = mapping === "solid" ? [1, 3, 0.7] : [1, 1, 1];
                mesh.scaling.fromArray(scaling);
                Entry.cover(scene, { ...Entry.ONE_OCTAVE, frequency: 2, mapping });
                return Entry.measurePatch(
                    scene,
                    2,
                    [0, 0, 0],
                    normal.map((x, i) => x / scaling[i]),
                );
            });
        const normals = [
            [0, 0, 1],
            [1, 0, 0],
            [0.001, 1, 0],
            [1, 3, 0.7],
            [1, -3, 0],
            [0.3, 2, -0.9],
        ];
        const slices = [];
        for (const normal of normals) slices.push(await measure("solid", normal));
        return { flat: await measure("uv", [0, 0, 1]), slices };
    });
    for (const { coverage, stretch, contrast, size } of slices) {
        expect(coverage).toBe(1);
        expect(figure("solid, stretch", stretch)).toBeLessThanOrEqual(1.12);
        expect(Math.abs(figure("solid, contrast", contrast) - 1)).toBeLessThanOrEqual(0.07);
        expect(Math.abs(figure("solid, size", size / flat.size) - 1)).toBeLessThanOrEqual(0.15);
    }
});

/** The highest correlation of a square picture with itself, shifted by `least` to `most` pixels. */
function highestAutocorrelation(n, side, least, most) {
    const padded = 2 * side;
    const grid = new Float64Array(2 * padded * padded);
    n.forEach((value, i) => (grid[2 * (Math.floor(i / side) * padded + (i % side))] = value));
    fft2d(grid, padded, padded);
    for (let i = 0; i < grid.length; i += 2) [grid[i], grid[i + 1]] = [grid[i] ** 2 + grid[i + 1] ** 2, 0];
    fft2d(grid, padded, padded, true);
    let highest = 0;
    for (let y = 0; y <= most; y++) {
        for (let x = -most; x <= most; x++) {
            const share = ((side - Math.abs(x)) * (side - y)) / side ** 2;
            if (Math.hypot(x, y) >= least && Math.hypot(x, y) <= most)
                highest = Math.max(highest, grid[2 * (y * padded + ((x + padded) % padded))] / grid[0] / share);
        }
    }
    return highest;
}

test("no repeat shows on a wall 64 wavelengths wide, where a periodic tile's does", async () => {
    const [wavelengths, pixels] = [64, 512];
    const highest = async (options) => {
        const { n } = await page.evaluate(
            ([options, size, pixels]) => Entry.drawFlat("webgl2", { ...Entry.ONE_OCTAVE, frequency: 1, ...options }, { size, pixels }),
            [options, wavelengths, pixels],
        );
        expect(deviation(n)).toBeGreaterThan(0.9);
        return highestAutocorrelation(n, pixels, (2 * pixels) / wavelengths, pixels / 2);
    };
    // Shifts of 2 to 32 wavelengths. A copy would give 1.
    const solids = [await highest({ mapping: "solid" }), await highest({ mapping: "solid", seed: 2 })];
    expect(figure("solid, highest autocorrelation", Math.max(...solids))).toBeLessThan(0.6);
    expect(await highest({ mapping: "uv" })).toBeGreaterThan(0.95);
});

describe.each(ENGINES)("on %s", (kind) => {
    test("no crease cuts it on a box without UVs or normals, and one that is not finite spoils only its own triangles", async () => {
        const kinks = await page.evaluate(async (kind) => {
            const kinkOf = (mapping) =>
                Entry.inScene(kind, async (scene) => {
                    const box = BABYLON.CreateBox("box", {}, scene);
                    for (const name of ["uv", "normal"]) box.removeVerticesData(name);
                    // The first vertex is on a face that is turned away.
                    box.setVerticesData("position", [NaN, ...box.getVerticesData("position").slice(1)]);
                    box.alwaysSelectAsActiveMesh = true;
                    Entry.lookAt(scene, [0.5, 0.5, -0.5], 0.6, [1, 1, -1], 1);
                    Entry.cover(scene, { ...Entry.ONE_OCTAVE, frequency: 1.8, mapping });
                    const picture = await Entry.readNoise(scene, 96);
                    return { kink: Entry.worstKink(picture), whole: picture.covered.every(Boolean) && picture.n.every(Number.isFinite) };
                });
            return [await kinkOf("solid"), await kinkOf("projected")];
        }, kind);
        expect(kinks[0].whole).toBe(true);
        expect(kinks[0].kink).toBeLessThan(0.4);
        expect(kinks[1].kink).toBeGreaterThan(1);
    });

    test("it stays on a mesh that bones and morphs move", async () => {
        const [rest, posed] = await page.evaluate(
            (kind) =>
                Entry.inScene(kind, async (scene) => {
                    const mesh = Entry.createSquare(scene);
                    const bone = Entry.rig(mesh, () => 1);
                    const target = Entry.morph(mesh, (x, y, z) => [x, y + 2, z]);
                    Entry.cover(scene, { mapping: "solid" });
                    Entry.lookAt(scene, [0.5, 0.5, 0], 1);
                    const rest = await Entry.readNoise(scene, 32);
                    bone.position = new BABYLON.Vector3(3, 0, 0);
                    target.influence = 1;
                    Entry.lookAt(scene, [3.5, 2.5, 0], 1);
                    return [rest, await Entry.readNoise(scene, 32)];
                }),
            kind,
        );
        expect(deviation(rest.n)).toBeGreaterThan(0.5);
        expect(rmsDifference(rest.n, posed.n)).toBeLessThan(0.001);
    });

    test("a wired position gives what valueAt does", async () => {
        const [pixels, offset] = [16, [3, -2, 0.7]];
        const { n } = await page.evaluate(
            ([kind, pixels, offset]) => {
                const adjust = (material) => {
                    const add = new BABYLON.AddBlock("moved");
                    material.getBlockByName("position").output.connectTo(add.left);
                    Object.assign(new BABYLON.InputBlock("by"), { value: BABYLON.Vector3.FromArray(offset) }).output.connectTo(add.right);
                    add.output.connectTo(material.getBlockByName("SubbandSample").position);
                    return Entry.rebuild(material);
                };
                return Entry.drawFlat(kind, { filter: "none" }, { pixels, adjust });
            },
            [kind, pixels, offset],
        );
        const sampler = createNoiseSampler({ mapping: "solid" });
        const at = (i) =>
            sampler.valueAt(offset[0] + ((i % pixels) + 0.5) / pixels, offset[1] + (Math.floor(i / pixels) + 0.5) / pixels, offset[2]);
        expect(
            rmsDifference(
                n,
                n.map((_, i) => Math.max(-3, Math.min(at(i), 3))),
            ),
        ).toBeLessThan(0.02);
    });

    test("displacing a box opens no cracks, where another mapping does", async () => {
        const holes = await page.evaluate(async (kind) => {
            const holesOf = (mapping) =>
                Entry.inScene(kind, async (scene) => {
                    BABYLON.CreateBox("box", {}, scene).increaseVertices(11);
                    Entry.lookAt(scene, [0.5, 0.5, -0.5], 0.6, [1, 1, -1], 2);
                    const options = { mapping, frequency: 2, octaves: 2, warp: 0.05, displacement: 0.03, spacing: 0.08 };
                    const material = Entry.cover(scene, options);
                    // Through a crack, nothing is seen but the backs of the far faces.
                    material.backFaceCulling = true;
                    const { covered, n } = await Entry.readNoise(scene, 96);
                    return { holes: covered.filter((is) => !is).length, spread: Entry.rms(n) };
                });
            return [await holesOf("solid"), await holesOf("projected")];
        }, kind);
        expect(holes[0].spread).toBeGreaterThan(0.4);
        expect(holes[0].holes).toBe(0);
        expect(holes[1].holes).toBeGreaterThan(50);
    });
});

test("a filtered ramp keeps thin veins at their true brightness, and lost bumps turn into roughness", async () => {
    const { veins, slopes } = await page.evaluate(async () => {
        const colors = [0.47, 0.5, 0.53].map((at, i) => ({ at, color: i === 1 ? "#fff" : "#000" }));
        const options = { mapping: "solid", colors };
        const veins = Entry.compareFloor(await Entry.drawFloor("webgl2", options), await Entry.floorReference("webgl2", options));
        // Seen from near and from far: the mean square of the gradient, and what the filter says that it took.
        const slopesOf = (size) =>
            Entry.inScene("webgl2", async (scene) => {
                Entry.createSquare(scene, size);
                Entry.lookAt(scene, [size / 2, size / 2, 0], size);
                const material = Entry.cover(scene, { mapping: "solid", frequency: 1, octaves: 2 });
                const sum = material.getBlockByName("OctaveSum");
                const [squared, both] = [new BABYLON.DotBlock("squared"), new BABYLON.VectorMergerBlock("both")];
                for (const port of squared.inputs) sum.gradient.connectTo(port);
                squared.output.connectTo(both.x);
                sum.slopeVariance.connectTo(both.y);
                await Entry.showOutput(material, both.xyzOut);
                const { data } = await Harness.renderPixels(scene, { width: 128 });
                return [0, 1].map((c) => data.reduce((total, value, i) => total + (i % 4 === c ? value : 0), 0) / 128 ** 2);
            });
        return { veins, slopes: [await slopesOf(6), await slopesOf(400)] };
    });
    const [near, far] = slopes;
    expect(Math.abs(figure("solid, far veins", veins.farMean / veins.trueFarMean) - 1)).toBeLessThan(0.1);
    expect(far[0]).toBeLessThan(0.01 * far[1]);
    expect(Math.abs(figure("solid, slopes near over far", (near[0] + near[1]) / far[1]) - 1)).toBeLessThan(0.15);
});

test("the stock export draws it, and says why it cannot vary", async () => {
    const { live, stock, refusal } = await page.evaluate(() =>
        Entry.inScene("webgl2", async (scene) => {
            const mesh = BABYLON.CreateSphere("ball", { segments: 6 }, scene);
            mesh.position.x = 0.2;
            Entry.lookAt(scene, [0.2, 0, 0], 0.7, undefined, 1);
            const material = Entry.cover(scene, { mapping: "solid", anchor: "world", axis: [0, 1, 1], frequency: 8, octaves: 2, time: 1 });
            const live = await Entry.readNoise(scene, 32);
            mesh.material = BABYLON.NodeMaterial.Parse(await AnisotropicNoise.toStockGraph(material), scene);
            const stock = await Entry.readNoise(scene, 32);
            const refusal = await AnisotropicNoise.toStockGraph(Entry.cover(scene, { vary: true })).catch((error) => error.message);
            return { live, stock, refusal };
        }),
    );
    expect(deviation(live.n)).toBeGreaterThan(0.5);
    expect(rmsDifference(live.n, stock.n)).toBeLessThan(0.02);
    expect(refusal).toMatch(/"vary", which cannot be exported/);
});

test.each([
    [{ mapping: "solid" }, "uv", /"uv" wired.*"mapping": "solid"/],
    [{ mapping: "projected" }, "position", /"position" wired.*"mapping": "projected"/],
    [{ mapping: "solid", anchor: "world" }, "position", /"position" wired.*"anchor": "world"/],
    [{ mapping: "solid" }, "direction", /"direction".*"mapping": "solid"/],
    [{ mapping: "solid" }, "period", /"period".*"mapping": "solid"/],
])("a graph of %j with %s wired does not build, and names both", async (options, port, message) => {
    const error = await page.evaluate(
        ([options, port]) =>
            Entry.inScene("webgl2", async (scene) => {
                const material = Entry.cover(scene, options);
                const target = material.getBlockByName(port === "direction" ? "DistortionWeights" : "SubbandSample")[port];
                const value = { uv: BABYLON.Vector2.One(), period: 2 }[port] ?? BABYLON.Vector3.One();
                Object.assign(new BABYLON.InputBlock("given"), { value }).output.connectTo(target);
                const failure = new Promise((resolve) => material.onBuildErrorObservable.addOnce(resolve));
                await Entry.rebuild(material);
                return failure;
            }),
        [options, port],
    );
    expect(error).toMatch(message);
});
