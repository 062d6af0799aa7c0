import { decomposeImage, resampleGaussian, resampleImage, type ScalarImage } from "babylon-anisotropic-noise";
import { heat, paint } from "../playground/compare/lab/pictures.js";
import type { Drawing, Panel } from "./sheet.js";

const SIDE = 256;
/** Shear and uneven scale, under the paper's filter of one pixel. */
const VIEW = { width: 192, height: 192, transform: [0.8, 0.35, 1.1, 3, 0, 0], filterWidth: 1 };

/** Rings that grow finer outwards, on a checkerboard: every direction, and frequencies up to the limit. From 0 to 1. */
function testImage(): ScalarImage {
    const data = new Float32Array(SIDE * SIDE).map((_, i) => {
        const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
        const radius = Math.hypot(x - SIDE / 2, y - SIDE / 2);
        return radius < 0.42 * SIDE ? 0.5 + 0.5 * Math.cos((Math.PI * radius ** 2) / (1.5 * SIDE)) : ((x >> 4) + (y >> 4)) % 2;
    });
    return { data, width: SIDE, height: SIDE };
}

/** Figure 8: an image resampled by subband weights, beside the exact Gaussian filter. */
export function figure8(): Drawing {
    const source = testImage();
    const reference = resampleGaussian(source, VIEW);
    const [four, eight] = ([4, 8] as const).map((orientations) => decomposeImage(source, { orientations }));
    const methods = [
        ["least squares, K = 8", eight, "least-squares"],
        ["heuristic, K = 8", eight, "heuristic"],
        ["least squares, K = 4", four, "least-squares"],
        ["heuristic, K = 4", four, "heuristic"],
        ["bilinear", four, "none"],
    ] as const;
    const results = methods.map(([name, subbands, weights]) => {
        const image = resampleImage(subbands, { ...VIEW, weights });
        const difference = { ...image, data: image.data.map((value, i) => Math.abs(value - reference.data[i])) };
        const meanSquare = difference.data.reduce((sum, value) => sum + (255 * value) ** 2, 0) / difference.data.length;
        return { name, image, difference, meanSquare };
    });
    const picture = (image: ScalarImage): HTMLCanvasElement => paint(image, (value) => [255 * value, 255 * value, 255 * value]);
    const thumbnail = resampleGaussian(source, {
        ...VIEW,
        transform: [SIDE / VIEW.width, 0, 0, SIDE / VIEW.height, 0, 0],
        filterWidth: 0.4,
    });
    return {
        panels: [
            [[picture(reference), "Gaussian reference"], ...results.map(({ name, image }): Panel => [picture(image), name])],
            [
                [picture(thumbnail), "source"],
                ...results.map(({ difference }): Panel => [paint(difference, (value) => heat(3 * value)), "difference"]),
            ],
        ],
        table: [["weights", "mean square error"], ...results.map(({ name, meanSquare }) => [name, meanSquare.toFixed(1)])],
    };
}
