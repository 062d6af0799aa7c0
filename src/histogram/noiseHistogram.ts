// The histogram of a lattice noise, from its options.
import { LATTICES } from "../bases/bases.js";
import type { LatticeForm, LatticeName } from "../bases/basis.js";
import { octaveDeviations } from "../bases/lattice/lattice.js";
import { fold, SHAPES, SOFTNESS } from "../octaveSum/shapes.js";
import { convolve, merge, scale, type Slice } from "./slices.js";

/** An octave of less than this deviation hardly changes the histogram of the sum. */
const FAINTEST = 0.02;

/** What gives a shaped octave mean 0 and variance 1 again, and its histogram then. */
export interface ShapedOctave {
    mean: number;
    gain: number;
    slices: Slice[];
}

export function shapeOctave(form: LatticeForm): ShapedOctave {
    const plain = LATTICES[form.settings.basis as LatticeName].histogram(form);
    const shape = SHAPES[form.settings.shape];
    if (!shape) return { mean: 0, gain: 1, slices: plain };
    const folded = new Float64Array(2);
    const slices = plain.map(({ share, mean: value, variance }) => {
        fold({ value, variance }, 0, folded);
        const [sharp] = folded;
        const sharpVariance = variance && Math.max(value * value + variance - sharp * sharp, 1e-12);
        if (!shape.rounded) return { share, mean: sharp, variance: sharpVariance };
        fold({ value, variance }, SOFTNESS, folded);
        return { share, mean: sharp - folded[0], variance: sharpVariance * (1 - Math.abs(folded[1])) ** 2 };
    });
    const { mean, variance } = merge(slices);
    const gain = Math.sign(shape.gain) / Math.sqrt(variance);
    return { mean, gain, slices: scale(slices, gain, -mean) };
}

export function sumHistogram(form: LatticeForm): Slice[] {
    const { slices } = shapeOctave(form);
    const octaves = Array.from(octaveDeviations(form)).filter((deviation) => Math.abs(deviation) > FAINTEST);
    return octaves.length ? octaves.map((deviation) => scale(slices, deviation)).reduce(convolve) : slices;
}
