import { angularLobe, radialBand } from "../spectrum/steerable.js";
import { frequencyFilter } from "./frequencyFilter.js";
import { demand, demandImage, demandKnown, demandWhole, type ScalarImage } from "./scalarImage.js";

/** Settings of {@link decomposeImage}. */
export interface DecompositionSettings {
    /** 4 (default) or 8. */
    orientations?: 4 | 8;
    /** The number of octaves split off. Default: all that the image holds, down to two cycles across it. */
    scales?: number;
}

/** An image as oriented subbands. They have the image's size, and with the residual they sum to it. */
export interface ImageSubbands {
    width: number;
    height: number;
    orientations: number;
    /**
     * `bands[j][i]` is centred on `0.5 / 2^j` cycles per pixel, with its wave vector at `π i / orientations` from
     * the direction of a row toward that of a column.
     */
    bands: Float32Array[][];
    /** All that is coarser than the last scale, the mean included. */
    residual: Float32Array;
}

/** Two gigabytes of 32-bit values. */
const MAX_VALUES = 2 ** 29;

/** The centre of a scale, in cycles per pixel. */
export function scaleCentre(scale: number): number {
    return 0.5 / 2 ** scale;
}

/** The radial gain of a scale. The finest also takes the corners of the spectrum, so that nothing is lost. */
export function scaleGain(radius: number, scale: number): number {
    return radialBand(Math.min(radius, 0.5) / scaleCentre(scale));
}

/** The gain of the residual: what `scales` scales leave. */
export function residualGain(radius: number, scales: number): number {
    return radius > scaleCentre(scales) ? scaleGain(radius, scales) : 1;
}

/** Splits any image into the subbands of the steerable filters (Goldberg et al. 2008, sections 2 and 4.2). */
export function decomposeImage(image: ScalarImage, settings: DecompositionSettings = {}): ImageSubbands {
    demandKnown(settings, ["orientations", "scales"]);
    demandImage(image, 4096);
    const { width, height } = image;
    const { orientations = 4, scales = Math.max(1, Math.ceil(Math.log2(Math.max(width, height))) - 1) } = settings;
    demand(orientations === 4 || orientations === 8, "orientations", orientations, "4 or 8");
    demandWhole("scales", scales, 1, 12);
    const affordable = Math.floor(MAX_VALUES / (width * height * orientations));
    demand(scales <= affordable, "scales", scales, `at most ${affordable} for an image this large`);

    const filter = frequencyFilter(image);
    const bands = Array.from({ length: scales }, (_, j) =>
        Array.from({ length: orientations }, (_, i) =>
            filter((fx, fy) => {
                const gain = scaleGain(Math.sqrt(fx * fx + fy * fy), j);
                return gain && gain * angularLobe(Math.atan2(fy, fx), i, orientations);
            }),
        ),
    );
    return { width, height, orientations, bands, residual: filter((fx, fy) => residualGain(Math.hypot(fx, fy), scales)) };
}
