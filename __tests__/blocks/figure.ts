/** Passes a measured value through. With NOISE_FIGURES set it is also printed, which is where docs/quality.md gets its figures. */
export function figure(label, value) {
    if (process.env.NOISE_FIGURES) process.stdout.write(`${label}: ${value.toFixed(3)}\n`);
    return value;
}

/** The value below which this share of the values lie. */
export function percentile(values, share) {
    // Sorting would hide them.
    if (values.some(Number.isNaN)) throw new Error("Some of the values are not numbers.");
    return [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

export function correlation(a, b) {
    const product = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
    return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

/** How far a value is from 1. */
export const offOne = (value) => Math.abs(value - 1);
