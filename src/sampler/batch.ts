import { refuse } from "./sampleSettings.js";

/** An array that a sampler writes to. */
export type NumberArray = number[] | Float32Array | Float64Array;

/** Checks a batch whose points and gradients take `stride` numbers each, and returns the array for its values. */
export function prepareBatch<Out extends NumberArray>(points: { length: number }, stride: number, out?: Out, gradients?: NumberArray): Out {
    const count = points?.length / stride;
    if (!Number.isInteger(count)) refuse("number of coordinates", points?.length, `a multiple of ${stride}`);
    // A plain array grows; a typed one would drop the rest in silence.
    if (ArrayBuffer.isView(out) && out.length < count) refuse("out.length", out.length, `at least ${count}`);
    if (ArrayBuffer.isView(gradients) && gradients.length < points.length)
        refuse("gradients.length", gradients.length, `at least ${points.length}`);
    return out ?? (new Float32Array(count) as Out);
}
