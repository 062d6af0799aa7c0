import FFT from "fft.js";
import { type ColorStop, rampColor } from "../options/stops.js";

/** Texels along the ramp. A clamped ramp spans -0.5 to 1.5, since its blur reaches past its ends; a repeating one 0 to 1. */
export const RAMP_WIDTH = 1024;
/** Row `y` is blurred by a standard deviation of `RAMP_MAX_BLUR * (y / (RAMP_HEIGHT - 1))²` ramp lengths. */
export const RAMP_HEIGHT = 32;
export const RAMP_MAX_BLUR = 1;

/** Babylon's own approximation of sRGB. */
const GAMMA = 2.2;
const SAMPLES_PER_TEXEL = 4;

/**
 * Tabulates a ramp under ever wider Gaussian blurs, as RGBA bytes. Looked up at a filtered value and the variance that
 * the filter removed, it gives the mean colour over the pixel. With `linear` the mean is taken in linear light.
 * With `premultiplied` each colour counts by its alpha, so that one which covers nothing does not tint the mean.
 */
export function createRampTable(stops: readonly ColorStop[], repeat: boolean, linear: boolean, premultiplied = false): Uint8Array {
    // The FFT wraps around, so a clamped ramp is padded with its end colours.
    const length = repeat ? RAMP_WIDTH : 4 * RAMP_WIDTH;
    const span = repeat ? 1 : 8;
    const start = (length - RAMP_WIDTH) / 2;
    const exponents = linear ? [GAMMA, GAMMA, GAMMA, 1] : [1, 1, 1, 1];

    // Two channels ride in each complex signal.
    const signals = [new Float64Array(2 * length), new Float64Array(2 * length)];
    const samples = length * SAMPLES_PER_TEXEL;
    for (let sample = 0; sample < samples; sample++) {
        const { r, g, b, a } = rampColor(stops, 0.5 + ((sample + 0.5) / samples - 0.5) * span, repeat);
        const texel = Math.floor(sample / SAMPLES_PER_TEXEL);
        [r, g, b, a].forEach((value, c) => {
            const weight = premultiplied && c < 3 ? a : 1;
            signals[c >> 1][2 * texel + (c & 1)] += (weight * value ** exponents[c]) / SAMPLES_PER_TEXEL;
        });
    }

    const fft = new FFT(length);
    const table = new Uint8ClampedArray(RAMP_WIDTH * RAMP_HEIGHT * 4);
    const [spectrum, damped, blurred] = [0, 1, 2].map(() => new Float64Array(2 * length));
    signals.forEach((signal, pair) => {
        fft.transform(spectrum, signal);
        for (let row = 0; row < RAMP_HEIGHT; row++) {
            const radians = (2 * Math.PI * RAMP_MAX_BLUR * (row / (RAMP_HEIGHT - 1)) ** 2) / span;
            for (let k = 0; k < length; k++) {
                const phase = radians * Math.min(k, length - k);
                const gain = phase < 6 ? Math.exp(-0.5 * phase * phase) : 0;
                damped[2 * k] = spectrum[2 * k] * gain;
                damped[2 * k + 1] = spectrum[2 * k + 1] * gain;
            }
            fft.inverseTransform(blurred, damped);
            for (let i = 0; i < 2 * RAMP_WIDTH; i++) {
                const channel = 2 * pair + (i & 1);
                const value = Math.max(blurred[2 * start + i], 0) ** (1 / exponents[channel]);
                table[(row * RAMP_WIDTH + (i >> 1)) * 4 + channel] = 255 * value;
            }
        }
    });
    return new Uint8Array(table.buffer);
}
