import { analysisTaps, createWaveletTile } from "../../playground/compare/noises/waveletTile.js";
import { deviation, ENGINES, mean, openPage, pictureDifference } from "../support/index.js";
import { betterGradient, sparseConvolution, TILED_PERLIN_CELLS, tiledPerlin } from "./references.js";

const SIDE = 256;
const PIXELS_PER_WAVELENGTH = 10;
// The most error that each filter may leave on a strip of the grazing floor. Unfiltered is about 0.75.
const MOST_ERROR = {
    solid: 0.31,
    baked: 0.15,
    perlin: 0.42,
    tiledPerlin: 0.42,
    betterGradient: 0.38,
    wavelet: 0.38,
    sparse: 0.5,
    gabor: 0.07,
};

let page;
const octaves = {};
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/compare/entry.ts" });
    for (const kind of ENGINES) {
        octaves[kind] = await page.evaluate(
            async ([kind, side, pixels]) => {
                const engine = (window[kind] = await Entry.createEngine(kind));
                const images = {};
                for (const [name, contender] of Object.entries(Entry.CONTENDERS)) {
                    images[name] = (await Entry.drawOctave(engine, contender, side, pixels)).data;
                }
                return images;
            },
            [kind, SIDE, PIXELS_PER_WAVELENGTH],
        );
    }
});
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

const floorError = (kind, name) =>
    page.evaluate(
        async ([kind, name]) => {
            const rig = new Entry.Rig(window[kind], Entry.STAGES.floor);
            const wear = async (filterWidth) =>
                rig.wear(await Entry.CONTENDERS[name].create(rig.scene, { frequency: 2, octaves: 5, persistence: 0.8, filterWidth }));
            const probe = { width: 24, height: 128, filterWidth: 0.6 };
            const { error } = await Entry.measureFilterError(rig, await wear(0.6), await wear(0), probe);
            rig.dispose();
            return error;
        },
        [kind, name],
    );

/** Compares every 7th pixel with a function of the position in wavelengths. */
function differenceFrom(image, expected) {
    const pixels = Array.from({ length: Math.floor(image.length / 7) }, (_, i) => 7 * i);
    const at = (index) => (index + 0.5) / PIXELS_PER_WAVELENGTH;
    return pictureDifference(
        pixels.map((i) => image[i]),
        pixels.map((i) => Math.min(Math.max(expected(at(i % SIDE), at(Math.floor(i / SIDE))), -3), 3)),
    );
}

describe.each(["anisotropic4", "anisotropic8", "simplex", ...Object.keys(MOST_ERROR)])("%s", (name) => {
    test("has the common mean, contrast and feature size", () => {
        const image = octaves.webgl2[name];
        const step = (offset) => image.map((value, i) => image[i + offset] - value).filter((d, i) => i % SIDE < SIDE - 1 && !isNaN(d));
        const size = (Math.hypot(deviation(step(1)), deviation(step(SIDE))) / deviation(image) / (2 * Math.PI)) * PIXELS_PER_WAVELENGTH;
        expect(Math.abs(mean(image))).toBeLessThan(0.05);
        expect(Math.abs(deviation(image) - 1)).toBeLessThan(0.05);
        expect(Math.abs(size - 1.04)).toBeLessThan(0.05);
    });

    test("is the same on WebGPU", () => {
        expect(pictureDifference(octaves.webgl2[name], octaves.webgpu[name])).toBeLessThan(0.03);
    });
});

describe.each(ENGINES)("on %s", (kind) => {
    test.each(Object.entries(MOST_ERROR))("the filter of %s leaves an error under %f", async (name, most) => {
        expect(await floorError(kind, name)).toBeLessThan(most);
    });

    test("an unfiltered noise has a large error", async () => {
        expect(await floorError(kind, "simplex")).toBeGreaterThan(0.6);
    });

    test("wavelet noise is the nine-term B-spline of its tile", () => {
        const tile = createWaveletTile();
        const basis = (t) => [0.5 * (1 - t) ** 2, 0.75 - (t - 0.5) ** 2, 0.5 * t * t];
        const spline = (u, v) => {
            const [x, y] = [2.65 * u, 2.65 * v];
            const coefficient = (i, j) => (tile[((Math.floor(y) + j - 1) & 255) * 256 + ((Math.floor(x) + i - 1) & 255)] / 255 - 0.5) * 20;
            return basis(y % 1).reduce((sum, b, j) => sum + b * basis(x % 1).reduce((row, a, i) => row + a * coefficient(i, j), 0), 0);
        };
        expect(differenceFrom(octaves[kind].wavelet, spline)).toBeLessThan(0.02);
    });

    test.each([
        ["betterGradient", betterGradient],
        ["sparse", sparseConvolution],
        // A solid reads positions, whose origin is in the middle of the picture.
        ["tiledPerlin", (u, v) => tiledPerlin(u - SIDE / PIXELS_PER_WAVELENGTH / 2, v - SIDE / PIXELS_PER_WAVELENGTH / 2, 0)],
    ])("%s is what its definition gives on the CPU", (name, reference) => {
        expect(differenceFrom(octaves[kind][name], reference)).toBeLessThan(0.02);
    });

    test("Gabor noise is the sum of its kernels, the cut-off ones included", () => {
        const gabor = (u, v) => {
            let sum = 0;
            for (let n = 0; n < 100; n++) {
                const [k, column, row] = [n % 4, Math.floor(0.8 * u) + ((n >> 2) % 5) - 2, Math.floor(0.8 * v) + Math.floor(n / 20) - 2];
                let h = (Math.imul(column, 0x8da6b343) ^ Math.imul(row, 0xd8163841)) + Math.imul(k + 1, 0x9e3779b9);
                h = Math.imul(h, h ^ 0x7feb352d);
                const [a, b, turn, phase] = [1, 0x846ca68b, 0xcb1ab31f, 0x2c1b3c6d].map((factor) => Math.imul(h, factor) / 2 ** 32);
                const [x, y] = [0.8 * u - column - (a + 0.5 + (k % 2)) / 2, 0.8 * v - row - (b + 0.5 + (k >> 1)) / 2];
                const along = (x * Math.sin(Math.PI * turn) + y * Math.cos(Math.PI * turn)) / 0.8;
                sum += Math.exp(-(x * x + y * y) / 0.26) * Math.cos(2 * Math.PI * (along + phase));
            }
            return sum / Math.sqrt(2 * Math.PI * 0.13);
        };
        expect(differenceFrom(octaves[kind].gabor, gabor)).toBeLessThan(0.02);
    });
});

test("dense sparse convolution has nearly the kurtosis of a Gaussian", () => {
    const image = octaves.webgl2.sparse;
    expect(Math.abs(mean(image.map((value) => value ** 4)) / deviation(image) ** 4 - 3)).toBeLessThan(0.4);
});

test("the turn of its phase hides the repeat of Perlin's tile", () => {
    // One tile along the lattice's first axis, in wavelengths.
    const shift = [2, 3, 6].map((x) => ((x / 7) * 8) / TILED_PERLIN_CELLS);
    const points = Array.from({ length: 4000 }, (_, i) => [0.8192, 0.671, 0.5497].map((step) => 40 * ((i * step) % 1)));
    const correlation = (turn) => mean(points.map((p) => tiledPerlin(...p, turn) * tiledPerlin(...p.map((x, i) => x + shift[i]), turn)));
    expect(correlation(0)).toBeGreaterThan(0.9);
    expect(Math.abs(correlation())).toBeLessThan(0.2);
});

test("the wavelet's analysis filter undoes its refinement", () => {
    const taps = analysisTaps();
    const product = (shift) => [0.25, 0.75, 0.75, 0.25].reduce((sum, weight, k) => sum + weight * taps[14 + k + 2 * shift], 0);
    [-2, -1, 0, 1, 2].forEach((shift) => expect(product(shift)).toBeCloseTo(shift === 0 ? 1 : 0, 6));
});
