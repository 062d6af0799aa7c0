import { createRandom } from "./random.js";

const CELLS = 8;
const SAMPLES_PER_CELL = 3;
/** Perlin's table has a 25th sample that repeats the first; a texture that wraps needs none. */
export const PERLIN_TILE_SIZE = CELLS * SAMPLES_PER_CELL;

/** The midpoints of a cube's twelve edges. */
const EDGES = [0, 1, 2].flatMap((axis) =>
    [0, 1, 2, 3].map((signs) => {
        const edge = [signs & 1 ? -1 : 1, signs & 2 ? -1 : 1];
        edge.splice(axis, 0, 0);
        return edge;
    }),
);

const fade = (t: number): number => t ** 3 * (t * (6 * t - 15) + 10);
const coordinatesOf = (index: number, side: number): number[] => [
    index % side,
    Math.floor(index / side) % side,
    Math.floor(index / side ** 2),
];
const indexOf = ([x, y, z]: number[], side: number): number => (x % side) + side * ((y % side) + side * (z % side));

/** A gradient for each lattice point, x first, of the real part and of the imaginary part. */
export function createTileGradients(): number[][][] {
    const random = createRandom(20040005);
    return [0, 1].map(() => Array.from({ length: CELLS ** 3 }, () => EDGES[Math.floor(random() * EDGES.length)]));
}

/** Improved Perlin noise that repeats every 8 cells. */
function noiseAt(point: number[], gradients: number[][]): number {
    let sum = 0;
    for (let corner = 0; corner < 8; corner++) {
        const lattice = point.map((x, axis) => Math.floor(x) + ((corner >> axis) & 1));
        const gradient = gradients[indexOf(lattice, CELLS)];
        let [weight, ramp] = [1, 0];
        for (let axis = 0; axis < 3; axis++) {
            weight *= fade(1 - Math.abs(point[axis] - lattice[axis]));
            ramp += gradient[axis] * (point[axis] - lattice[axis]);
        }
        sum += weight * ramp;
    }
    return sum;
}

/** The standard deviation of the samples as trilinear interpolation shows them, which is lower than their own. */
function deviationBetween(samples: number[]): number {
    const size = PERLIN_TILE_SIZE;
    const blurAlong = (values: number[], axis: number): number[] =>
        values.map((value, i) => {
            const stride = size ** axis;
            const place = Math.floor(i / stride) % size;
            const neighbour = (step: number): number => values[i + (((place + step) % size) - place) * stride];
            return (4 * value + neighbour(1) + neighbour(size - 1)) / 6;
        });
    const blurred = [0, 1, 2].reduce(blurAlong, samples);
    return Math.sqrt(samples.reduce((sum, value, i) => sum + value * blurred[i], 0) / samples.length);
}

/** Samples the complex noise: a real and an imaginary number a texel, each of variance 1, as `0.5 + n / 8`. */
export function createPerlinTile(): Uint8Array {
    const count = PERLIN_TILE_SIZE ** 3;
    const tile = new Uint8Array(2 * count);
    createTileGradients().forEach((gradients, part) => {
        const pointOf = (i: number): number[] => coordinatesOf(i, PERLIN_TILE_SIZE).map((x) => x / SAMPLES_PER_CELL);
        const samples = Array.from({ length: count }, (_, i) => noiseAt(pointOf(i), gradients));
        const deviation = deviationBetween(samples);
        samples.forEach((value, i) => (tile[2 * i + part] = Math.round(255 * Math.min(1, Math.max(0, 0.5 + value / deviation / 8)))));
    });
    return tile;
}
