import type { RgbaImage } from "../../image/png.js";
import { demand } from "../scalarImage.js";

/** The part of a photo that is analysed. */
export interface Photo {
    width: number;
    height: number;
    /** Red, green and blue from 0 to 255, bottom row first so that rows run along +V. */
    channels: Float32Array[];
    /** How much each pixel counts, from 0 to 1. */
    coverage: Float32Array;
    /** The side of one of these pixels, in pixels of the original. */
    step: number;
}

const MIN_SIDE = 16;
const MAX_PIXELS = 8192 * 8192;
/** Larger photos are reduced or cropped to this many pixels a side. */
const ANALYSED_SIDE = 1024;

function demandPhoto(image: RgbaImage): void {
    const { width, height, data } = image ?? {};
    const size = `${width} x ${height}`;
    demand(Number.isInteger(width) && Number.isInteger(height), "The image's size", size, "in whole pixels");
    if (Math.min(width, height) < MIN_SIDE) {
        throw new RangeError(`The image is too small to fit: it is ${size} pixels, and each side needs at least ${MIN_SIDE}.`);
    }
    if (width * height > MAX_PIXELS) {
        throw new RangeError(`The image is too large to fit: it is ${size} pixels, and the limit is 8192 x 8192 in all. Crop or scale it.`);
    }
    demand(
        data?.length === 4 * width * height,
        "The image's data.length",
        data?.length,
        `${4 * width * height}, four bytes a pixel (RGBA)`,
    );
}

/** The box around all that is not transparent: left, top, width and height. */
function visibleBox({ data, width, height }: RgbaImage): number[] {
    let [left, top, right, bottom] = [width, height, -1, -1];
    for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
            if (data[4 * (y * width + x) + 3] > 0) {
                left = Math.min(left, x);
                right = Math.max(right, x);
                top = Math.min(top, y);
                bottom = y;
            }
        }
    }
    if (right < 0) {
        throw new RangeError("The image is blank: every pixel is transparent.");
    }
    return [left, top, right + 1 - left, bottom + 1 - top];
}

/** The largest reduction that keeps most of the texture's contrast. Fine grain is cropped instead, as averaging would erase it. */
function chooseStep({ data, width: stride }: RgbaImage, [left, top, width, height]: number[]): number {
    const shortest = Math.min(width, height);
    const variogram = (dx: number, dy: number): number => {
        let sum = 0;
        let count = 0;
        for (let n = 0; n < 8192; n++) {
            // Roberts' low-discrepancy sequence: a regular grid could resonate with the texture.
            const from =
                4 *
                ((top + Math.floor(((n * 0.56984) % 1) * (height - dy))) * stride + left + Math.floor(((n * 0.75488) % 1) * (width - dx)));
            const to = from + 4 * (dy * stride + dx);
            const weight = data[from + 3] * data[to + 3];
            sum += weight * Math.hypot(data[from] - data[to], data[from + 1] - data[to + 1], data[from + 2] - data[to + 2]) ** 2;
            count += weight;
        }
        return sum / count;
    };
    const change = (lag: number): number => Math.max(variogram(lag, 0), variogram(0, lag));
    let step = Math.max(1, Math.min(Math.ceil(Math.max(width, height) / ANALYSED_SIDE), Math.floor(shortest / 128)));
    while (step > 1 && change(step) > 0.35 * change(shortest >> 4)) {
        step--;
    }
    return step;
}

/** Checks an image, and takes from it at most 1024 pixels a side: its visible part, reduced and then cropped about the centre. */
export function readPhoto(image: RgbaImage): Photo {
    demandPhoto(image);
    const box = visibleBox(image);
    const step = chooseStep(image, box);
    const width = Math.min(ANALYSED_SIDE, Math.floor(box[2] / step));
    const height = Math.min(ANALYSED_SIDE, Math.floor(box[3] / step));
    const left = box[0] + ((box[2] - width * step) >> 1);
    const top = box[1] + ((box[3] - height * step) >> 1);

    const [coverage, ...channels] = [0, 1, 2, 3].map(() => new Float32Array(width * height));
    for (let y = 0; y < height * step; y++) {
        for (let x = 0; x < width * step; x++) {
            const from = 4 * ((top + y) * image.width + left + x);
            const to = (height - 1 - Math.floor(y / step)) * width + Math.floor(x / step);
            const alpha = image.data[from + 3];
            coverage[to] += alpha;
            for (let c = 0; c < 3; c++) {
                const byte = image.data[from + c];
                if (!(byte >= 0 && byte <= 255 && alpha >= 0 && alpha <= 255)) {
                    throw new RangeError(`The image's pixel at data[${from}] is not four bytes, each from 0 to 255.`);
                }
                channels[c][to] += alpha * byte;
            }
        }
    }
    const opaque = coverage.reduce((most, alpha) => Math.max(most, alpha));
    const visible = coverage.reduce((count, alpha) => count + (alpha > 0 ? 1 : 0), 0);
    if (Math.min(width, height) < MIN_SIDE || visible < MIN_SIDE ** 2) {
        throw new RangeError(
            `The image's visible part is too small to fit: at least ${MIN_SIDE} x ${MIN_SIDE} pixels must not be transparent.`,
        );
    }
    return {
        width,
        height,
        step,
        channels: channels.map((sums) => sums.map((sum, i) => sum / coverage[i] || 0)),
        // Half-transparent pixels still have a colour that can be trusted; fainter ones have lost most of its bits.
        coverage: coverage.map((alpha) => Math.min(1, (4 * alpha) / opaque)),
    };
}
