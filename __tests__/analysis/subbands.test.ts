import fc from "fast-check";
import { decomposeImage, resampleGaussian, resampleImage } from "../../src/index.js";
import { random, randomWaves, sumWaves } from "./gaussianImage.js";

const meanSquare = (a, b) => a.reduce((sum, value, i) => sum + (value - (b?.[i] ?? 0)) ** 2, 0) / a.length;

describe("decomposeImage", () => {
    test("gives subbands that sum back to an image of any size (seed 5)", () => {
        const side = fc.integer({ min: 1, max: 40 });
        const scales = fc.option(fc.integer({ min: 1, max: 7 }), { nil: undefined });
        const property = fc.property(side, side, fc.constantFrom(4, 8), scales, fc.nat(), (width, height, orientations, scales, seed) => {
            const data = Float32Array.from({ length: width * height }, random(seed));
            const { bands, residual } = decomposeImage({ data, width, height }, { orientations, scales });
            const sum = residual.map((value, i) => bands.flat().reduce((total, band) => total + band[i], value));
            expect(meanSquare(sum, data)).toBeLessThan(1e-12);
        });
        fc.assert(property, { seed: 5, numRuns: 20 });
    });

    test("puts a wave in its own scale and orientation", () => {
        // An eighth of a cycle per pixel, down the columns. The lobes of four orientations are 0.8 cos^6.
        const image = sumWaves([[0, 4, 1, 0.3]], 64, 32);
        const gains = decomposeImage(image).bands.map((scale) => scale.map((band) => Math.sqrt(2 * meanSquare(band))));
        gains.forEach((scale, j) => scale.forEach((gain, i) => expect(gain).toBeCloseTo(j === 2 ? [0, 0.1, 0.8, 0.1][i] : 0, 5)));
    });

    test("refuses bad input", () => {
        const image = { data: [1, 2, 3, 4], width: 2, height: 2 };
        expect(() => decomposeImage(image, { orientations: 5 })).toThrow(/orientations is 5/);
        expect(() => decomposeImage(image, { scales: 0 })).toThrow(/scales is 0/);
        expect(() => decomposeImage({ ...image, width: 9000 })).toThrow(/width is 9000.*4096/);
    });
});

describe("resampling", () => {
    // Whole numbers of cycles, so that the image repeats; equal power in each octave.
    const waves = randomWaves({ frequency: 3, octaves: 5, persistence: 1, spread: 0.4 }).map(([fu, fv, ...rest]) => [
        Math.round(fu),
        Math.round(fv),
        ...rest,
    ]);
    const image = sumWaves(waves, 128);
    const view = { width: 24, height: 24, transform: [1.2, 0.4, 3, 6, -20.3, 7.1], filterWidth: 0.8 };
    const subbands = { 4: decomposeImage(image), 8: decomposeImage(image, { orientations: 8 }) };

    test("the Gaussian reference equals a convolution in the source", () => {
        // This map takes pixel centres to texel centres, so that no interpolation blurs the comparison.
        const aligned = { ...view, transform: [2, 1, 3, 6, -20, 7] };
        const expected = new Float64Array(24 * 24).map((_, i) => {
            const [x, y] = [i % 24, Math.floor(i / 24)];
            let [sum, total] = [0, 0];
            for (let dv = -24; dv <= 24; dv++) {
                for (let du = -24; du <= 24; du++) {
                    const weight = Math.exp(-(((6 * du - 3 * dv) / 9) ** 2 + ((2 * dv - du) / 9) ** 2) / (2 * 0.8 ** 2));
                    sum += weight * image.data[((x + 6 * y + 10 + dv) & 127) * 128 + ((2 * x + 3 * y - 18 + du) & 127)];
                    total += weight;
                }
            }
            return sum / total;
        });
        expect(Math.sqrt(meanSquare(resampleGaussian(image, aligned).data, expected) / meanSquare(expected))).toBeLessThan(0.002);
    });

    test("errors rank as in the paper: 8 orientations, least squares, heuristic, bilinear", () => {
        const reference = resampleGaussian(image, view).data;
        const error = (orientations, weights) => meanSquare(resampleImage(subbands[orientations], { ...view, weights }).data, reference);
        expect(error(8, "least-squares")).toBeLessThan(error(4, "least-squares"));
        expect(error(8, "least-squares")).toBeLessThan(error(8, "heuristic"));
        expect(error(4, "least-squares")).toBeLessThan(error(4, "heuristic"));
        expect(error(4, "heuristic")).toBeLessThan(error(4, "none") / 10);
    });

    test.each(["heuristic", "least-squares", "none"])("%s weights with no filter move the image unchanged", (weights) => {
        const { data } = resampleImage(subbands[4], { width: 128, height: 128, transform: [1, 0, 0, 1, 3, -2], filterWidth: 0, weights });
        const moved = image.data.map((_, i) => image.data[(((i >> 7) - 2) & 127) * 128 + ((i + 3) & 127)]);
        expect(meanSquare(data, moved)).toBeLessThan(1e-9);
    });

    test("refuses bad input", () => {
        expect(() => resampleImage(image, view)).toThrow(/decomposeImage/);
        expect(() => resampleImage(subbands[4], { ...view, weights: "best" })).toThrow(/weights is "best"/);
        expect(() => resampleImage(subbands[4], { ...view, transform: [1, 0, 0, 1] })).toThrow(/transform.length is 4/);
        expect(() => resampleGaussian(image, { ...view, filterWidth: -1 })).toThrow(/filterWidth is -1/);
        expect(() => resampleGaussian(image, { ...view, width: 1e6 })).toThrow(/width is 1000000/);
    });
});
