import fc from "fast-check";
import { amplitudeHistogram, averagedPeriodogram, radialMean } from "../../src/index.js";
import { random, randomWaves, sumWaves } from "./gaussianImage.js";

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const whiteNoise = (width, height, seed) => ({ data: Float64Array.from({ length: width * height }, random(seed)), width, height });

/** The periodogram of one 8 x 8 segment, by the definition of the Fourier transform. */
function plainPeriodogram({ data, width }, left, mean) {
    return Array.from({ length: 64 }, (_, bin) => {
        let [re, im] = [0, 0];
        for (let i = 0; i < 64; i++) {
            const phase = (2 * Math.PI * (((bin % 8) - 4) * (i % 8) + ((bin >> 3) - 4) * (i >> 3))) / 8;
            const value = data[(i >> 3) * width + left + (i % 8)] - mean;
            re += value * Math.cos(phase);
            im += value * Math.sin(phase);
        }
        return (re * re + im * im) / 64 ** 2;
    });
}

describe("averagedPeriodogram", () => {
    test("is the mean of plain Fourier transforms of the segments (seed 11)", () => {
        const property = fc.property(fc.nat(), (seed) => {
            const image = whiteNoise(16, 8, seed);
            const [first, second] = [0, 8].map((left) => plainPeriodogram(image, left, total(image.data) / 128));
            averagedPeriodogram(image, { window: "none" }).power.forEach((p, i) => expect(p).toBeCloseTo((first[i] + second[i]) / 2, 12));
        });
        fc.assert(property, { seed: 11, numRuns: 10 });
    });

    test("of many white noises is flat, and sums to their variance", () => {
        const images = Array.from({ length: 20 }, (_, seed) => whiteNoise(100, 70, seed));
        const spectrum = averagedPeriodogram(images, { size: 32 });
        expect(total(spectrum.power) * 12).toBeCloseTo(1, 1);
        for (const power of radialMean(spectrum).slice(1)) {
            expect(Math.abs(power * 12 * 32 ** 2 - 1)).toBeLessThan(0.15);
        }
    });

    test("keeps a wave that does not fit the segment from leaking", () => {
        const image = sumWaves([[10.5, 0, 1, 0]], 64);
        const far = (window) => total(radialMean(averagedPeriodogram(image, { window })).slice(20));
        expect(far("hann")).toBeLessThan(far("none") / 1000);
    });

    test("has its radial mean peak at the frequency of a band", () => {
        const radial = radialMean(averagedPeriodogram(sumWaves(randomWaves({ frequency: 24, spread: 0.05 }), 128)));
        expect(radial).toHaveLength(65);
        expect(radial.indexOf(Math.max(...radial))).toBe(24);
    });

    test.each([
        [[], {}, /number of images/],
        [{ data: [1, 2, 3], width: 2, height: 2 }, {}, /data.length is 3.*4/],
        [{ data: [1, 2, NaN, 4], width: 2, height: 2 }, {}, /data\[2\] is NaN/],
        [whiteNoise(8, 8, 1), { size: 6 }, /size is 6.*power of two/],
        [whiteNoise(8, 8, 1), { size: 16 }, /size is 16/],
        [whiteNoise(8, 8, 1), { window: "box" }, /window is "box"/],
        [whiteNoise(8, 8, 1), { sise: 4 }, /"sise"/],
    ])("refuses bad input %#", (images, settings, message) => {
        expect(() => averagedPeriodogram(images, settings)).toThrow(message);
    });
});

describe("amplitudeHistogram", () => {
    test("counts each value in its bin, and those outside in none", () => {
        const { density, mean } = amplitudeHistogram([0, 0.4, 1.2, 2, 6.4], { bins: 4, range: [0, 2] });
        expect(Array.from(density)).toEqual([0.8, 0, 0.4, 0.4]);
        expect(mean).toBeCloseTo(2);
    });

    test("of normal values follows its Gaussian, far from zero too", () => {
        const next = random(3);
        const values = Float64Array.from(
            { length: 1e5 },
            () => 1e9 + 2 * Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next()),
        );
        const { density, gaussian, deviation } = amplitudeHistogram(values, { bins: 32 });
        expect(deviation).toBeCloseTo(2, 1);
        density.forEach((value, bin) => expect(Math.abs(value - gaussian[bin])).toBeLessThan(0.006));
    });

    test("of a constant is finite", () => {
        const { density, gaussian, min, max } = amplitudeHistogram([5, 5]);
        expect((total(density) * (max - min)) / 64).toBeCloseTo(1);
        expect(total(gaussian)).toBe(0);
    });

    test("refuses bad input", () => {
        expect(() => amplitudeHistogram([])).toThrow(/number of values/);
        expect(() => amplitudeHistogram([1, Infinity])).toThrow(/values\[1\] is Infinity/);
        expect(() => amplitudeHistogram([1], { bins: 0 })).toThrow(/bins is 0/);
        expect(() => amplitudeHistogram([1], { range: [2, 1] })).toThrow(/range is \[2,1\]/);
    });
});
