import fc from "fast-check";
import { DistortionWeights } from "../../src/distortionWeights/distortionWeights.js";
import { fft2d } from "../../src/spectrum/fft2d.js";
import { angularLobe, lobeCovariance, lobeProjection, radialBand } from "../../src/spectrum/steerable.js";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const sum = (count, term) => Array.from({ length: count }, (_, i) => term(i)).reduce((a, b) => a + b);

test("the subbands sum to 1 at every frequency (seed 1)", () => {
    const property = fc.property(fc.constantFrom(4, 8), between(-7, 7), between(1, 64), (count, theta, radius) => {
        expect(sum(count, (i) => angularLobe(theta, i, count)) * sum(9, (j) => radialBand((2 * radius) / 2 ** j))).toBeCloseTo(1, 10);
    });
    fc.assert(property, { seed: 1 });
    expect(angularLobe(0, 0, 4)).toBeCloseTo(0.8, 12);
});

test.each([4, 8])("with %i orientations, covariance and projection agree with plain integration", (count) => {
    const lobe = (i, n, samples) => angularLobe((Math.PI * n) / samples, i, count);
    for (let i = 0; i < count; i++) {
        expect(lobeCovariance(count)[1][i]).toBeCloseTo(sum(999, (n) => lobe(1, n, 999) * lobe(i, n, 999)) / 999, 10);
        expect(sum(2 * count, (n) => lobeProjection(count)[i][n] * lobe(2, n, 2 * count))).toBeCloseTo(Number(i === 2), 8);
    }
});

test("the 2D FFT is the plain DFT", () => {
    const [width, height] = [8, 4];
    const signal = Float64Array.from({ length: 2 * width * height }, (_, i) => Math.sin(i * i));
    const spectrum = signal.slice();
    fft2d(spectrum, width, height);
    for (let k = 0; k < width * height; k++) {
        const phase = (i) =>
            -2 * Math.PI * (((k % width) * (i % width)) / width + (Math.floor(k / width) * Math.floor(i / width)) / height);
        expect(spectrum[2 * k]).toBeCloseTo(
            sum(32, (i) => signal[2 * i] * Math.cos(phase(i)) - signal[2 * i + 1] * Math.sin(phase(i))),
            10,
        );
    }
    fft2d(spectrum, width, height, true);
    signal.forEach((value, i) => expect(spectrum[i]).toBeCloseTo(value, 12));
});

/** Variance, stretch and RMS frequency on a surface that texture space stretches by `a` and `b`, along axes at `turn`. */
function onSurface(solver, a, b, turn) {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    solver.update((a * cos) ** 2 + (b * sin) ** 2, (a * a - b * b) * cos * sin, (a * sin) ** 2 + (b * cos) ** 2);
    const { weights, orientations, lowest } = solver;
    const moment = (term) =>
        sum(4 * 64, (index) => {
            const [scale, theta] = [index >> 6, (Math.PI * (index & 63)) / 64];
            const amplitude = sum(orientations, (i) => weights[scale * orientations + i] * angularLobe(theta, i, orientations));
            const frequency = 2 ** (lowest + scale);
            return (amplitude ** 2 * term(frequency * a * Math.cos(theta - turn), frequency * b * Math.sin(theta - turn))) / 64;
        });
    const [xx, xy, yy] = [moment((x) => x * x), moment((x, y) => x * y), moment((_, y) => y * y)];
    const spread = Math.hypot(xx - yy, 2 * xy);
    return { variance: moment(() => 1), stretch: Math.sqrt((xx + yy + spread) / (xx + yy - spread)), size: Math.sqrt(xx + yy) };
}

test.each([
    ["heuristic", 4, 2, 1.23],
    ["heuristic", 4, 3, 1.58],
    ["least-squares", 4, 2, 1.21],
    ["heuristic", 8, 2, 1.17],
    ["least-squares", 8, 3, 1.11],
])("%s weights with %i orientations take %i:1 down to %f, at any size and angle (seed 2)", (method, orientations, stretch, limit) => {
    const solver = new DistortionWeights(orientations, method);
    const property = fc.property(between(-8, 8), between(0, Math.PI), (octaves, turn) => {
        const result = onSurface(solver, 2 ** octaves * stretch, 2 ** octaves, turn);
        expect(result.variance).toBeCloseTo(1, 8);
        expect(result.stretch).toBeLessThan(limit);
        expect(Math.abs(result.size - 1)).toBeLessThan(stretch > 2 ? 0.22 : 0.1);
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
});

test("no weight jumps where the window slides (seed 3)", () => {
    const solver = new DistortionWeights(4);
    const property = fc.property(between(1, 10), (stretch) => {
        const [below, above] = [1 - 1e-6, 1 + 1e-6].map(
            (size) => (solver.update(size * stretch, 0, size / stretch), [solver.lowest, ...solver.weights]),
        );
        expect(below[0] - above[0]).toBe(1);
        above.slice(5).forEach((weight, i) => expect(below[1 + i]).toBeCloseTo(weight, 4));
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
});
