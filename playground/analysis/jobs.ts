import {
    type AmplitudeHistogram,
    amplitudeHistogram,
    averagedPeriodogram,
    createNoiseSampler,
    fitNoise,
    type FittedOptions,
    type NoiseOptions,
    type PowerSpectrum,
    radialMean,
    rampColor,
    resolveNoiseOptions,
} from "babylon-anisotropic-noise/core";

/** What the plots show of a noise. */
export interface Measurement {
    spectrum: PowerSpectrum;
    rings: Float64Array;
    /** The ring on which the first octave is centred. */
    firstRing: number;
    histogram: AmplitudeHistogram;
}

/** A photo's fit, and the two as pictures of one size. */
export interface PhotoFit {
    options: FittedOptions;
    photo: ImageData;
    noise: ImageData;
}

const SEGMENT = 256;
const MEASURED_SIDE = 384;
/** More would not fit between the lowest ring and the highest. */
const PLOTTED_OCTAVES = 6;
const MAX_PHOTO_PIXELS = 8192 * 8192;
const PREVIEW_SIDE = 320;
/** The photo's longer side covers the model. */
const PHOTO_UNITS = 2;

/** The points of a grid, row by row. */
function grid(width: number, height: number, step: number): Float64Array {
    return new Float64Array(2 * width * height).map((_, i) => step * (0.5 + (i % 2 ? Math.floor(i / 2 / width) : (i / 2) % width)));
}

function measure(given: NoiseOptions): Measurement {
    const options = resolveNoiseOptions(given);
    const most = Math.floor(1 + (PLOTTED_OCTAVES - 1) / Math.log2(options.lacunarity));
    const spectrum = options.spectrum?.slice(0, most) as NoiseOptions["spectrum"];
    const octaves = spectrum?.length ?? Math.min(options.octaves, most);
    // The finest band then ends at the highest ring.
    const firstRing = SEGMENT / 4 / options.lacunarity ** (Math.ceil(octaves) - 1);
    const points = grid(MEASURED_SIDE, MEASURED_SIDE, firstRing / SEGMENT / options.frequency);
    const data = createNoiseSampler({ ...options, octaves, spectrum }).values(points);
    const power = averagedPeriodogram({ data, width: MEASURED_SIDE, height: MEASURED_SIDE }, { size: SEGMENT });

    // Spread out, the same number of samples holds far more independent ones.
    const scattered = createNoiseSampler(options).values(grid(160, 160, 0.617 / options.frequency));
    return { spectrum: power, rings: radialMean(power), firstRing, histogram: amplitudeHistogram(scattered, { bins: 48, range: [-4, 4] }) };
}

function pixelsOf(image: ImageBitmap, width: number, height: number): ImageData {
    const context = new OffscreenCanvas(width, height).getContext("2d")!;
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, width, height);
    return context.getImageData(0, 0, width, height);
}

function drawNoise(options: NoiseOptions, width: number, height: number): ImageData {
    const step = PHOTO_UNITS / Math.max(width, height);
    const values = createNoiseSampler({ ...options, filterWidth: 0.4 }).values(grid(width, height, step), undefined, { spacing: step });
    const { colors } = resolveNoiseOptions(options);
    const picture = new ImageData(width, height);
    values.forEach((value, i) => {
        const { r, g, b } = rampColor(colors, 0.5 + value / 6);
        const row = height - 1 - Math.floor(i / width);
        picture.data.set([255 * r, 255 * g, 255 * b, 255], 4 * (row * width + (i % width)));
    });
    return picture;
}

async function fit(file: File): Promise<PhotoFit> {
    const image = await createImageBitmap(file).catch(() => Promise.reject(new Error("It is not an image that this browser can read.")));
    const { width, height } = image;
    if (width * height > MAX_PHOTO_PIXELS) {
        throw new Error(`The image is too large: it is ${width} x ${height} pixels, and the limit is 8192 x 8192. Crop or scale it.`);
    }
    const options = fitNoise(pixelsOf(image, width, height), width < height ? { height: PHOTO_UNITS } : { width: PHOTO_UNITS });
    const [columns, rows] = [width, height].map((side) => Math.ceil((side * PREVIEW_SIDE) / Math.max(width, height)));
    return { options, photo: pixelsOf(image, columns, rows), noise: drawNoise(options, columns, rows) };
}

/** What the analysis worker can do. */
export const JOBS = { measure, fit };
