import { figure, offOne } from "./figure.js";
import { BOTH, degreesApart, measure, page } from "./effectsPage.js";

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
