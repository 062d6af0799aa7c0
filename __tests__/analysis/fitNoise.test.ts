import fs from "node:fs";
import jpeg from "jpeg-js";
import { PNG } from "pngjs";
import { createNoiseSampler, fitNoise } from "../../src/index.js";
import { dataPath, describeWithData } from "../support/data.js";
import { channel, deviation, mean } from "../support/measures.js";
import { degreesBetween, rampMoments, random, randomWaves, statistics, sumWaves, toRgba } from "./gaussianImage.js";

const expectWithin = (actual, expected, share) => expect(Math.abs(actual / expected - 1)).toBeLessThanOrEqual(share);

function rmsFrequency(waves) {
    const power = waves.reduce((sum, [, , amplitude]) => sum + amplitude ** 2, 0);
    return Math.sqrt(waves.reduce((sum, [fu, fv, amplitude]) => sum + amplitude ** 2 * (fu * fu + fv * fv), 0) / power);
}

/** Checks both the options themselves and the noise that they make, after a trip through JSON. */
function expectRecovered(fit, { size, stretch = 1, angle = 0, contrast = 36 }) {
    const sampler = createNoiseSampler(JSON.parse(JSON.stringify(fit)));
    const made = statistics((u, v) => sampler.value(u, v), 50);
    expectWithin(made.size, size, 0.2);
    expectWithin(rampMoments(fit.colors).deviation, contrast, 0.2);
    for (const streaks of [fit, made]) {
        expectWithin(streaks.stretch, stretch, 0.2);
        expect(stretch > 1 ? degreesBetween(streaks.angle, angle) : 0).toBeLessThanOrEqual(6);
    }
}

describe("fitNoise recovers size, stretch and contrast within 20% and direction within 6 degrees", () => {
    test.each([
        { frequency: 6, octaves: 3 },
        { frequency: 40, contrast: 4 },
        { frequency: 16, stretch: 2, angle: 0.5, octaves: 2 },
        { frequency: 24, stretch: 6, angle: -0.9, contrast: 12 },
        { frequency: 32, stretch: 20, angle: 1.2 },
    ])("from a sum of random waves: %j", (truth) => {
        const waves = randomWaves(truth);
        const image = toRgba(sumWaves(waves, 160), (n) => 128 + (truth.contrast ?? 36) * n);
        expectRecovered(fitNoise(image), { ...truth, size: rmsFrequency(waves) });
    });

    test.each([
        { frequency: 4, octaves: 4 },
        { frequency: 24, octaves: 1, orientations: 8 },
        { frequency: 12, octaves: 2, persistence: 1, stretch: 3, angle: 2.6 },
        { frequency: 20, octaves: 2, stretch: 10, angle: 0 },
        { frequency: 32, octaves: 1, stretch: 20, angle: 0.7 },
    ])("from the sampler's own noise: %j", (truth) => {
        const sampler = createNoiseSampler(truth);
        const data = new Float64Array(256 * 256).map((_, i) => sampler.value(((i % 256) + 0.5) / 256, 1 - ((i >> 8) + 0.5) / 256));
        const fit = fitNoise(toRgba({ data, width: 256, height: 256 }));
        expectRecovered(fit, { ...truth, size: statistics((u, v) => sampler.value(u, v), 50).size });
        expectWithin(fit.frequency, truth.frequency, 0.2);
    });
});

describe("fitNoise takes", () => {
    const truth = { frequency: 18, stretch: 3, angle: 0.6 };
    const waves = randomWaves(truth);
    const expected = { ...truth, size: rmsFrequency(waves) };
    const field = sumWaves(waves, 150);
    const next = random(2);

    test.each([
        ["light from one side", (n, x) => (128 + 36 * n) * (0.5 + x * 0.7), 0.85],
        ["a vignette", (n, x, y) => (128 + 36 * n) * Math.exp(-3 * ((x - 0.4) ** 2 + (y - 0.5) ** 2)), 0.63],
        ["a round cut-out", (n, x, y) => (Math.hypot(x - 0.6, y - 0.5) < 0.4 ? 128 + 36 * n : [255, 0, 255, 0]), 1],
        ["a hole", (n, x, y) => (Math.hypot(x - 0.5, y - 0.5) > 0.25 ? 128 + 36 * n : [0, 0, 0, 0]), 1],
        ["scattered transparent pixels", (n) => (next() < 0.9 ? 128 + 36 * n : [0, 0, 0, 0]), 1],
        ["an even half transparency", (n) => [128 + 36 * n, 128 + 36 * n, 128 + 36 * n, 40], 1],
        ["a pattern of hue alone", (n) => [128 + 36 * n, 128 - 18 * n, 90], 1],
    ])("%s", (_, paint, light) => {
        const fit = fitNoise(toRgba(field, paint));
        expectRecovered(fit, { ...expected, contrast: 36 * light });
        expectWithin(rampMoments(fit.colors).mean, 128 * light, 0.05);
    });

    test("a skewed histogram, and keeps its colours", () => {
        const image = toRgba(field, (n) => [60 * Math.exp(n / 2), 100 + 10 * n, 20]);
        const fit = fitNoise(image);
        expectRecovered(fit, { ...expected, contrast: deviation(channel(image)) });
        const median = fit.colors.find((stop) => stop.at === 0.5).color;
        [60, 100, 20].forEach((level, c) => expectWithin(parseInt(median.slice(1 + 2 * c, 3 + 2 * c), 16), level, 0.05));
    });

    test("any aspect: on the unit square by default, undistorted when a side is given", () => {
        const wide = toRgba(
            sumWaves(
                waves.map(([fu, ...rest]) => [3 * fu, ...rest]),
                333,
                111,
            ),
        );
        expectRecovered(fitNoise(wide, { height: 1 }), expected);
        expectRecovered(fitNoise(wide, { width: 6, orientations: 4 }), { ...expected, size: expected.size / 2 });
        expectRecovered(fitNoise(toRgba(sumWaves(waves, 301, 97))), expected);
    });

    test.each([
        ["coarse features, which it reduces", 12],
        ["fine grain, which it crops", 1],
    ])("a long image of %s", (_, magnification) => {
        // A repeating strip, 4,096 by 256, whose features are 4 or 48 pixels across.
        const cycles = 64 / magnification;
        const strip = randomWaves({ frequency: cycles }).map(([fu, ...rest]) => [Math.round(2 * fu), ...rest]);
        const part = sumWaves(strip, 512, 256);
        const data = new Float32Array(4096 * 256).map((_, i) => part.data[(i >> 12) * 512 + (i & 511)]);
        const fit = fitNoise(toRgba({ data, width: 4096, height: 256 }), { height: 1 });
        expectRecovered(fit, { size: rmsFrequency(strip.map(([fu, ...rest]) => [fu / 2, ...rest])) });
    });

    test.each([
        ["the smallest image", 16, 16, () => 255 * next()],
        ["a thin strip", 900, 16, () => 255 * next()],
        ["perfect stripes", 64, 64, (_, x) => 128 + 100 * Math.sin(16 * Math.PI * x)],
        ["a checkerboard of pixels", 32, 32, (_, x, y) => 255 * (Math.round(32 * (x + y)) % 2)],
        ["one speck", 64, 64, (_, x, y) => (x === 0.5 && y === 0.5 ? 255 : 0)],
        ["a speck in the corner", 64, 64, (_, x, y) => (x + y ? 255 : 0)],
        ["two halves", 64, 64, (_, x) => (x < 0.5 ? 0 : 255)],
    ])("%s, and gives valid options", (_, width, height, paint) => {
        const fit = fitNoise(toRgba({ data: new Float32Array(width * height), width, height }, paint));
        expect(Number.isFinite(createNoiseSampler(JSON.parse(JSON.stringify(fit))).value(0.3, 0.4))).toBe(true);
    });
});

describe("fitNoise refuses", () => {
    const painted = (paint) => toRgba({ data: new Float32Array(64 * 64), width: 64, height: 64 }, paint);
    test.each([
        ["black", painted(() => 0), /blank/],
        ["one colour", painted(() => [200, 30, 90]), /blank/],
        ["a gradient", painted((_, x, y) => 200 * x + 50 * y), /blank/],
        ["transparency", painted((_, x) => [255 * Math.sin(99 * x), 0, 0, 0]), /blank.*transparent/],
        ["a few visible pixels", painted((_, x, y) => [255 * x, 0, 0, x === y ? 255 : 0]), /visible part is too small/],
        ["a tiny image", { data: new Uint8Array(4 * 8 * 100), width: 8, height: 100 }, /too small.*8 x 100.*16/],
        ["a huge image", { data: [], width: 20000, height: 20000 }, /too large.*20000 x 20000.*8192/],
        ["RGB data", { data: new Uint8Array(3 * 400), width: 20, height: 20 }, /data.length is 1200.*RGBA/],
        ["NaN", { data: new Float32Array(1600).fill(255).fill(NaN, 0, 1), width: 20, height: 20 }, /data\[0\] is not four bytes/],
        ["no image", undefined, /size is "undefined/],
    ])("%s", (_, image, message) => expect(() => fitNoise(image)).toThrow(message));

    test("bad settings", () => {
        expect(() => fitNoise(painted(), { width: 0 })).toThrow(/width is 0/);
        expect(() => fitNoise(painted(), { orientations: 6 })).toThrow(/orientations is 6/);
    });
});

describeWithData("fitNoise on photos", () => {
    test.each([
        ["bark.jpg", 90],
        ["wood.jpg", 0],
        ["gravel.png", undefined],
    ])("%s keeps its colour, contrast and grain", (name, degrees) => {
        const bytes = fs.readFileSync(dataPath("photos", name));
        const photo = name.endsWith(".png") ? PNG.sync.read(bytes) : jpeg.decode(bytes);
        const fit = fitNoise(photo);
        const green = Float32Array.from(channel(photo, 1));
        expectWithin(rampMoments(fit.colors, 1).mean, mean(green), 0.03);
        expectWithin(rampMoments(fit.colors, 1).deviation, deviation(green), 0.2);
        expect(fit.stretch > 1.5).toBe(degrees !== undefined);
        expect(degrees === undefined ? 0 : degreesBetween(fit.angle, (degrees * Math.PI) / 180)).toBeLessThan(10);
    });
});
