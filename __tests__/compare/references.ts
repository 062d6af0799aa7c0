// Peers by their definitions, at a point in wavelengths. They share only the random tables with the shaders, and search wider than those do.
import { createGradientTables } from "../../playground/compare/noises/betterGradientTile.js";
import { createTileGradients } from "../../playground/compare/noises/perlinTile.js";

/** Sums a function of the lattice points within three cells of (x, y). */
function sumAround(x, y, term) {
    let sum = 0;
    for (let j = Math.floor(y) - 3; j <= y + 3; j++) for (let i = Math.floor(x) - 3; i <= x + 3; i++) sum += term(i, j);
    return sum;
}

const tables = createGradientTables();

export function betterGradient(u, v) {
    const [x, y] = [1.69 * u, 1.69 * v];
    const sum = sumAround(x, y, (i, j) => {
        const t = 1 - ((x - i) ** 2 + (y - j) ** 2) / 4;
        const angle = (2 * Math.PI * tables.directions[tables.x[i & 255] ^ tables.y[j & 255]]) / 256;
        return t > 0 ? (4 * t ** 5 - 3 * t ** 4) * ((x - i) * Math.cos(angle) + (y - j) * Math.sin(angle)) : 0;
    });
    return sum / Math.sqrt((8 * Math.PI) / 330);
}

export function sparseConvolution(u, v) {
    const [x, y] = [2.28 * u, 2.28 * v];
    const sum = sumAround(x, y, (i, j) => {
        let cell = 0;
        for (let k = 1; k <= 8; k++) {
            const key = (Math.imul(i, 0x8da6b343) ^ Math.imul(j, 0xd8163841)) + Math.imul(k, 0x9e3779b9);
            const random = (factor) => Math.imul(Math.imul(key, key ^ 0x7feb352d), factor) / 2 ** 32;
            const squared = (i + 0.5 + random(1) - x) ** 2 + (j + 0.5 + random(0x846ca68b) - y) ** 2;
            if (squared < 1) cell += random(0x2c1b3c6d) * (1 - squared) ** 3;
        }
        return cell;
    });
    return sum / Math.sqrt((8 / 12) * (Math.PI / 7));
}

/** Blends a function of the eight lattice points around a point, by a curve of its place between them. */
function blend([x, y, z], curve, at) {
    const along = (t, end) => {
        const low = Math.floor(t);
        return end(low) * (1 - curve(t - low)) + end(low + 1) * curve(t - low);
    };
    return along(z, (k) => along(y, (j) => along(x, (i) => at(i, j, k))));
}

/** Each part of the complex tile as a texture shows it: three samples a cell, at the texels' centres, and straight lines between. */
const [real, imaginary] = createTileGradients().map((gradients) => {
    const perlin = ([x, y, z]) =>
        blend(
            [x, y, z],
            (t) => 6 * t ** 5 - 15 * t ** 4 + 10 * t ** 3,
            (i, j, k) => {
                const [a, b, c] = gradients[(i & 7) + 8 * (j & 7) + 64 * (k & 7)];
                return a * (x - i) + b * (y - j) + c * (z - k);
            },
        );
    const samples = Float64Array.from({ length: 24 ** 3 }, (_, n) => perlin([n, n / 24, n / 576].map((i) => (Math.floor(i) % 24) / 3)));
    const wrap = (i) => ((i % 24) + 24) % 24;
    const read = (point) =>
        blend(
            point.map((x) => 3 * x - 0.5),
            (t) => t,
            (i, j, k) => samples[wrap(i) + 24 * wrap(j) + 576 * wrap(k)],
        );
    const spread = Array.from({ length: 20000 }, (_, n) => read([0.8191725, 0.6710436, 0.5497005].map((step) => 8 * ((n * step) % 1))));
    const deviation = Math.hypot(...spread) / Math.sqrt(spread.length);
    return (point) => read(point) / deviation;
});

/** Cells in a wavelength. */
export const TILED_PERLIN_CELLS = 1.88;

export function tiledPerlin(x, y, z, turn = 1.5) {
    const point = [2 * x + 3 * y + 6 * z, 3 * x - 6 * y + 2 * z, 6 * x + 2 * y - 3 * z].map((sum) => (TILED_PERLIN_CELLS * sum) / 7);
    const phase = turn * real(point.map((x) => x / 9));
    return real(point) * Math.cos(phase) - imaginary(point) * Math.sin(phase);
}
