import { deviation, ENGINES, pictureDifference } from "../support/index.js";
import { figure, offOne } from "./figure.js";
import { draw, measure, page } from "./effectsPage.js";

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
