/** Writes the gradients of the two coordinates whose tangents are `pair`, and their metric: `noiseDuals` and `noiseGram`. */
export function measureDuals(pair: Float64Array, duals: Float64Array, metric: Float64Array): void {
    const xx = pair[0] * pair[0] + pair[1] * pair[1] + pair[2] * pair[2];
    const xy = pair[0] * pair[3] + pair[1] * pair[4] + pair[2] * pair[5];
    const yy = pair[3] * pair[3] + pair[4] * pair[4] + pair[5] * pair[5];
    const area = Math.max(xx * yy - xy * xy, 1e-14 * (xx + yy) * (xx + yy), 1e-300);
    metric[0] = yy / area;
    metric[1] = -xy / area;
    metric[2] = xx / area;
    for (let i = 0; i < 3; i++) {
        const first = pair[i];
        const second = pair[3 + i];
        duals[i] = metric[0] * first + metric[1] * second;
        duals[3 + i] = metric[1] * first + metric[2] * second;
    }
}

/** Applies the 3 × 3 part of a column-major 4 × 4 matrix to each vector in an array, in place. */
export function transform(matrix: Float64Array, vectors: Float64Array): void {
    for (let at = 0; at < vectors.length; at += 3) {
        const x = vectors[at];
        const y = vectors[at + 1];
        const z = vectors[at + 2];
        for (let i = 0; i < 3; i++) vectors[at + i] = matrix[i] * x + matrix[4 + i] * y + matrix[8 + i] * z;
    }
}

/** Scales a vector to length 1, in place. */
export function normalise(vector: Float64Array): void {
    const length = Math.sqrt(Math.max(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2], 1e-300));
    for (let i = 0; i < 3; i++) vector[i] /= length;
}

/** Writes the unit normal of a pair of tangents. */
export function unitNormal(pair: Float64Array, out: Float64Array): void {
    out[0] = pair[1] * pair[5] - pair[2] * pair[4];
    out[1] = pair[2] * pair[3] - pair[0] * pair[5];
    out[2] = pair[0] * pair[4] - pair[1] * pair[3];
    normalise(out);
}

/** The triangular map that gives object space the lengths of the world, without its rotation: `noiseIsometry`. */
export function isometryOf(world: Float64Array): Float64Array {
    const product = (i: number, j: number): number => world[i] * world[j] + world[i + 1] * world[j + 1] + world[i + 2] * world[j + 2];
    const least = 1e-6 * [0, 4, 8].reduce((sum, i) => sum + Math.sqrt(product(i, i)), 1e-14);
    const root = (squared: number): number => Math.sqrt(Math.max(squared, least * least));
    const xx = root(product(0, 0));
    const [xy, xz] = [product(0, 4) / xx, product(0, 8) / xx];
    const yy = root(product(4, 4) - xy * xy);
    const yz = (product(4, 8) - xy * xz) / yy;
    return Float64Array.of(xx, 0, 0, 0, xy, yy, 0, 0, xz, yz, root(product(8, 8) - xz * xz - yz * yz));
}

/** Writes the metric of two gradients at rest, once the surface is deformed: `noiseStrain`. */
export function applyStrain(gradients: Float64Array, strain: Float64Array, metric: Float64Array): void {
    for (let entry = 0; entry < 3; entry++) {
        const a = 3 * (entry >> 1);
        const b = 3 * entry - a;
        let sum = 0;
        for (let i = 0; i < 3; i++) {
            for (let j = 0; j < 3; j++) sum += gradients[a + i] * gradients[b + j] * strain[i === j ? i : 2 + i + j];
        }
        metric[entry] = sum;
    }
}

/** The matrix that takes normals to the world, up to their length. */
export function cofactorsOf(world: Float64Array): Float64Array {
    const cofactors = new Float64Array(12);
    for (let column = 0; column < 3; column++) {
        const [a, b] = [4 * ((column + 1) % 3), 4 * ((column + 2) % 3)];
        for (let row = 0; row < 3; row++) {
            const [i, j] = [(row + 1) % 3, (row + 2) % 3];
            cofactors[4 * column + row] = world[a + i] * world[b + j] - world[a + j] * world[b + i];
        }
    }
    return cofactors;
}

export function smoothstep(from: number, to: number, value: number): number {
    const t = Math.min(Math.max((value - from) / (to - from), 0), 1);
    return t * t * (3 - 2 * t);
}
