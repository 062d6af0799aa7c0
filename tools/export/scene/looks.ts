import { type Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Copy } from "./copies.js";

/** What a material's look depends on, besides a mesh's geometry, size and colours. */
export interface Dependence {
    variant: boolean;
    /** Directions in the world that the surface may face. */
    directions: (readonly number[])[];
    /** Directions in the world along which its place counts. */
    positions: (readonly number[])[];
}

export const AXES = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
];

/** Matrices that agree to one part in this many give the same maps. */
const PRECISION = 1e4;
/** Viewers agree on what tangents mean only under even scaling. Within this much of it, they do not visibly differ. */
const EVEN_ENOUGH = 0.02;

const axesOf = (world: Matrix): Vector3[] => [0, 4, 8].map((at) => Vector3.FromArray(world.m, at));

/** A matrix's scale, and the products of its axes at that scale, which no rotation changes. */
function metricOf(world: Matrix): { scale: number; products: number[] } {
    const axes = axesOf(world);
    const scale = Math.hypot(...axes.map((axis) => axis.length())) / Math.sqrt(3) || 1;
    return { scale, products: axes.flatMap((a) => axes.map((b) => a.dot(b) / scale ** 2)) };
}

export function isEven(world: Matrix): boolean {
    return metricOf(world).products.every((product, i) => Math.abs(product - (i % 4 ? 0 : 1)) < EVEN_ENOUGH);
}

/** Equal for the copies of a shape on which a material looks the same. */
export function lookKey(copy: Copy, dependence: Dependence): string {
    const { scale, products } = metricOf(copy.world);
    const numbers = [Math.log(scale), Math.sign(copy.world.determinant()), ...products, copy.visibility, ...(copy.tint ?? [])];
    const along = (direction: readonly number[], vector: Vector3): number => Vector3.FromArray(direction).normalize().dot(vector);
    for (const direction of [...dependence.directions, ...dependence.positions]) {
        numbers.push(...axesOf(copy.world).map((axis) => along(direction, axis) / scale));
    }
    for (const direction of dependence.positions) numbers.push(along(direction, copy.world.getTranslation()) / Math.min(scale, 1));
    if (dependence.variant) numbers.push(copy.variant());
    return numbers.map((value) => Math.round(value * PRECISION)).join();
}
