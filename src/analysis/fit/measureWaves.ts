import { fft2d } from "../../spectrum/fft2d.js";
import { binFrequency, ceilPowerOfTwo, type ScalarImage } from "../scalarImage.js";

/** One bin of a periodogram, with the gradient that it carries. Frequencies are in cycles per unit. */
export interface Wave {
    fu: number;
    fv: number;
    power: number;
    /**
     * The gradient's covariance. It would be `power` times the square of the frequency, but for the window, which
     * smears a periodogram and so would shorten long streaks. These entries are free of that.
     */
    uu: number;
    uv: number;
    vv: number;
}

/** The periodogram of a field, over half of the plane. */
export interface Waves {
    /** The bins that hold any power to speak of. Their power sums to 1. */
    bins: Wave[];
    /** How far the window smears a frequency along U and along V, as standard deviations. */
    smear: number[];
    /** The field's width and height, in units. */
    extent: number[];
}

/** The window over `count` pixels, and its slope per pixel. */
function tukey(count: number, taper: number): { value: Float64Array; slope: Float64Array } {
    const rate = Math.PI / (taper * count);
    const phase = new Float64Array(count).map((_, i) => Math.min(Math.PI, rate * Math.min(i + 0.5, count - 0.5 - i)));
    return {
        value: phase.map((p) => (1 - Math.cos(p)) / 2),
        slope: phase.map((p, i) => (i < count / 2 ? 0.5 : -0.5) * rate * Math.sin(p)),
    };
}

/**
 * Measures a field whose pixels are `du` by `dv` units.
 * @param taper The share of a side over which Tukey's window falls to 0, at each end.
 */
export function measureWaves({ data, width, height }: ScalarImage<Float32Array>, du: number, dv: number, taper: number): Waves {
    const columns = Math.max(128, ceilPowerOfTwo(width));
    const rows = Math.max(128, ceilPowerOfTwo(height));
    const across = tukey(width, taper);
    const up = tukey(height, taper);
    const weighted = data.reduce((sum, value, i) => sum + value * across.value[i % width] * up.value[Math.floor(i / width)], 0);
    const mean = weighted / (across.value.reduce((sum, w) => sum + w) * up.value.reduce((sum, w) => sum + w));
    const transform = (alongX: Float64Array, alongY: Float64Array): Float64Array => {
        const grid = new Float64Array(2 * columns * rows);
        for (let y = 0; y < height; y++) {
            for (let x = 0; x < width; x++) {
                grid[2 * (y * columns + x)] = (data[y * width + x] - mean) * alongX[x] * alongY[y];
            }
        }
        fft2d(grid, columns, rows);
        return grid;
    };
    const plain = transform(across.value, up.value);
    const slopeX = transform(across.slope, up.value);
    const slopeY = transform(across.value, up.slope);

    const total = plain.reduce((sum, part) => sum + part * part, 0);
    const bins: Wave[] = [];
    for (let y = 0; y <= rows / 2; y++) {
        // All rows but the first and the last stand for their mirror image too.
        const scale = (y % (rows / 2) ? 2 : 1) / total;
        for (let x = 0, i = 2 * y * columns; x < columns; x++, i += 2) {
            const power = scale * (plain[i] ** 2 + plain[i + 1] ** 2);
            if (power * columns * rows > 1e-3) {
                // The product rule, w ∇f = ∇(w f) - f ∇w, over 2πi.
                const fu = binFrequency(x, columns) / du;
                const fv = y / rows / dv;
                const uRe = fu * plain[i] - slopeX[i + 1] / (2 * Math.PI * du);
                const uIm = fu * plain[i + 1] + slopeX[i] / (2 * Math.PI * du);
                const vRe = fv * plain[i] - slopeY[i + 1] / (2 * Math.PI * dv);
                const vIm = fv * plain[i + 1] + slopeY[i] / (2 * Math.PI * dv);
                const uv = scale * (uRe * vRe + uIm * vIm);
                bins.push({ fu, fv, power, uu: scale * (uRe * uRe + uIm * uIm), uv, vv: scale * (vRe * vRe + vIm * vIm) });
            }
        }
    }
    const extent = [width * du, height * dv];
    // The window's RMS slope over its RMS value, in cycles.
    return { bins, extent, smear: extent.map((length) => 0.25 / (length * Math.sqrt(taper * (1 - 1.25 * taper)))) };
}
