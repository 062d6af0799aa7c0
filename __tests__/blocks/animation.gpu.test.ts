import { deviation, pictureDifference } from "../support/index.js";
import { correlation, figure, offOne } from "./figure.js";
import { BOTH, page } from "./effectsPage.js";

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
