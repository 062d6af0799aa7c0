import { hash } from "../../src/tiles/hash.js";

/** Seeded points in a cube about the origin. */
export const scatter = (count, side = 400) =>
    Array.from({ length: count }, (_, n) => [0, 1, 2].map((axis) => side * (hash(n, axis) / 2 ** 32 - 0.5)));
