import type { RgbaImage } from "../image/png.js";
import { evenLighting } from "./fit/evenLighting.js";
import { fillHoles } from "./fit/fillHoles.js";
import { fitRamp } from "./fit/fitRamp.js";
import { fitStreaks } from "./fit/fitStreaks.js";
import { fitSubbands } from "./fit/fitSubbands.js";
import { measureWaves, type Waves } from "./fit/measureWaves.js";
import { readPhoto } from "./fit/readPhoto.js";
import { demand, demandKnown } from "./scalarImage.js";

/** Settings of {@link fitNoise}. With neither side given, the image covers the unit square, as a texture would. */
export interface FitSettings {
    /** The width that the image covers, in units. Given alone, the height follows from the image's aspect. */
    width?: number;
    /** The height that the image covers, in units. Given alone, the width follows from the image's aspect. */
    height?: number;
    /** 8 (default) follows directions more closely; 4 takes half the fetches. */
    orientations?: 4 | 8;
}

/** The options that {@link fitNoise} finds: plain JSON, for `createNoiseMaterial` and `createNoiseSampler`. */
export interface FittedOptions {
    frequency: number;
    spectrum: number[][];
    orientations: 4 | 8;
    stretch: number;
    angle: number;
    tiling: "stochastic";
    colors: { at: number; color: string }[];
}

/** Rounding a smooth gradient to bytes leaves a variance of 1/12. An image needs clearly more to have a texture. */
const BLANK_VARIANCE = 0.2;

/**
 * Noise by example: finds the options whose noise has a photo's power spectrum and histogram. Transparent pixels are
 * ignored, and uneven lighting is divided out.
 * @example
 * const material = createNoiseMaterial(scene, fitNoise(context.getImageData(0, 0, width, height)));
 * @throws If the image is blank, has a side under 16 pixels, or has more than 8192 x 8192 pixels.
 */
export function fitNoise(image: RgbaImage, settings: FitSettings = {}): FittedOptions {
    demandKnown(settings, ["width", "height", "orientations"]);
    const { width, height, orientations = 8 } = settings;
    demand(orientations === 4 || orientations === 8, "orientations", orientations, "4 or 8");
    for (const [name, side] of Object.entries({ width, height })) {
        demand(side === undefined || (Number.isFinite(side) && side >= 0.01 && side <= 1000), name, side, "a number from 0.01 to 1000");
    }

    const photo = readPhoto(image);
    const variances = photo.channels.map((channel) => {
        fillHoles(channel, photo.coverage, photo.width, photo.height);
        return evenLighting(channel, photo.width, photo.height);
    });
    if (Math.max(...variances) < BLANK_VARIANCE) {
        throw new RangeError("The image is blank: its visible pixels are one colour or a smooth gradient, with no texture to fit.");
    }
    const { colors, field, rounding } = fitRamp(photo);

    const du = width ? width / image.width : height ? height / image.height : 1 / image.width;
    const dv = height ? height / image.height : width ? du : 1 / image.height;
    const grid = { data: field, width: photo.width, height: photo.height };
    const waves = (taper: number): Waves => measureWaves(grid, du * photo.step, dv * photo.step, taper);
    // The streaks are best told by the whole photo; the spectrum needs a softer window, which leaks less.
    const streaks = fitStreaks(waves(0.05));
    const { frequency, spectrum } = fitSubbands(waves(0.18), streaks, orientations, rounding);

    const short = (value: number): number => Number(value.toPrecision(4));
    return {
        frequency: short(frequency),
        spectrum: spectrum.map((row) => row.map((weight) => Number(weight.toFixed(3)))),
        orientations,
        stretch: short(streaks.stretch),
        angle: short(streaks.angle),
        // A tile repeats after 32 wavelengths, which the finest octaves of a photo span many times.
        tiling: "stochastic",
        colors,
    };
}
