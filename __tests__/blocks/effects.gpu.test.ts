import { deviation, ENGINES, mean, openPage, pictureDifference } from "../support/index.js";
import { correlation, figure, offOne } from "./figure.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

const BOTH = [
    ["uv", "webgl2"],
    ["projected", "webgpu"],
];
const draw = async (kind, options, view) =>
    (await page.evaluate(([kind, options, view]) => Entry.drawFlat(kind, options, view), [kind, options, view])).n;
const measure = (kind, options, size, pixels) =>
    page.evaluate(
        async ([kind, options, size, pixels]) =>
            Entry.statistics(await Entry.drawFlat(kind, { ...Entry.ONE_OCTAVE, ...options }, { size, pixels }), size),
        [kind, options, size, pixels],
    );
const degreesApart = (a, b) => (Math.abs(Math.atan(Math.tan(a - b))) * 180) / Math.PI;

test.each([
    { shape: "turbulence" },
    { shape: "ridged", lacunarity: 2.7 },
    { shape: "billow", orientations: 8 },
    { octaves: 16, persistence: 1.2, frequency: 0.3 },
    { octaves: 2.5, persistence: 0 },
    {
        spectrum: [
            [0, 1, 0, 0.3],
            [2, 0, 0, 0],
        ],
        orientations: 8,
    },
    { tileSize: 64 },
    { tileSize: 512, tiling: "wang" },
    { period: 8, time: 0.3 },
])("n has mean 0 and deviation 1 with %j", async (options) => {
    // A gain of a half keeps the tails from clipping.
    const n = await draw(
        "webgl2",
        { octaves: 3, filter: "none", filterRamp: false, contrast: 0.5, ...options },
        { size: 8.1, pixels: 160 },
    );
    expect(Math.abs(2 * mean(n))).toBeLessThan(0.04);
    expect(offOne(2 * deviation(n))).toBeLessThan(0.04);
});

test("sweeping octaves from 4 to 5 changes the picture continuously", async () => {
    const images = [];
    for (const octaves of [4, 4.01, 4.5, 4.99, 5]) images.push(await draw("webgl2", { octaves, frequency: 1, persistence: 1 }));
    const steps = images.slice(1).map((image, i) => pictureDifference(image, images[i]));
    expect(Math.max(steps[0], steps[3])).toBeLessThan(0.01);
    expect(Math.min(steps[1], steps[2])).toBeGreaterThan(0.1);
});

describe.each(BOTH)("steering, with %s mapping on %s", (mapping, kind) => {
    test.each([
        [3, 0.5],
        [20, 2.2],
        [20, 0],
    ])("streaks of %i:1 at %f rad", async (stretch, angle) => {
        const patch = await measure(kind, { mapping, stretch, angle, frequency: 1 }, 32, 512);
        expect(figure(`streaks ${stretch}:1, off by`, offOne(patch.stretch / stretch))).toBeLessThan(0.2);
        expect(figure(`streaks ${stretch}:1, degrees off`, degreesApart(patch.angle, angle))).toBeLessThan(4);
        // All of the frequency lies across the streaks.
        expect(offOne((patch.frequency * Math.SQRT2) / Math.hypot(1, 1 / stretch))).toBeLessThan(0.15);
    });

    test.each(["surface", "object"])("a flow map in %s space turns the streaks, without cuts", async (flowSpace) => {
        const { patches, kink } = await page.evaluate(
            ([kind, mapping, flowSpace]) =>
                Entry.inScene(kind, async (scene) => {
                    // Circles round the middle, where the direction falls to zero.
                    const bytes = Uint8Array.from({ length: 4 * 64 * 64 }, (_, i) => {
                        const [x, y] = [((i >> 2) % 64) - 31.5, (i >> 8) - 31.5];
                        return 128 + (127 * [-y, x, 0, 0][i & 3]) / Math.max(Math.hypot(x, y), 8);
                    });
                    const flowMap = BABYLON.RawTexture.CreateRGBATexture(bytes, 64, 64, scene, false);
                    Entry.createSquare(scene);
                    const material = Entry.cover(scene, { ...Entry.ONE_OCTAVE, mapping, flowMap, flowSpace, stretch: 6, frequency: 300 });
                    const patches = [];
                    for (const turn of [0, 1, 2.3, 4]) {
                        const point = [0.5 + 0.4 * Math.cos(turn), 0.5 + 0.4 * Math.sin(turn), 0];
                        patches.push({ turn, ...(await Entry.measurePatch(scene, 300, point, [0, 0, -1])) });
                    }
                    material.getBlockByName("frequency").value = 10;
                    Entry.lookAt(scene, [0.6, 0.6, 0], 0.25);
                    return { patches, kink: Entry.worstKink(await Entry.readNoise(scene, 400)) };
                }),
            [kind, mapping, flowSpace],
        );
        for (const { turn, angle, stretch, contrast } of patches) {
            expect(degreesApart(angle, turn + Math.PI / 2)).toBeLessThan(4);
            expect(offOne(stretch / 6)).toBeLessThan(0.2);
            expect(offOne(contrast)).toBeLessThan(0.15);
        }
        expect(kink).toBeLessThan(0.25);
    });

    test("a zero direction gives isotropic noise", async () => {
        const patches = await page.evaluate(
            async ([kind, mapping]) => {
                const measure = async (zero) => {
                    const adjust = (material) => {
                        Object.assign(new BABYLON.InputBlock("direction"), { value: zero }).output.connectTo(
                            material.getBlockByName("DistortionWeights").direction,
                        );
                        return Entry.rebuild(material);
                    };
                    return Entry.statistics(
                        await Entry.drawFlat(kind, { ...Entry.ONE_OCTAVE, mapping, stretch: 10 }, { size: 5, pixels: 240, adjust }),
                        5,
                    );
                };
                return [await measure(BABYLON.Vector2.Zero()), await measure(BABYLON.Vector3.Zero())];
            },
            [kind, mapping],
        );
        for (const patch of patches) expect([patch.stretch < 1.1, offOne(patch.contrast) < 0.1]).toEqual([true, true]);
    });
});

describe.each(BOTH)("animation, with %s mapping on %s", (mapping, kind) => {
    /** One material, drawn at each time. */
    const film = (options, times) =>
        page.evaluate(
            async ([kind, options, times]) => {
                const frames = [];
                const adjust = async (material, mesh) => {
                    for (const time of times) {
                        material.getBlockByName("time").value = time;
                        frames.push((await Entry.readNoise(mesh.getScene())).n);
                    }
                };
                await Entry.drawFlat(kind, { octaves: 2, filter: "none", time: 0, ...options }, { size: 4, adjust });
                return frames;
            },
            [kind, { mapping, ...options }, times],
        );

    test.each([0, 2313, 9e6])("from %i s on it is smooth, keeps its contrast, and changes wholly in a second", async (start) => {
        const frames = await film(
            { drift: [0.01, 0.02] },
            Array.from({ length: 21 }, (_, i) => start + i / 20),
        );
        const steps = frames.slice(1).map((frame, i) => pictureDifference(frame, frames[i]));
        expect(figure(`from ${start} s: contrast off by`, Math.max(...frames.map((frame) => offOne(deviation(frame)))))).toBeLessThan(0.1);
        expect(Math.max(...steps)).toBeLessThan(0.15);
        expect(Math.min(...steps)).toBeGreaterThan(0.07);
        expect(Math.abs(correlation(frames[0], frames[20]))).toBeLessThan(0.2);
    });

    test("a loop closes exactly and smoothly, with drift too", async () => {
        const [first, middle, last, again] = await film({ loop: 2.7, drift: [0.3, 0.1] }, [0.001, 1.35, 2.699, 0.001 + 2.7e6]);
        expect(pictureDifference(first, again)).toBeLessThan(0.002);
        expect(pictureDifference(first, last)).toBeLessThan(0.05);
        expect(Math.abs(correlation(first, middle))).toBeLessThan(0.2);
    });

    test("at speed 0 a drift moves the pattern as it is, after 9,000,000 s too", async () => {
        const [before, after] = await film({ speed: 0, drift: [0, 0.25], lacunarity: 2.1 }, [9e6, 9e6 + 1]);
        const rows = 8 * 128;
        expect(pictureDifference(before.subarray(0, -rows), after.subarray(rows))).toBeLessThan(0.01);
    });
});

test("the noise can follow the scene's clock, and a time that the graph computes", async () => {
    const [followed, computed, set] = await page.evaluate(async () => {
        const runClock = async (_, mesh) => {
            mesh.getScene().useConstantAnimationDeltaTime = true;
            for (let frame = 0; frame < 20; frame++) await Entry.readNoise(mesh.getScene(), 4);
        };
        const computeTime = (material) => {
            const [time, port, negate] = [
                material.getBlockByName("time").output,
                material.getBlockByName("SubbandSample").time,
                new BABYLON.NegateBlock("negate"),
            ];
            time.disconnectFrom(port).connectTo(negate.value);
            negate.output.connectTo(port);
            return Entry.rebuild(material);
        };
        const draw = async (options, adjust) => (await Entry.drawFlat("webgl2", { drift: [0.1, 0], ...options }, { adjust })).n;
        return [await draw({ clock: true }, runClock), await draw({ time: -0.32 }, computeTime), await draw({ time: 0.32 })];
    });
    expect(pictureDifference(computed, set)).toBeLessThan(0.01);
    expect(pictureDifference(followed, set)).toBeLessThan(0.01);
});

describe("repetition", () => {
    /** The highest autocorrelation at lags of 8 to 128 wavelengths, and the noise's statistics, on a floor 256 wavelengths wide. */
    async function peakCorrelation(kind, tiling) {
        const { default: FFT } = await import("fft.js");
        const side = 1024;
        const n = await draw(kind, { tiling, octaves: 1, filter: "none", frequency: 1 }, { size: 256, pixels: side });
        const fft = new FFT(side);
        const transform = (grid) => {
            const [out, line] = [new Float64Array(grid.length), new Float64Array(2 * side)];
            for (let y = 0; y < side; y++) {
                fft.transform(line, grid.subarray(2 * side * y, 2 * side * (y + 1)));
                for (let x = 0; x < side; x++) [out[2 * (x * side + y)], out[2 * (x * side + y) + 1]] = [line[2 * x], line[2 * x + 1]];
            }
            return out;
        };
        const grid = new Float64Array(2 * n.length);
        for (let i = 0; i < n.length; i++) grid[2 * i] = n[i];
        const spectrum = transform(transform(grid));
        for (let i = 0; i < spectrum.length; i += 2) [spectrum[i], spectrum[i + 1]] = [spectrum[i] ** 2 + spectrum[i + 1] ** 2, 0];
        const lags = transform(transform(spectrum));
        let peak = 0;
        for (let y = 0; y <= side / 2; y++) {
            for (let x = 0; x < side; x++) {
                const wrapped = Math.min(x, side - x);
                if (wrapped * wrapped + y * y >= 32 * 32) peak = Math.max(peak, lags[2 * (y * side + x)] / lags[0]);
            }
        }
        return peak;
    }

    test.each([
        ["wang", 0.4],
        ["stochastic", 0.1],
    ])("%s tiling correlates by at most %f", async (tiling, limit) => {
        expect(figure(`autocorrelation, ${tiling}`, await peakCorrelation("webgl2", tiling))).toBeLessThanOrEqual(limit);
    });

    test("the same check finds the periodic tile", async () => {
        expect(await peakCorrelation("webgl2", "periodic")).toBeGreaterThan(0.95);
    });

    test.each(ENGINES.flatMap((kind) => ["wang", "stochastic"].map((tiling) => [tiling, kind])))(
        "%s tiling shows no edge and keeps the spectrum on %s",
        async (tiling, kind) => {
            const [periodic, tiled] = [
                await measure(kind, { frequency: 1 }, 32, 320),
                await measure(kind, { frequency: 1, tiling }, 32, 320),
            ];
            expect(offOne(tiled.contrast / periodic.contrast)).toBeLessThan(0.03);
            expect(offOne(tiled.frequency / periodic.frequency)).toBeLessThan(0.03);
            const kink = await page.evaluate(
                async ([kind, tiling]) => {
                    // A corner of four cells, 25 tiles out.
                    const adjust = (_, mesh) => Entry.lookAt(mesh.getScene(), [200, 200, 0], 2);
                    return Entry.worstKink(await Entry.drawFlat(kind, { ...Entry.ONE_OCTAVE, tiling }, { size: 250, pixels: 480, adjust }));
                },
                [kind, tiling],
            );
            expect(kink).toBeLessThan(0.25);
        },
    );

    test("a period repeats exactly, whatever the frequency and the streaks", async () => {
        const n = await draw("webgl2", { period: 1, frequency: 3.7, stretch: 2, angle: 0.4, warp: 0.03 }, { size: 2 });
        expect(deviation(n)).toBeGreaterThan(0.6);
        expect(pictureDifference(n.subarray(0, n.length / 2), n.subarray(n.length / 2))).toBeLessThan(0.01);
    });
});

test.each(ENGINES)("SubbandSample's plain bands are the tile's four channels on %s", async (kind) => {
    const difference = await page.evaluate(async (kind) => {
        let pixels;
        const adjust = async (material, mesh) => {
            const splitter = new BABYLON.VectorSplitterBlock("splitter");
            material.getBlockByName("SubbandSample").bands.connectTo(splitter.xyzw);
            const lift = Object.assign(new BABYLON.RemapBlock("lift"), { sourceRange: new BABYLON.Vector2(-3, 3) });
            splitter.xyzOut.connectTo(lift.input);
            await Entry.showOutput(material, lift.output);
            pixels = await Harness.renderPixels(mesh.getScene(), { width: 256 });
        };
        await Entry.drawFlat(kind, { frequency: 32, seed: 9 }, { adjust });
        const { sheets, span } = AnisotropicNoise.synthesizeTiles({ seed: 9 });
        const rgb = (_, i) => i % 4 < 3;
        return Entry.rms(
            pixels.data.filter(rgb).map((value) => 6 * value - 3),
            Array.from(sheets[0].filter(rgb), (byte) => (byte / 255 - 0.5) * span),
        );
    }, kind);
    expect(difference).toBeLessThan(0.01);
});

test.each([
    ["webgl2", { mapping: "projected" }],
    ["webgpu", { mapping: "solid", shape: "ridged" }],
    ["webgpu", { basis: "perlin", filterRamp: false }],
])("on %s, with %j, a noise is itself where it is needed and 0 elsewhere", async (kind, options) => {
    const { whole, part } = await page.evaluate(
        async ([kind, options]) => {
            const adjust = async (material) => {
                const position = new BABYLON.VectorSplitterBlock("position");
                const fromMiddle = new BABYLON.RemapBlock("from the middle");
                new BABYLON.InputBlock("uv").setAsAttribute("uv").output.connectTo(position.xyIn);
                Object.assign(fromMiddle, { sourceRange: new BABYLON.Vector2(0, 1), targetRange: new BABYLON.Vector2(-1, 1) });
                position.x.connectTo(fromMiddle.input);
                fromMiddle.output.connectTo(material.getBlockByName("OctaveSum").needed);
                await Entry.rebuild(material);
            };
            const view = { pixels: 64 };
            return { whole: await Entry.drawFlat(kind, options, view), part: await Entry.drawFlat(kind, options, { ...view, adjust }) };
        },
        [kind, options],
    );
    const half = ({ n }, side) => n.filter((_, i) => Math.floor((i % 64) / 32) === side);
    expect(pictureDifference(half(part, 1), half(whole, 1))).toBeLessThan(1e-3);
    expect(deviation(half(whole, 0))).toBeGreaterThan(0.5);
    expect(Math.max(...half(part, 0).map(Math.abs))).toBeLessThan(0.02);
});
