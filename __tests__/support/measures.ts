import { requirePicture } from "./blank.js";

/** One channel of RGBA pixels. */
export const channel = ({ data }, index = 0) => data.filter((_, i) => i % 4 === index);

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function deviation(values) {
    const centre = mean(values);
    return Math.sqrt(mean(Float64Array.from(values, (value) => (value - centre) ** 2)));
}

export function rmsDifference(a, b) {
    expect(a.length).toBe(b.length);
    return Math.sqrt(mean(Float64Array.from(a, (value, i) => (value - b[i]) ** 2)));
}

/** The RMS difference of two pictures, each of which must show something. */
export const pictureDifference = (a, b) => rmsDifference(requirePicture(a), requirePicture(b));
