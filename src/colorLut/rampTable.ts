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
/** Standard deviations past which a Gaussian counts as 0. */
const GAUSSIAN_REACH = 6;

/** The ramp's light in `length` texels that cover `span` ramp lengths. Two channels ride in each complex signal. */
function sampleRamp(
    colorAt: (at: number) => ReturnType<typeof rampColor>,
    length: number,
    span: number,
    gamma: number,
    premultiplied: boolean,
): Float64Array[] {
    const [redGreen, blueAlpha] = [new Float64Array(2 * length), new Float64Array(2 * length)];
    const samples = length * SAMPLES_PER_TEXEL;
    for (let sample = 0; sample < samples; sample++) {
        const { r, g, b, a } = colorAt(0.5 + ((sample + 0.5) / samples - 0.5) * span);
        const at = 2 * Math.floor(sample / SAMPLES_PER_TEXEL);
        const weight = (premultiplied ? a : 1) / SAMPLES_PER_TEXEL;
        redGreen[at] += weight * r ** gamma;
        redGreen[at + 1] += weight * g ** gamma;
        blueAlpha[at] += weight * b ** gamma;
        blueAlpha[at + 1] += a / SAMPLES_PER_TEXEL;
    }
    return [redGreen, blueAlpha];
}

/** Applies a Gaussian blur to a spectrum. `radians` is its standard deviation, as a phase of the first harmonic. */
function damp(spectrum: Float64Array, radians: number, damped: Float64Array): void {
    const length = spectrum.length / 2;
    damped.fill(0);
    for (let k = 0; k <= length / 2 && radians * k < GAUSSIAN_REACH; k++) {
        const gain = Math.exp(-0.5 * (radians * k) ** 2);
        const mirror = (length - k) % length;
        for (let part = 0; part < 2; part++) {
            damped[2 * k + part] = spectrum[2 * k + part] * gain;
            damped[2 * mirror + part] = spectrum[2 * mirror + part] * gain;
        }
    }
}

/** Writes every second value of a signal to one channel of a row. */
function encode(signal: Float64Array, gamma: number, channel: Uint8ClampedArray): void {
    for (let x = 0; x < RAMP_WIDTH; x++) {
        const light = Math.max(signal[2 * x], 0);
        channel[4 * x] = 255 * (gamma === 1 ? light : light ** (1 / gamma));
    }
}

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
    const gamma = linear ? GAMMA : 1;
    const signals = sampleRamp((at) => rampColor(stops, at, repeat), length, span, gamma, premultiplied);

    const fft = new FFT(length);
    const table = new Uint8ClampedArray(RAMP_WIDTH * RAMP_HEIGHT * 4);
    const [spectrum, damped, blurred] = [0, 1, 2].map(() => new Float64Array(2 * length));
    signals.forEach((signal, pair) => {
        fft.transform(spectrum, signal);
        for (let row = 0; row < RAMP_HEIGHT; row++) {
            damp(spectrum, (2 * Math.PI * RAMP_MAX_BLUR * (row / (RAMP_HEIGHT - 1)) ** 2) / span, damped);
            fft.inverseTransform(blurred, damped);
            for (let part = 0; part < 2; part++) {
                const channel = 2 * pair + part;
                encode(blurred.subarray(2 * start + part), channel < 3 ? gamma : 1, table.subarray(4 * row * RAMP_WIDTH + channel));
            }
        }
    });
    return new Uint8Array(table.buffer);
}
