// A primitive's arrays, brought within what glTF allows.
import { gather } from "../atlas/layout.js";
import { fromSrgb } from "../maps/srgb.js";
import type { Attribute, Part } from "../scene/shape.js";
import { isStandard } from "./writeMaterial.js";

/** Some vertices of an attribute, with `size` numbers each. What is missing or not finite is 0. */
export function pick(attribute: Attribute | undefined, sources: Uint32Array, size: number): Float32Array {
    const data = attribute && gather(attribute.data, attribute.size, sources);
    return new Float32Array(size * sources.length).map((_, i) => {
        const value = data && i % size < attribute.size ? data[Math.floor(i / size) * attribute.size + (i % size)] : 0;
        return Number.isFinite(value) ? value : 0;
    });
}

/** Brings normals, or tangents with their sign, to unit length in place. */
export function toUnit(data: Float32Array, size: number): Float32Array {
    for (let at = 0; at < data.length; at += size) {
        const length = Math.hypot(data[at], data[at + 1], data[at + 2]);
        for (let c = 0; c < 3; c++) data[at + c] = length ? data[at + c] / length : Number(c === 1);
        if (size === 4) data[at + 3] = data[at + 3] < 0 ? -1 : 1;
    }
    return data;
}

/** Mirrors vectors in x, in place. That also turns a tangent's frame over. */
export function mirror(data: Float32Array, size: number): Float32Array {
    for (let i = 0; i < data.length; i++) if (i % size === 0 || i % size === 3) data[i] = -data[i];
    return data;
}

/** Linear colours from 0 to 1. */
export function pickColors(attribute: Attribute, { material, shape }: Part, sources: Uint32Array): Attribute {
    const size = shape.mesh.hasVertexAlpha ? shape.attributes.color.size : 3;
    const isGamma = !material || isStandard(material);
    const data = pick(attribute, sources, size).map((value, i) =>
        Math.min(Math.max(isGamma && i % size < 3 ? fromSrgb(value) : value, 0), 1),
    );
    return { data, size };
}

/** Sets of four joints and weights. A vertex names no joint twice, and its weights sum to 1. */
export function pickSkin({ shape }: Part, sources: Uint32Array, jointCount: number): { joints: Uint16Array; weights: Float32Array }[] {
    const sets = ["", "Extra"]
        .filter((extra) => shape.attributes[`matricesWeights${extra}`])
        .map((extra) => ({
            joints: Uint16Array.from(pick(shape.attributes[`matricesIndices${extra}`], sources, 4)),
            weights: pick(shape.attributes[`matricesWeights${extra}`], sources, 4),
        }));
    for (let at = 0; at < 4 * sources.length; at += 4) {
        const shares = new Map<number, number>();
        for (const { joints, weights } of sets) {
            for (let i = at; i < at + 4; i++) {
                if (weights[i] > 0 && joints[i] < jointCount) shares.set(joints[i], (shares.get(joints[i]) ?? 0) + weights[i]);
                joints[i] = weights[i] = 0;
            }
        }
        if (!shares.size) shares.set(0, 1);
        const sum = [...shares.values()].reduce((a, b) => a + b);
        [...shares].forEach(([joint, weight], i) => {
            sets[i >> 2].joints[at + (i & 3)] = joint;
            sets[i >> 2].weights[at + (i & 3)] = weight / sum;
        });
    }
    return sets;
}
