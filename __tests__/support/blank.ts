// Runs in Node and in the page.

/**
 * Returns a picture's values, RGBA or of one channel, unless a measure of them would mean nothing:
 * two black or undrawn pictures are equal, smooth and free of seams, and either differs from any other.
 */
export function requirePicture(values) {
    if (!values.every(Number.isFinite)) throw new Error("The picture has values that are not numbers.");
    // Alpha alone, as of a black mesh on a clear background, is no picture.
    if (!values.some((value, i) => i % 4 < 3 && value !== values[i % 4])) throw new Error("The picture is blank: all of one colour.");
    return values;
}
