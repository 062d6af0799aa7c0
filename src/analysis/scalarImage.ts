import { describeValue } from "../options/describeValue.js";

/** An image of one number a pixel, row by row. For a colour image, use one for each channel. */
export interface ScalarImage<Data extends ArrayLike<number> = ArrayLike<number>> {
    data: Data;
    width: number;
    height: number;
}

/** Throws an error that names `name` and what is allowed, unless `valid`. */
export function demand(valid: boolean, name: string, value: unknown, allowed: string): void {
    if (!valid) {
        throw new RangeError(`${name} is ${describeValue(value)}; it must be ${allowed}.`);
    }
}

/** Throws unless `value` is a whole number from `min` to `max`. */
export function demandWhole(name: string, value: number, min: number, max: number): void {
    demand(Number.isInteger(value) && value >= min && value <= max, name, value, `a whole number from ${min} to ${max}`);
}

/** Throws if `settings` has a key that is not in `known`, so that a misspelling is not ignored. */
export function demandKnown(settings: object, known: string[]): void {
    for (const key of Object.keys(settings)) {
        demand(known.includes(key), "A setting's name", key, `one of ${known.join(", ")}`);
    }
}

/** Throws at the first value that is not a finite number: a Fourier transform would spread it everywhere. */
export function demandFinite(name: string, values: ArrayLike<number>): void {
    for (let i = 0; i < values.length; i++) {
        if (!Number.isFinite(values[i])) {
            demand(false, `${name}[${i}]`, values[i], "a finite number");
        }
    }
}

/** Throws unless the image has one finite number for each pixel, and no side above `maxSide`. */
export function demandImage(image: ScalarImage, maxSide: number): void {
    demandWhole("The image's width", image?.width, 1, maxSide);
    demandWhole("The image's height", image.height, 1, maxSide);
    const count = image.width * image.height;
    demand(image.data?.length === count, "The image's data.length", image.data?.length, `${count}, one number a pixel`);
    demandFinite("The image's data", image.data);
}

/** The least power of two, 2 or more, that is not below `n`. */
export function ceilPowerOfTwo(n: number): number {
    return 2 ** Math.max(1, Math.ceil(Math.log2(n)));
}

/** The frequency, in cycles per sample from -0.5 up to 0.5, of bin `index` of a transform of `size` samples. */
export function binFrequency(index: number, size: number): number {
    return (index < size / 2 ? index : index - size) / size;
}
